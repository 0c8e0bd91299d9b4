import { unknownAssembly, unknownControl, unknownPrefix } from "./catalogue/controls.js";
import { unclosedTag } from "./catalogue/markup.js";
import { notAField, notImported } from "./catalogue/types.js";
import type { Diagnostic } from "./diagnostic.js";

/** One edit mends every use: an import, a Register directive, a `runat`. */
const mendedAtOnce = new Set([notImported, notAField, unknownPrefix, unknownAssembly].map(({ code }) => code));

/** Keeps the first of those that have one cause. `diagnostics` are in the order of their places. */
export function withoutRepeats(diagnostics: readonly Diagnostic[]): Diagnostic[] {
  const placeOf = ({ file, line, column }: Diagnostic): string => `${file}:${line}:${column}`;
  const misspelt = new Set(diagnostics.filter(isSlip).map(placeOf));
  const seen = new Set<string>();
  return diagnostics.filter((diagnostic) => {
    const { file, code, message } = diagnostic;
    // The end tag is there, under the name that was meant.
    if (code === unclosedTag.code) return !misspelt.has(placeOf(diagnostic));
    const cause = `${file}:${message}`;
    return !mendedAtOnce.has(code) || isSlip(diagnostic) || (!seen.has(cause) && seen.add(cause));
  });
}

function isSlip({ code, message }: Diagnostic): boolean {
  return (code === unknownControl.code || code === unknownPrefix.code) && message.includes("Did you mean");
}
