import { readDirective } from "../../markup/directive.js";
import { Excerpt } from "../../markup/excerpt.js";
import { type Directive, findAttribute } from "../../markup/tokens.js";
import { resolveReference } from "../../site/paths.js";
import type { SiteReader } from "../../site/site-reader.js";
import type { Source } from "../../site/source.js";
import { type Edit, removeAttribute, setValue } from "../markup/edits.js";

/** An .ashx file: a directive, then code. */
export interface Handler {
  readonly directive: Directive;
  readonly code: Excerpt;
  readonly language: string | undefined;
  readonly codeFile: string | undefined;
}

const referenceIn = (directive: Directive) =>
  findAttribute(directive, "codebehind") ?? findAttribute(directive, "codefile");

export function readHandler(source: Source, site: SiteReader): Handler | undefined {
  const opening = /<%\s*@/.exec(source.text);
  const end = source.text.indexOf("%>", opening?.index);
  if (!opening || end < 0) return undefined;
  const { directive } = readDirective(source, opening.index, opening.index + opening[0].length, end);
  const reference = referenceIn(directive)?.value.text;
  const rest = Excerpt.of(source.span(directive.span.end, source.text.length));
  return {
    directive,
    code: rest.slice(/^(?:\s*<%\s*@[^]*?%>)*/.exec(rest.text)![0].length),
    language: findAttribute(directive, "language")?.value.text,
    codeFile: reference && site.find(resolveReference(source.path, reference)),
  };
}

export function handlerDirectiveEdits({ directive, codeFile }: Handler): Edit[] {
  const [language, reference] = [findAttribute(directive, "language"), referenceIn(directive)];
  const edits = language ? [setValue(language, "TypeScript")] : [];
  if (!reference) return edits;
  return [
    ...edits,
    codeFile ? setValue(reference, reference.value.text.replace(/\.\w+$/, ".ts")) : removeAttribute(reference),
  ];
}
