import type { Excerpt } from "../../markup/excerpt.js";
import { findAttribute, type Token } from "../../markup/tokens.js";
import type { Span } from "../../site/source.js";

/** Code in a language that aspxc does not compile. */
export interface ForeignCode {
  readonly language: string;
  readonly span: Span;
}

export function isTypeScript(language: Excerpt | undefined): boolean {
  return !language || /^(typescript|ts|)$/i.test(language.text.trim());
}

export function foreignLanguage({ text, span }: Excerpt): ForeignCode {
  return {
    language: /^(c#|cs|csharp)(v[\d.]+)?$/i.test(text) ? "C#" : /^(vb|visualbasic)/i.test(text) ? "VB" : text,
    span,
  };
}

/** A file marked C# or VB builds as it is, unless there is code in it. */
export function findForeignCode(tokens: readonly Token[], language: Excerpt | undefined): ForeignCode | undefined {
  for (const token of tokens) {
    const own = token.kind === "script" ? findAttribute(token, "language")?.value : undefined;
    if (own && !isTypeScript(own) && !language) return foreignLanguage(own);
  }
  if (isTypeScript(language)) return undefined;
  return tokens.some(holdsCode) ? foreignLanguage(language!) : undefined;
}

function holdsCode(token: Token): boolean {
  if (token.kind === "script") return token.code.text.trim() !== "";
  if (token.kind === "code") return !isTheSameInAnyLanguage(token.code.text);
  if (token.kind !== "startTag" || !token.runsAtServer) return false;
  return token.attributes.some(({ value }) => {
    const code = /^\s*<%\s*#:?([^]*)%>\s*$/.exec(value.text)?.[1];
    return code !== undefined && !isTheSameInAnyLanguage(code);
  });
}

function isTheSameInAnyLanguage(code: string): boolean {
  return /^\s*((Eval|Bind|XPath)\s*\(\s*"[^"\\]*"\s*(,\s*"[^"\\]*"\s*)?\)\s*)?$/.test(code);
}
