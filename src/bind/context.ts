import type { MarkupSettings } from "../config/index.js";
import type { Report } from "../diagnostics/diagnostic.js";
import type { Knowledge } from "../site/knowledge.js";
import type { ClassInfo } from "./class-info.js";
import type { Element } from "./model.js";
import type { Outline } from "./outline.js";
import type { TagRegistry } from "./tag-registry.js";

/** What every part of binding one file shares. */
export interface BindContext {
  readonly known: Knowledge;
  readonly report: Report;
  readonly settings: MarkupSettings;
  readonly outline: Outline;
  readonly tags: TagRegistry;
  /** The file's own class, with the members of its code-behind and its server scripts. */
  readonly ownClass: ClassInfo;
  /** The skin and resource files that it needs when it runs. */
  readonly needs: Set<string>;
  /** All that have been opened, in order. */
  readonly elements: Element[];
}
