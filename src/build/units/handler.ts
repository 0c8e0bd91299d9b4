import { AttributeSet, fileNamedBy } from "../../bind/directives/attribute-set.js";
import { foreignLanguage, isTypeScript } from "../../bind/directives/language.js";
import { moduleExports } from "../../bind/facts.js";
import type { Importable } from "../../bind/model.js";
import { findSharedClass, lastSegment } from "../../bind/type-names.js";
import { badHandlerFile } from "../../diagnostics/catalogue/code.js";
import { classNotInCodeFile, foreignCode } from "../../diagnostics/catalogue/directives.js";
import { malformedDirective } from "../../diagnostics/catalogue/markup.js";
import type { Report } from "../../diagnostics/diagnostic.js";
import { didYouMean } from "../../diagnostics/suggest.js";
import { from, quote, Writer } from "../../emit/writer.js";
import { readDirective } from "../../markup/directive.js";
import type { Excerpt } from "../../markup/excerpt.js";
import { hashOf } from "../../site/hash.js";
import type { Knowledge } from "../../site/knowledge.js";
import { extensionOf, relativeSpecifier } from "../../site/paths.js";
import { scriptJob } from "./javascript.js";
import { Links } from "./links.js";
import { readUsersModule, wholeOf } from "./module.js";
import type { AnalyzedUnit, UnitKind } from "./unit.js";

const accepts = (path: string): boolean => extensionOf(path) === ".ashx";

/** An .ashx file: its directive, then a module that exports the handler's class. */
export const handlerUnit: UnitKind = { accepts, roots: ({ site }) => site.list("").filter(accepts), analyze };

function analyze(path: string, known: Knowledge, report: Report): AnalyzedUnit {
  const source = known.site.read(path)!;
  const failed = { summary: { sources: [path] } };
  const opening = /^(?:\s|<%--[^]*?--%>)*(<%\s*@)/.exec(source.text);
  const blockEnd = source.text.indexOf("%>", opening?.[0].length);
  if (!opening || blockEnd < 0)
    return (report(badHandlerFile("it does not start with a WebHandler directive"), source.span(0)), failed);
  const { directive, failedAt } = readDirective(
    source,
    opening[0].length - opening[1].length,
    opening[0].length,
    blockEnd,
  );
  if (failedAt !== undefined) return (report(malformedDirective(), source.span(failedAt)), failed);

  const attributes = new AttributeSet(directive, report);
  const [language, codeFile] = [
    attributes.take("Language"),
    attributes.take("CodeBehind") ?? attributes.take("CodeFile"),
  ];
  const className = attributes.require("Class");
  for (const needless of ["Debug", "Description", "WarningLevel", "CompilerOptions"]) attributes.take(needless);
  attributes.finish();
  if (known.markupOnly || !className) return failed;
  const rest = wholeOf(source).slice(directive.span.end);
  const body = rest.slice(/^(?:\s*<%\s*@\s*Assembly[^]*?%>)*/i.exec(rest.text)![0].length);
  const foreign = /\.(cs|vb)$/i.test(codeFile?.text ?? "")
    ? codeFile!.slice(codeFile!.text.length - 2)
    : !isTypeScript(language) && body.text.trim()
      ? language
      : undefined;
  if (foreign) return (report(foreignCode(foreignLanguage(foreign).language), foreign.span), failed);

  const links = new Links(path, known, report);
  const module = readUsersModule(body, links, report);
  const name = lastSegment(className.text);
  const writer = new Writer();
  writer.line(body);
  let session = sessionDeclaredIn(body.text, name);
  if (!module.names.has(name) && !module.mistake) {
    const elsewhere = findHandlerClass(className, codeFile, [...module.names.keys()], known, report);
    if (elsewhere?.home.kind !== "module") return failed;
    session = sessionDeclaredIn(known.site.read(elsewhere.home.path)?.text ?? "", elsewhere.name);
    const specifier = relativeSpecifier(path, elsewhere.home.path).replace(/\.ts$/i, ".js");
    links.addImport(specifier, className.span);
    writer.line(from(className.span, `import { ${elsewhere.name} as ${name} } from ${quote(specifier)};`));
  }
  writer.line(
    from(className.span, [`export const __class: new () => import("aspxc/runtime").IHttpHandler = `, name, ";"]),
  );
  if (session) writer.line(`export const __session = ${quote(session)};`);
  const code = writer.finish();
  return {
    summary: {
      sources: [path],
      ...links.summary(),
      className: name,
      checks: module.mistake ? [] : [path],
      shape: hashOf(module.shape),
    },
    checked: { code, className: "__class" },
    findsMoreInGenerating: links.hasDoubts,
    script: () => scriptJob({ path, code }, links, known),
  };
}

/** What the class asks for with a marker interface, which leaves no trace in JavaScript. */
function sessionDeclaredIn(code: string, className: string): "True" | "ReadOnly" | undefined {
  const classes = code.matchAll(/\bclass\s+([\p{ID_Continue}$]+)([^{]*)\{/gu);
  const heritage = [...classes].find(([, name]) => name === className)?.[2] ?? "";
  if (/\bIReadOnlySessionState\b/.test(heritage)) return "ReadOnly";
  return /\bIRequiresSessionState\b/.test(heritage) ? "True" : undefined;
}

function findHandlerClass(
  className: Excerpt,
  reference: Excerpt | undefined,
  own: readonly string[],
  known: Knowledge,
  report: Report,
): Importable | undefined {
  const name = lastSegment(className.text);
  if (!reference) {
    if (own.length === 0) return findSharedClass(className, known, report)?.class;
    return findSharedClass(className, known, () => report(badHandlerFile(`it has no class '${name}'`), className.span))
      ?.class;
  }
  const path = fileNamedBy(reference, "code file", known.site, report);
  if (path === undefined) return undefined;
  const names = known.ask(moduleExports, path).map((each) => each.name);
  if (names.includes(name)) return { home: { kind: "module", path }, name };
  report(classNotInCodeFile(name, path, didYouMean(name, names)), className.span);
  return undefined;
}
