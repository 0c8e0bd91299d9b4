// A page, user control, master or Global.asax, with its code-behind: the stages of the compiler, in order.
import { advise } from "../../advice/index.js";
import { bindMarkup, type BoundMarkup } from "../../bind/bind-markup.js";
import { controlsUsedIn } from "../../bind/census.js";
import { readOutline, type Outline } from "../../bind/outline.js";
import { ownerOf } from "../../bind/surface.js";
import * as problems from "../../diagnostics/catalogue/directives.js";
import { placeOf, type Problem, type Report } from "../../diagnostics/diagnostic.js";
import { generateClass, type GeneratedClass } from "../../emit/generate-class.js";
import type { MappedCode } from "../../emit/mapped-code.js";
import { checkedModule, runningModule } from "../../emit/modules.js";
import type { Excerpt } from "../../markup/excerpt.js";
import type { Token } from "../../markup/tokens.js";
import type { ModuleFacts } from "../../script/module-facts.js";
import { reportPortMarkers } from "../../script/port-markers.js";
import { hashOf } from "../../site/hash.js";
import type { Knowledge } from "../../site/knowledge.js";
import { markupKindOf, pathKey } from "../../site/paths.js";
import type { Source, Span } from "../../site/source.js";
import { countsInFile } from "../control-table.js";
import { wholeModule } from "../scripts/write-javascript.js";
import { scriptJob } from "./javascript.js";
import { Links, unitOf } from "./links.js";
import { readUsersModule, summaryOf, wholeOf } from "./module.js";
import type { AnalyzedUnit, UnitKind, UnitSummary } from "./unit.js";

const isMarkup = (path: string): boolean => markupKindOf(path) !== undefined;

export const markupUnit: UnitKind = {
  accepts: isMarkup,
  roots: ({ site }) => site.list("").filter(isMarkup),
  analyze: analyzeMarkup,
};

export const applicationUnit: UnitKind = {
  accepts: (path) => pathKey(path) === "global.asax",
  roots: ({ site }) => [site.find("Global.asax") ?? []].flat(),
  isSiteWide: true,
  analyze: analyzeMarkup,
};

export interface AnalyzedMarkup extends AnalyzedUnit {
  readonly markup?: BoundMarkup;
  /** The module as TypeScript, with the code-behind merged in. */
  typeScript?(): MappedCode;
}

export function analyzeMarkup(path: string, known: Knowledge, report: Report): AnalyzedMarkup {
  const source = known.site.read(path)!;
  const outlineProblems: [Problem, Span][] = [];
  const outline = readOutline(source, known, (problem, at) => outlineProblems.push([problem, at]));
  if (outline.foreignCode && !known.markupOnly) {
    report(problems.foreignCode(outline.foreignCode.language), outline.foreignCode.span);
    return { summary: { sources: [path] } };
  }

  const links = new Links(path, known, report);
  const codeBehind = known.markupOnly ? undefined : readCodeBehind(outline, links, known, report);
  for (const [problem, at] of outlineProblems) {
    // A syntax error can hide the class.
    if (!(codeBehind?.module.mistake && problem.code === problems.classNotInCodeFile.code)) report(problem, at);
  }
  const markup = bindMarkup(outline, known, report);
  advise(markup, known, report);
  if (known.markupOnly) {
    const controls = isMarkup(path) ? countsInFile(controlsUsedIn(markup)) : [];
    return { markup, summary: { ...summarize(markup, undefined, links), controls } };
  }

  for (const code of outline.tokens.flatMap(codeIn)) reportPortMarkers(code, report);
  const { base } = outline;
  const merged =
    codeBehind?.module.names.has(base.ref?.name ?? "") && base.ref?.module === base.codeFile ? codeBehind : undefined;
  const generated = generateClass(markup, merged?.module, known, report);
  linkGenerated(generated, links, known);
  const isCheckable = generated.isCheckable && !codeBehind?.module.mistake;
  const fields = new Set(generated.members.filter(({ hides }) => hides).map(({ name }) => name));
  const hiding = { classNames: [generated.baseName, generated.name], fields };
  return {
    markup,
    typeScript: () => wholeModule(runningModule(generated, merged?.source)),
    summary: {
      ...summarize(markup, codeBehind?.source, links),
      ...(codeBehind && summaryOf(codeBehind.source, codeBehind.module)),
      className: generated.name,
      checks: isCheckable ? [path, ...(codeBehind ? [codeBehind.source.path] : [])] : [],
      shape: hashOf(generated.shape + (codeBehind?.module.shape ?? "")),
      augments: base.codeFile !== undefined && !codeBehind ? unitOf(base.codeFile, known) : undefined,
    },
    checked: {
      code: checkedModule(generated),
      className: generated.name,
      compilerOptions: markup.directive.compilerOptions,
      codeFile: base.codeFile,
    },
    findsMoreInGenerating: links.hasDoubts,
    script: () => scriptJob({ path, ...runningModule(generated, merged?.source), hiding }, links, known),
  };
}

function codeIn(token: Token): Excerpt[] {
  if (token.kind !== "startTag") return "code" in token ? [token.code] : [];
  return token.attributes.map(({ value }) => value).filter(({ text }) => /^\s*<%/.test(text));
}

/** Only the code file that lives in this file's module. One that several files share is compiled with the first. */
function readCodeBehind(
  { source, base }: Outline,
  links: Links,
  known: Knowledge,
  report: Report,
): { source: Source; module: ModuleFacts } | undefined {
  if (base.codeFile === undefined || known.ask(ownerOf, base.codeFile) !== source.path) return undefined;
  const codeFile = known.site.read(base.codeFile)!;
  return { source: codeFile, module: readUsersModule(wholeOf(codeFile), links, report) };
}

function linkGenerated(
  { imports, scriptImports, dynamicImports, markup: { outline } }: GeneratedClass,
  links: Links,
  known: Knowledge,
): void {
  for (const { code, module } of scriptImports) links.addCode(code, module);
  for (const { code } of outline.scripts) links.addCode(code, { imports: [] });
  for (const { specifier, span } of dynamicImports) links.addImport(specifier, span);
  const span = outline.source.span(0);
  for (const home of imports.homes()) {
    const specifier = imports.specifierOf(home, "run");
    if ("path" in home) links.addUnit(specifier, unitOf(home.path, known), span);
    else links.addImport(specifier, span);
  }
}

function summarize(
  { outline, directive: { master }, declarations, elements, needs }: BoundMarkup,
  codeBehind: Source | undefined,
  links: Links,
): UnitSummary {
  const uses = [
    ...(master?.path === undefined ? [] : [{ path: master.path, span: master.reference.span }]),
    ...declarations.uses,
  ];
  // Web.config registers user controls too.
  for (const { class: { home } = {}, span } of elements)
    if (home?.kind === "markup" && !uses.some(({ path }) => path === home.path)) uses.push({ path: home.path, span });
  for (const path of [...uses.map((use) => use.path), ...needs]) links.addNeed(path);
  const included = outline.tokens.map((token) => ("code" in token ? token.code : token).span.source);
  return {
    sources: [...new Set([outline.source, ...(codeBehind ? [codeBehind] : []), ...included].map(({ path }) => path))],
    ...links.summary(),
    contains: uses.map(({ path, span }) => ({ path, place: placeOf(span) })),
  };
}
