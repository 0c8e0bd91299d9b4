// The last step of every unit that has code: TypeScript to a module of the output, with its source map.
import { syntaxError } from "../../diagnostics/catalogue/code.js";
import type { Report } from "../../diagnostics/diagnostic.js";
import type { MappedCode } from "../../emit/mapped-code.js";
import { mapToOrigins } from "../../emit/source-map.js";
import { importsInScript } from "../../script/module-facts.js";
import { stripTypes, type DecoratorOptions } from "../../script/strip-types.js";
import { fact, type Knowledge } from "../../site/knowledge.js";
import { nameOf, relativeSpecifier } from "../../site/paths.js";
import type { Source } from "../../site/source.js";
import { readTsconfig } from "../../site/tsconfig.js";
import { modulePathOf } from "../output/layout.js";
import type { Links } from "./links.js";
import { respellImports } from "./respell-imports.js";
import type { OutputFiles } from "./unit.js";

export interface ModuleToWrite {
  /** The unit's main file. */
  readonly source: Source;
  readonly code: MappedCode;
  readonly links: Links;
  /** A last change to the JavaScript, which must keep its lines. */
  readonly finish?: (script: string) => string;
}

const decoratorOptions = fact("decorator options", ({ site }): DecoratorOptions => {
  const { experimentalDecorators = false, emitDecoratorMetadata = false } = readTsconfig(site);
  return { experimentalDecorators, emitDecoratorMetadata };
});

export function writeJavaScript(
  { source, code, links, finish }: ModuleToWrite,
  known: Knowledge,
  report: Report,
): OutputFiles {
  const sourceOf = (file: string): Source => known.site.read(file)!;
  const lang = /\.m?js$/i.test(source.path) ? "js" : "ts";
  const stripped = stripTypes(code.text, lang, () => known.ask(decoratorOptions));
  if ("mistake" in stripped) {
    const { message, start: offset } = stripped.mistake;
    const origin = code.origins.findLast(
      ({ generatedStart, generatedEnd }) => generatedStart <= offset && offset < generatedEnd,
    );
    const start = origin ? origin.start + (origin.verbatim ? offset - origin.generatedStart : 0) : 0;
    report(syntaxError(message), (origin ? sourceOf(origin.file) : source).span(start));
    return {};
  }

  if (links.hasDoubts) reportDoubtsThatRemain(stripped.script, links, report);

  const path = modulePathOf(source.path);
  const { script, preamble } = respellImports(finish ? finish(stripped.script) : stripped.script, links.targets);
  const { sources, mappings } = mapToOrigins(stripped.mappings, code, sourceOf);
  const map = {
    version: 3,
    // These lead to the real files when the output folder is directly in the site, as it is by default.
    sources: sources.map((each) => relativeSpecifier(`:/${path}`, each.path).replace(/[%#?]/g, encodeURIComponent)),
    sourcesContent: sources.map(({ text }) => text),
    names: [],
    mappings: (preamble && ";") + mappings,
  };
  return {
    [path]: `${preamble}${script.replace(/^#!/, "//")}//# sourceMappingURL=${encodeURIComponent(nameOf(path))}.map\n`,
    [`${path}.map`]: JSON.stringify(map),
  };
}

function reportDoubtsThatRemain(script: string, { doubts }: Links, report: Report): void {
  for (const specifier of new Set(importsInScript(script).map((use) => use.specifier))) {
    const doubt = doubts.get(specifier);
    if (doubt) report(...doubt);
  }
}
