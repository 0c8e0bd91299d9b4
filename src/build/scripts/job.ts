// The last step of every unit that has code, as plain data, so that another thread can do it.
import type { Diagnostic } from "../../diagnostics/diagnostic.js";
import type { MappedCode } from "../../emit/mapped-code.js";
import type { Merge } from "../../emit/merge.js";
import type { DecoratorOptions } from "../../script/strip-types.js";
import type { ImportTarget } from "../units/links.js";
import type { OutputFiles } from "../units/unit.js";

export interface ModuleText {
  /** The code-behind, which comes before `code`. */
  readonly merge?: Merge;
  readonly code: MappedCode;
}

export interface ScriptJob extends ModuleText {
  /** The unit's main file. */
  readonly path: string;
  /** The text of that file, and of each other that the code came from. */
  readonly sources: ReadonlyMap<string, string>;
  readonly targets: ReadonlyMap<string, ImportTarget>;
  /** What to report of each import that is still there once the types are gone. */
  readonly doubts: ReadonlyMap<string, Diagnostic>;
  readonly decorators: DecoratorOptions;
  /** The fields that hide inherited members, and the classes that have them. */
  readonly hiding?: { readonly classNames: readonly string[]; readonly fields: ReadonlySet<string> };
}

export interface Generated {
  readonly files?: OutputFiles;
  readonly diagnostics: readonly Diagnostic[];
}
