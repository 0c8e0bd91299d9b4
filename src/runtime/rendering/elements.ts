import type { HtmlTextWriter } from "./html-text-writer.js";

/** Attributes by name. One that is false or undefined is left out. */
export type Attributes = Readonly<Record<string, string | false | undefined>>;

export function addAttributes(writer: HtmlTextWriter, attributes: Attributes): void {
  for (const name in attributes) {
    const value = attributes[name];
    if (value !== false && value !== undefined) writer.AddAttribute(name, value);
  }
}

/** Writes a whole element. Its content is HTML, or a function that writes it. */
export function writeElement(
  writer: HtmlTextWriter,
  tag: string,
  attributes: Attributes = {},
  content?: string | (() => void),
): void {
  addAttributes(writer, attributes);
  writer.RenderBeginTag(tag);
  if (typeof content === "function") content();
  else if (content) writer.Write(content);
  writer.RenderEndTag();
}

/** The value of a `class` attribute, or undefined if there are no names. */
export function classList(...names: (string | false | null | undefined)[]): string | undefined {
  return names.filter(Boolean).join(" ") || undefined;
}
