// The shape of tags. It is stricter than HTML's, and what fails it is text.
import type { Source, Span } from "../site/source.js";
import { readAttributes } from "./attributes.js";
import { explainMalformedTag } from "./malformed-tag.js";
import { findAttribute, type Attribute, type EndTag, type Mistake, type StartTag } from "./tokens.js";

const word = String.raw`\p{L}\p{Mn}\p{Nd}\p{Pc}`;
const tagName = new RegExp(`<[${word}:.]+`, "uy");
const endTag = new RegExp(String.raw`</([${word}:.]+)\s*>`, "uy");
const attributeName = new RegExp(String.raw`\s+[${word}][-${word}:]*`, "uy");
const attributeValue = /\s*=(?:\s*(?:"[^"]*"|'[^']*'|(<%#)|[^\s="'/>]+(?=[\s/>]))|(?=[\s/>]))/y;
const tagEnd = /\s*(\/?)>/y;
const looseTagName = /<[^\s<>/%!?="']+/y;
const looseTagEnd = /(?<!%)>|<(?!%)/g;

class Tag implements StartTag {
  readonly kind = "startTag";
  readonly runsAtServer: boolean;
  #attributes: readonly Attribute[] | undefined;

  constructor(
    readonly span: Span,
    readonly name: string,
    readonly selfClosed: boolean,
    readonly malformed: boolean,
  ) {
    const mentionsRunat = /runat/i.test(span.source.text.slice(span.start, span.end));
    this.runsAtServer = malformed || (mentionsRunat && findAttribute(this, "runat") !== undefined);
  }

  /** Read on demand, since most tags are text. */
  get attributes(): readonly Attribute[] {
    if (this.#attributes) return this.#attributes;
    const { source, start, end } = this.span;
    const inside = source.span(start + 1 + this.name.length, end - (this.selfClosed ? 2 : 1));
    return (this.#attributes = readAttributes(inside));
  }
}

export function matchAt(pattern: RegExp, text: string, at: number): RegExpExecArray | null {
  pattern.lastIndex = at;
  return pattern.exec(text);
}

export function readEndTag(source: Source, at: number): EndTag | undefined {
  const match = matchAt(endTag, source.text, at);
  return match ? { kind: "endTag", span: source.span(at, endTag.lastIndex), name: match[1] } : undefined;
}

/** Gives the tag, or the offset at which the text stopped being one. */
export function readStartTag(source: Source, at: number, findBlockEnd: (from: number) => number): StartTag | number {
  const { text } = source;
  const name = matchAt(tagName, text, at)?.[0].slice(1);
  if (name === undefined) return at;
  let position = tagName.lastIndex;
  while (matchAt(attributeName, text, position)) {
    position = attributeName.lastIndex;
    const value = matchAt(attributeValue, text, position);
    if (!value) continue;
    const blockEnd = value[1] ? findBlockEnd(attributeValue.lastIndex) : undefined;
    if (blockEnd === -1) return position;
    position = blockEnd === undefined ? attributeValue.lastIndex : blockEnd + 2;
  }
  const end = matchAt(tagEnd, text, position);
  return end ? new Tag(source.span(at, tagEnd.lastIndex), name, end[1] === "/", false) : position;
}

/**
 * Text that is no tag is a mistake only when it claims to run at the server. The tag is then read loosely, so that
 * its children, its end tag and the code that uses its ID raise nothing more.
 */
export function readMalformedServerTag(source: Source, at: number, failedAt: number): [Mistake, StartTag] | undefined {
  const { text } = source;
  const name = matchAt(looseTagName, text, at)?.[0].slice(1);
  if (name === undefined) return undefined;
  const end = matchAt(looseTagEnd, text, at + 1)?.index ?? text.length;
  if (!/runat\W*server/i.test(text.slice(at, end))) return undefined;

  const closed = text[end] === ">";
  const tag = new Tag(source.span(at, closed ? end + 1 : end), name, !closed || text[end - 1] === "/", true);
  const rest = text.slice(failedAt, Math.max(end, failedAt) + 1);
  const { problem, start, length } = explainMalformedTag(name, text.slice(at, failedAt), rest);
  return [{ kind: "mistake", span: source.span(at + start, at + start + length), problem }, tag];
}
