import type { Report } from "../../diagnostics/diagnostic.js";
import type { Settings } from "../../runtime/configuration/settings.js";
import { resolveReference } from "../../site/paths.js";
import type { SiteReader } from "../../site/site-reader.js";
import type { MarkupSettings } from "../markup-settings.js";
import type { Setting } from "../setting.js";

/** All that is in force at one path. */
export interface Resolved extends Settings {
  readonly markup: MarkupSettings;
}

export interface SectionContext {
  readonly site: SiteReader;
  /** The Web.config that the section belongs to, even if its text is in another file. */
  readonly file: string;
  readonly report: Report;
  /** The classes of App_Code and Bin. Unknown when the site's code is left alone. */
  readonly classes: ReadonlySet<string> | undefined;
}

/** Gives what a section changes. */
export type SectionReader = (section: Setting, inherited: Resolved, context: SectionContext) => Partial<Resolved>;

/** An address that is relative to the Web.config, from `~/`. Any other stays as it is. */
export function rootedUrl(url: string, file: string): string {
  return url === "" || /^([~/]|[a-z][a-z\d+.-]*:)/i.test(url) ? url : `~/${resolveReference(file, url)}`;
}
