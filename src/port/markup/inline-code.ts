import type { Excerpt } from "../../markup/excerpt.js";
import type { CodeBlock, Token } from "../../markup/tokens.js";
import type { Span } from "../../site/source.js";
import { formatExpression } from "../format.js";
import { runtimeTypes } from "../model/runtime-types.js";
import type { Node } from "../syntax/node.js";
import type { Parse } from "../syntax/parser.js";
import { quotedInline } from "../translate/comments.js";
import { exactCode } from "../translate/conversions.js";
import { expression, unreadable } from "../translate/expressions/index.js";
import { printed } from "../translate/expressions/text.js";
import type { Scope } from "../translate/scope.js";
import { giveUp, noCounterpart } from "../untranslatable.js";
import type { BindingContext } from "./controls.js";
import { type Edit, insideBlock } from "./edits.js";

/** `<%= %>`, `<%# %>` and their kin, in content or as an attribute's value. */
export interface InlineExpression {
  readonly code: Excerpt;
  readonly token: Token;
  readonly isBinding: boolean;
  /** The whole value with its quotes, if it is an attribute's. */
  readonly quotedValue?: Span;
}

/** What the compiler reads by itself, in any language. */
const isDeclarative =
  /^\s*(?:(?:Eval|Bind|XPath)\s*\(\s*"[^"\\]*"\s*(?:,\s*"[^"\\]*"\s*)?\)|Bind\s*\(.*|BindItem\.[\w.]+)\s*$/is;

/** The code blocks of a file. A tag that is not the server's is followed by its reading as text, with those in it. */
export function blocksOf(tokens: readonly Token[]): CodeBlock[] {
  return tokens.filter((token) => token.kind === "code");
}

export function inlineExpressionsOf(tokens: readonly Token[]): InlineExpression[] {
  const blocks = blocksOf(tokens);
  const isBlockToo = ({ span }: Excerpt): boolean =>
    blocks.some(
      (block) => block.span.source === span.source && block.span.start >= span.start && block.span.start < span.end,
    );
  const found = tokens.flatMap((token): InlineExpression[] => {
    if (token.kind === "code")
      return token.form === "statements" ? [] : [{ code: token.code, token, isBinding: token.form === "binding" }];
    if (token.kind !== "startTag") return [];
    return token.attributes.flatMap(({ value }) => {
      const opening = /^\s*<%\s*#:?(?=[^]*%>\s*$)/.exec(value.text)?.[0];
      if (!opening || isBlockToo(value)) return [];
      const { source, start, end } = value.span;
      const code = value.slice(opening.length, value.text.lastIndexOf("%>"));
      return [{ code, token, isBinding: true, quotedValue: source.span(start - 1, end + 1) }];
    });
  });
  return found.filter(({ code }) => code.text.trim() !== "" && !isDeclarative.test(code.text));
}

export function parseExpression({ code }: InlineExpression, parse: Parse): Node {
  const root = parse("class C { object f = ", code, "\n; }");
  const isSound = root.find((node) => node.damaged).length === 0;
  const value = isSound ? root.find((node) => node.type === "variable_declarator")[0]?.children[1] : undefined;
  return value ?? root;
}

export function translateExpression(
  inline: InlineExpression,
  node: Node,
  context: BindingContext,
  outer: Scope,
): Edit[] {
  const scope = outer.nested();
  if (inline.isBinding) {
    scope.declare("Container", { name: "Container", type: context.container ?? runtimeTypes.find("Control")! });
    for (const name of context.item ? ["Item", "BindItem"] : []) scope.declare(name, { name, type: context.item! });
  }
  const translate = (): string => {
    if (!node.parent) giveUp(unreadable);
    const value = expression(node, scope);
    if (scope.hoisted.length > 0) giveUp(noCounterpart("a variable declared in an inline expression"));
    return value.type.name === "float" ? printed(value, scope) : exactCode(value, scope);
  };
  const code = scope.unit.attempt(node, translate, (marker) => `${marker} ${quotedInline(inline.code.trim())}`);
  return replaceExpression(inline, code);
}

export function replaceExpression({ code: written, quotedValue }: InlineExpression, code: string): Edit[] {
  const trimmed = written.trim();
  if (code === trimmed.text) return [];
  if (!quotedValue) return [{ span: trimmed.span, text: async () => insideBlock(await formatExpression(code)) }];

  const { source, start, end } = quotedValue;
  const isQuoted = /["']/.test(source.text[start]);
  const text = async (): Promise<string> => {
    // An attribute's value is decoded before it is compiled.
    const formatted = insideBlock(await formatExpression(code)).replace(/&(?=#?\w+;)/g, "&amp;");
    const [before, after] = [
      source.text.slice(start + 1, trimmed.span.start),
      source.text.slice(trimmed.span.end, end - 1),
    ];
    const quote = source.text[start] === '"' && !formatted.includes('"') ? '"' : "'";
    return quote + before + (quote === "'" ? formatted.replaceAll("'", "&#39;") : formatted) + after + quote;
  };
  return [{ span: isQuoted ? quotedValue : source.span(start + 1, end - 1), text }];
}
