import type { Element } from "../bind/model.js";
import type { Report } from "../diagnostics/diagnostic.js";
import type { Imports } from "./imports.js";
import type { InlineCode } from "./inline-code.js";
import type { Scope } from "./scope.js";
import type { Writer } from "./writer.js";

/** What the parts of the emitter share while they write one class. */
export interface EmitContext {
  readonly writer: Writer;
  readonly imports: Imports;
  readonly scope: Scope;
  readonly inline: InlineCode;
  readonly report: Report;
  readonly className: string;
  /** The code-behind lives in another module, where the fields that hide inherited members are not renamed. */
  readonly sharesCodeFile: boolean;
  /** The call that builds an element. Its method is written later. */
  build(element: Element): string;
}
