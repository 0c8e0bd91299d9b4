import type { BoundMarkup } from "../bind/bind-markup.js";
import { typographicQuote } from "../diagnostics/catalogue/advice.js";
import type { Report } from "../diagnostics/diagnostic.js";
import type { Knowledge } from "../site/knowledge.js";
import { textOf, type Span } from "../site/source.js";
import { textAttributesOf } from "./written.js";

const typographic = /[“”„‘’]/;
const curledValue = /\s([\w:-]{1,60})\s*=\s*[“”„‘’]/g;
/** A tag up to a place between two attributes. */
const openTag = /^<[a-z](?:[^"'>]|"[^"]*"|'[^']*')*$/i;
const LONGEST_TAG = 2000;

/** Where such quotes keep a server tag or a value from being read at all, there is an error already. */
export function checkQuotes({ outline, root, elements }: BoundMarkup, _known: Knowledge, report: Report): void {
  for (const element of [root, ...elements]) {
    for (const [{ name, value }] of textAttributesOf(element)) {
      const { source, start } = value.span;
      if (typographic.test(source.text.charAt(start)) && !/["']/.test(source.text[start - 1]))
        report(typographicQuote(name, source.text[start]), source.span(start, start + 1));
    }
  }
  for (const token of outline.tokens) if (token.kind === "text") checkLiteralTags(token.span, report);
}

function checkLiteralTags(span: Span, report: Report): void {
  const text = textOf(span);
  if (!typographic.test(text)) return;
  for (const { 0: whole, 1: name, index } of text.matchAll(curledValue)) {
    const before = text.slice(Math.max(0, index - LONGEST_TAG), index);
    if (!openTag.test(before.slice(Math.max(0, before.lastIndexOf("<"))))) continue;
    const end = span.start + index + whole.length;
    report(typographicQuote(name, whole.at(-1)!), span.source.span(end - 1, end));
  }
}
