import type { Source } from "../site/source.js";
import { readAttributes } from "./attributes.js";
import { matchAt } from "./tags.js";
import type { Directive } from "./tokens.js";

const directiveName = /\s*(\w+)(?![\w:]|\s*=)/y;
const directiveAttribute = /\s*\w[\w:]*(?:\s*=\s*(?:"[^"]*"|'[^']*'|[^\s"'%>]*))?/y;
const directiveEnd = /\s*%>/y;

/**
 * `inside` is the offset after `<%@`. A directive whose syntax fails is read loosely as far as `blockEnd`, so that
 * the rest of the file still makes sense.
 */
export function readDirective(
  source: Source,
  at: number,
  inside: number,
  blockEnd: number,
): { directive: Directive; failedAt?: number } {
  const { text } = source;
  const name = matchAt(directiveName, text, inside)?.[1] ?? "";
  const nameEnd = name ? directiveName.lastIndex : inside;
  let position = nameEnd;
  while (matchAt(directiveAttribute, text, position)) position = directiveAttribute.lastIndex;
  const wellFormed = matchAt(directiveEnd, text, position) !== null;
  const end = wellFormed ? directiveEnd.lastIndex : blockEnd + 2;
  const directive: Directive = {
    kind: "directive",
    span: source.span(at, end),
    name,
    nameSpan: source.span(name ? nameEnd - name.length : at, nameEnd),
    malformed: !wellFormed,
    attributes: readAttributes(source.span(nameEnd, end - 2)),
  };
  return wellFormed ? { directive } : { directive, failedAt: Math.min(position, blockEnd) };
}
