// The last step of every unit that has code: TypeScript to a module of the output, with its source map.
import { transformSync } from "oxc-transform";
import { syntaxError } from "../../diagnostics/catalogue/code.js";
import type { Report } from "../../diagnostics/diagnostic.js";
import type { MappedCode } from "../../emit/mapped-code.js";
import { mapToOrigins } from "../../emit/source-map.js";
import { quote } from "../../emit/writer.js";
import { importsIn } from "../../script/module-facts.js";
import { firstSyntaxMistake, parseScript } from "../../script/parse-script.js";
import type { Knowledge } from "../../site/knowledge.js";
import { nameOf, relativeSpecifier } from "../../site/paths.js";
import type { Source } from "../../site/source.js";
import { modulePathOf } from "../output/layout.js";
import type { Links } from "./links.js";
import type { OutputFiles } from "./unit.js";

export interface ModuleToWrite {
  /** The unit's main file. */
  readonly source: Source;
  readonly code: MappedCode;
  readonly links: Links;
  /** A last change to the JavaScript, which must keep its lines. */
  readonly finish?: (script: string) => string;
}

export function writeJavaScript(
  { source, code, links, finish }: ModuleToWrite,
  known: Knowledge,
  report: Report,
): OutputFiles {
  const sourceOf = (file: string): Source => known.site.read(file)!;
  const lang = /\.m?js$/i.test(source.path) ? "js" : "ts";
  const stripped = transformSync(`module.${lang}`, code.text, { lang, sourceType: "module", sourcemap: true });
  const mistake = firstSyntaxMistake(stripped.errors.filter(({ severity }) => (severity as string) === "Error"));
  if (mistake) {
    // The transformer counts in bytes.
    const offset = Buffer.from(code.text).toString("utf8", 0, mistake.start).length;
    const origin = code.origins.findLast(
      ({ generatedStart, generatedEnd }) => generatedStart <= offset && offset < generatedEnd,
    );
    const start = origin ? origin.start + (origin.verbatim ? offset - origin.generatedStart : 0) : 0;
    report(syntaxError(mistake.message), (origin ? sourceOf(origin.file) : source).span(start));
    return {};
  }

  const path = modulePathOf(source.path);
  const script = respellImports(finish ? finish(stripped.code) : stripped.code, links);
  const { sources, mappings } = mapToOrigins(stripped.map!.mappings, code, sourceOf);
  const map = {
    version: 3,
    // These lead to the real files when the output folder is directly in the site, as it is by default.
    sources: sources.map((each) => relativeSpecifier(`:/${path}`, each.path).replace(/[%#?]/g, encodeURIComponent)),
    sourcesContent: sources.map(({ text }) => text),
    names: [],
    mappings,
  };
  return {
    [path]: `${script}//# sourceMappingURL=${encodeURIComponent(nameOf(path))}.map\n`,
    [`${path}.map`]: JSON.stringify(map),
  };
}

function respellImports(script: string, { specifiers }: Links): string {
  let respelled = "";
  let from = 0;
  for (const { specifier, start, end } of importsIn(parseScript(script, "js"), script)) {
    const target = specifiers.get(specifier);
    if (target === undefined) continue;
    // Node wants to be told that a file is JSON, where TypeScript does not.
    const attribute = !/\.json$/i.test(target)
      ? ""
      : script[end] === ";"
        ? ' with { type: "json" }'
        : script[end] === ")"
          ? ', { with: { type: "json" } }'
          : "";
    respelled += script.slice(from, start) + quote(target) + attribute;
    from = end;
  }
  return respelled + script.slice(from);
}
