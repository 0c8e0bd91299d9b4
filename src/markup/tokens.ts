import type { Problem } from "../diagnostics/diagnostic.js";
import type { Span } from "../site/source.js";
import type { Excerpt } from "./excerpt.js";

export interface Attribute {
  readonly name: string;
  readonly nameSpan: Span;
  /** With its entities decoded. Empty when the attribute has no value. */
  readonly value: Excerpt;
}

export interface Text {
  readonly kind: "text";
  readonly span: Span;
}

/**
 * A tag without `runat` may be literal text or an object (`<ItemTemplate>`, `<asp:ListItem>`), and only its parent's
 * schema can tell. So it is followed by the tokens that read it as text; whoever takes the tag skips those.
 */
export interface StartTag {
  readonly kind: "startTag";
  readonly span: Span;
  readonly name: string;
  readonly selfClosed: boolean;
  readonly runsAtServer: boolean;
  /** Its syntax was wrong and has been reported, so its attributes are a guess. */
  readonly malformed: boolean;
  readonly attributes: readonly Attribute[];
}

/** Followed by its reading as text, as a start tag is. */
export interface EndTag {
  readonly kind: "endTag";
  readonly span: Span;
  readonly name: string;
}

/** `<% %>`, `<%= %>`, `<%: %>`, `<%# %>` and `<%#: %>`. */
export interface CodeBlock {
  readonly kind: "code";
  readonly span: Span;
  readonly form: "statements" | "output" | "binding";
  readonly encoded: boolean;
  readonly code: Excerpt;
}

export interface Directive {
  readonly kind: "directive";
  readonly span: Span;
  /** Empty for a main directive that leaves its name out. */
  readonly name: string;
  readonly nameSpan: Span;
  /** As for a start tag. */
  readonly malformed: boolean;
  readonly attributes: readonly Attribute[];
}

/** `<script runat="server">` with its body. */
export interface ServerScript {
  readonly kind: "script";
  readonly span: Span;
  readonly attributes: readonly Attribute[];
  readonly code: Excerpt;
}

/** The included file's tokens follow it. */
export interface Include {
  readonly kind: "include";
  readonly span: Span;
  readonly path: string;
}

/** A token, so that a mistake in the text reading of a tag goes away when the tag is taken. */
export interface Mistake {
  readonly kind: "mistake";
  readonly span: Span;
  readonly problem: Problem;
  /** Nothing after it could be read, so tags that are still open are not mistakes of their own. */
  readonly fatal?: true;
}

export type Token = Text | StartTag | EndTag | CodeBlock | Directive | ServerScript | Include | Mistake;

export function findAttribute(
  owner: { readonly attributes: readonly Attribute[] },
  lowerCaseName: string,
): Attribute | undefined {
  return owner.attributes.find((attribute) => attribute.name.toLowerCase() === lowerCaseName);
}

export function nameSpanOf({ span, name }: StartTag): Span {
  return span.source.span(span.start + 1, span.start + 1 + name.length);
}
