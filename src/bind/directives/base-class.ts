import * as problems from "../../diagnostics/catalogue/directives.js";
import type { Report } from "../../diagnostics/diagnostic.js";
import { didYouMean } from "../../diagnostics/suggest.js";
import { Excerpt } from "../../markup/excerpt.js";
import { RUNTIME, type ClassRef } from "../../schema/model.js";
import type { Knowledge } from "../../site/knowledge.js";
import { isModule } from "../../site/paths.js";
import type { Source } from "../../site/source.js";
import { ClassInfo } from "../class-info.js";
import { markupSettings, moduleExports } from "../facts.js";
import { runtimeHome, type Importable } from "../model.js";
import type { FileKind } from "../outline.js";
import { findSharedClass, lastSegment } from "../type-names.js";
import { fileNamedBy, type AttributeSet } from "./attribute-set.js";
import { foreignLanguage, isTypeScript, type ForeignCode } from "./language.js";

export const frameworkClasses: Readonly<Record<FileKind, string>> = {
  page: "Page",
  control: "UserControl",
  master: "MasterPage",
  application: "HttpApplication",
  skin: "UserControl",
};

/** The class that a file's generated class extends. */
export interface BaseClass {
  readonly class: Importable;
  /** Absent when the class that the file names could not be read. `class` is then the framework's own. */
  readonly ref?: ClassRef;
  readonly codeFile?: string;
  readonly inherits?: Excerpt;
  readonly foreignCode?: ForeignCode;
}

export function findBaseClass(
  source: Source,
  kind: FileKind,
  attributes: AttributeSet,
  language: Excerpt | undefined,
  known: Knowledge,
  report: Report,
): BaseClass {
  const framework = frameworkClasses[kind];
  const [codeFileName, codeBehind, src] = ["CodeFile", "CodeBehind", "Src"].map((name) => attributes.take(name));
  const reference = codeFileName ?? src ?? codeBehind;
  const named = attributes.take("Inherits");
  const inherits = named ?? configuredBase(source, kind, known);
  const unread: BaseClass = { class: { home: runtimeHome, name: framework }, inherits };

  if (reference && !named && reference !== codeBehind) report(problems.codeFileNeedsInherits(), reference.span);
  if (reference && /\.(cs|vb)$/i.test(reference.text)) {
    // ASP.NET itself never opens CodeBehind, and a deployed site does not have the file.
    if (known.markupOnly && reference !== codeBehind) fileNamedBy(reference, "code file", known.site, report);
    return { ...unread, foreignCode: foreignLanguage(Excerpt.standingFor(reference.text.slice(-2), reference.span)) };
  }
  if (known.markupOnly && reference && reference === codeBehind && !isModule(reference.text)) return unread;
  if (reference && !named && reference === codeBehind) report(problems.codeFileNeedsInherits(), reference.span);
  if (!inherits || (!reference && isFrameworkName(inherits.text, framework))) {
    return reference ? unread : { ...unread, ref: { module: RUNTIME, name: framework } };
  }

  let base: BaseClass;
  if (reference) base = { ...unread, ...(named && classInCodeFile(reference, named, known, report)) };
  else {
    const isDotNet = known.markupOnly || !isTypeScript(language);
    const found = findSharedClass(inherits, known, isDotNet ? () => {} : report);
    if (!found && language && !isTypeScript(language)) return { ...unread, foreignCode: foreignLanguage(language) };
    base = { ...unread, ...found };
  }

  const info = base.ref && ClassInfo.of(known, base.ref);
  if (!info || info.isOpen || info.isA(framework)) return base;
  report(problems.wrongBaseClass(inherits.text, framework), inherits.span);
  return { ...unread, codeFile: base.codeFile };
}

function classInCodeFile(reference: Excerpt, inherits: Excerpt, known: Knowledge, report: Report): Partial<BaseClass> {
  const codeFile = fileNamedBy(reference, "code file", known.site, report);
  if (!codeFile) return {};
  if (!isModule(codeFile)) {
    report(problems.wrongFileKind(reference.text, "a TypeScript file"), reference.span);
    return {};
  }
  const name = lastSegment(inherits.text);
  const classes = known.ask(moduleExports, codeFile).filter((each) => each.class);
  const found = classes.find((each) => each.name === name) ?? classes.find((each) => each.class!.name === name);
  if (found)
    return { codeFile, ref: found.class, class: { home: { kind: "module", path: codeFile }, name: found.name } };

  const names = classes.map((each) => each.class!.name);
  const declared = known.site.read(codeFile)!.text.match(/(?<=^\s{0,80}class\s{1,80})[\p{ID_Continue}$]+/gmu);
  const hint = declared?.includes(name)
    ? ` Write 'export' before 'class ${name}'.`
    : didYouMean(name, names) || (names.length === 1 ? ` It exports '${names[0]}'.` : "");
  report(problems.classNotInCodeFile(name, codeFile, hint), inherits.span);
  return { codeFile };
}

function configuredBase(source: Source, kind: FileKind, known: Knowledge): Excerpt | undefined {
  const { pageBaseType, userControlBaseType } = known.ask(markupSettings, source.path);
  const name = kind === "page" ? pageBaseType : kind === "control" ? userControlBaseType : undefined;
  return name === undefined ? undefined : Excerpt.standingFor(name, source.span(0));
}

function isFrameworkName(name: string, framework: string): boolean {
  return name === framework || (name.startsWith("System.Web.") && lastSegment(name) === framework);
}
