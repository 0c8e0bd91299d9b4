import { modulesIn } from "../../bind/facts.js";
import { csharpSyntaxAt } from "../../check/wording/csharp-syntax.js";
import * as problems from "../../diagnostics/catalogue/code.js";
import type { Report } from "../../diagnostics/diagnostic.js";
import { Writer } from "../../emit/writer.js";
import { Excerpt } from "../../markup/excerpt.js";
import { readModule, type ModuleFacts } from "../../script/module-facts.js";
import { reportPortMarkers } from "../../script/port-markers.js";
import { hashOf } from "../../site/hash.js";
import { isModule } from "../../site/paths.js";
import type { Source } from "../../site/source.js";
import { modulePathOf } from "../output/layout.js";
import { scriptJob } from "./javascript.js";
import { Links, unitOf } from "./links.js";
import type { UnitKind, UnitSummary } from "./unit.js";

/** A module of App_Code or Bin, or any other that the site's code imports. Scripts for the browser are left alone. */
export const moduleUnit: UnitKind = {
  accepts: isModule,
  roots: (known) =>
    known.markupOnly
      ? []
      : [...modulesIn(known.site, "App_Code"), ...modulesIn(known.site, "Bin")].map((path) => unitOf(path, known)),
  isSiteWide: true,
  analyze(path, known, report) {
    const source = known.site.read(path)!;
    const links = new Links(path, known, report);
    const code = wholeOf(source);
    const module = readUsersModule(code, links, report);
    // The checker takes a JavaScript module's types from the declarations beside it, and reports nothing in it.
    const checks = module.mistake || !/ts$/i.test(path) ? [] : [path];
    return {
      summary: {
        sources: [path],
        ...links.summary(),
        ...summaryOf(source, module),
        shape: hashOf(module.shape),
        checks,
      },
      findsMoreInGenerating: links.hasDoubts,
      script() {
        const writer = new Writer();
        writer.line(code);
        return scriptJob({ path, code: writer.finish() }, links, known);
      },
    };
  },
};

export const jsonUnit: UnitKind = {
  accepts: (path) => /\.json$/i.test(path),
  roots: () => [],
  analyze(path, known, report) {
    const source = known.site.read(path)!;
    try {
      JSON.parse(source.text);
    } catch (error) {
      const { message } = error as SyntaxError;
      report(
        problems.syntaxError(`${message.replace(/ (in JSON )?at position.*|, ["…].*/s, "")}.`),
        source.span(Number(/position (\d+)/.exec(message)?.[1] ?? 0)),
      );
    }
    return {
      summary: { sources: [path], shape: hashOf(source.text) },
      generate: () => ({ [modulePathOf(path)]: source.text }),
    };
  },
};

export function wholeOf(source: Source): Excerpt {
  return Excerpt.of(source.span(0, source.text.length));
}

/** Parses a module of the user's, reports what keeps it from running, and adds its imports to `links`. */
export function readUsersModule(code: Excerpt, links: Links, report: Report): ModuleFacts {
  const { path } = code.span.source;
  const module = readModule(code.text, /js$/i.test(path) ? "js" : "ts");
  const { mistake, hasModuleSyntax } = module;
  if (mistake) {
    const span = code.spanOf(mistake.start, mistake.end);
    report(csharpSyntaxAt(span) ?? problems.syntaxError(mistake.message), span);
  }
  const commonJs = hasModuleSyntax ? -1 : code.text.search(/\brequire\s*\(|\bmodule\.exports\b|(?<![.\w])exports\.\w/);
  if (commonJs >= 0 || /\.c[jt]s$/i.test(path)) report(problems.commonJs(), code.spanOf(commonJs, commonJs));
  else for (const { problem, start, end } of module.unrunnable) report(problem, code.spanOf(start, end));
  reportPortMarkers(code, report);
  links.addCode(code, module);
  return module;
}

export function summaryOf(
  { path, text }: Source,
  module: ModuleFacts,
): Pick<UnitSummary, "ambient" | "awaitsAtTopLevel"> {
  return {
    ambient: isAmbient(text) ? path : undefined,
    awaitsAtTopLevel: module.awaitsAtTopLevel || undefined,
  };
}

export function isAmbient(text: string): boolean {
  return /\bdeclare\s+(global|module)\b/.test(text);
}
