import type { Source } from "../../site/source.js";
import type { MarkupFile } from "../markup/markup-file.js";
import { notCSharp } from "../markup/translate-markup.js";
import { asComment } from "../translate/comments.js";
import type { Unit } from "../translate/unit.js";

/** A Visual Basic file stays in a comment. If it is code-behind, its class is declared, so that the markup is checked. */
export function markedModule(source: Source, text: string, markup: MarkupFile | undefined, unit: Unit): string {
  const marker = unit.markAt(source.span(0), notCSharp);
  const declaration = markup?.className
    ? `export class ${markup.className} extends ${unit.provided(markup.frameworkClass)} {}\n\n`
    : "";
  return `${unit.imports.lines().join("\n")}\n\n${marker};\n\n${declaration}${asComment(text.trim())}\n`;
}
