import { cssLength } from "../../rendering/css-text.js";
import { writeElement } from "../../rendering/elements.js";
import type { HtmlTextWriter } from "../../rendering/html-text-writer.js";
import type { Unit } from "../../ui/values.js";

export function writeSpacerRow(writer: HtmlTextWriter, height: Unit): void {
  if (height) writeElement(writer, "tr", { style: `height:${cssLength(height)};` }, "<td></td>");
}
