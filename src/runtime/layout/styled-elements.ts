import { writeElement, type Attributes } from "../rendering/elements.js";
import type { HtmlTextWriter } from "../rendering/html-text-writer.js";
import type { Style } from "../rendering/style.js";
import { TableItemStyle, TableStyle } from "../rendering/table-styles.js";

type Content = string | (() => void);

/** A cell's style: the defaults, and over them each of the styles in turn. */
export function cellStyle(defaults: Partial<TableItemStyle>, ...styles: (Style | null | false)[]): TableItemStyle {
  const merged = Object.assign(new TableItemStyle(), defaults);
  for (const style of styles) merged.CopyFrom(style || null);
  return merged;
}

export function writeStyled(
  writer: HtmlTextWriter,
  tag: string,
  style: Style | null,
  content: Content,
  attributes: Attributes = {},
): void {
  style?.AddAttributesToRender(writer);
  writeElement(writer, tag, attributes, content);
}

export function writeTable(writer: HtmlTextWriter, look: Partial<TableStyle>, rows: () => void): void {
  writeStyled(writer, "table", Object.assign(new TableStyle(), look), rows);
}

/** A row of one cell. */
export function writeRow(writer: HtmlTextWriter, style: Style | null, content: Content): void {
  writeElement(writer, "tr", {}, () => writeStyled(writer, "td", style, content));
}
