import type { Attribute } from "../../markup/tokens.js";
import type { Span } from "../../site/source.js";

/** A change to a markup file. Its text is made only in the last round, since formatting takes time. */
export interface Edit {
  readonly span: Span;
  readonly text: string | (() => Promise<string>);
}

export async function applyEdits(text: string, edits: readonly Edit[]): Promise<string> {
  const lineEnd = text.includes("\r\n") ? "\r\n" : "\n";
  let result = "";
  let position = 0;
  for (const { span, text: made } of edits.toSorted((a, b) => a.span.start - b.span.start || a.span.end - b.span.end)) {
    // A file that is included twice is edited twice.
    if (span.start < position) continue;
    const replacement = typeof made === "string" ? made : await made();
    result += text.slice(position, span.start) + replacement.replace(/\r?\n/g, lineEnd);
    position = span.end;
  }
  return result + text.slice(position);
}

export function setValue({ value }: Attribute, text: string): Edit {
  return { span: value.span, text };
}

/** With the white space before it. */
export function removeAttribute({ nameSpan: { source, start }, value }: Attribute): Edit {
  const { end } = value.span;
  const from = source.text.slice(0, start).trimEnd().length;
  return { span: source.span(from, /["']/.test(source.text[end]) ? end + 1 : end), text: "" };
}

/** Code must not end the block that it is in. */
export function insideBlock(code: string): string {
  return code.replaceAll("%>", "%\\>");
}

/** `\/` is `/` in a string, and a comment will do with it too. */
export function insideScript(code: string): string {
  return code.replace(/<\/(?=script)/gi, "<\\/").replace(/<(?=%--|!--\s*#include)/gi, "\\x3c");
}
