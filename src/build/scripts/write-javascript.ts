// TypeScript to a module of the output, with its source map.
import { syntaxError } from "../../diagnostics/catalogue/code.js";
import { place } from "../../diagnostics/diagnostic.js";
import { renameHidingFields } from "../../emit/hidden-members.js";
import type { MappedCode } from "../../emit/mapped-code.js";
import { mergeMembers } from "../../emit/merge.js";
import { mapToOrigins } from "../../emit/source-map.js";
import { joinCode } from "../../emit/writer.js";
import { importsInScript } from "../../script/module-facts.js";
import { stripTypes } from "../../script/strip-types.js";
import { nameOf, relativeSpecifier } from "../../site/paths.js";
import { Source } from "../../site/source.js";
import { modulePathOf } from "../output/layout.js";
import { unlessTooDeep } from "../too-deep.js";
import type { Generated, ModuleText, ScriptJob } from "./job.js";
import { respellImports } from "./respell-imports.js";

export function wholeModule({ merge, code }: ModuleText): MappedCode {
  return merge ? joinCode(mergeMembers(merge), merge.codeBehind.text.endsWith("\n") ? "\n" : "\n\n", code) : code;
}

export function writeJavaScript(job: ScriptJob): Generated {
  return unlessTooDeep(
    job.path,
    () => generate(job),
    (error) => ({ diagnostics: [error] }),
  );
}

function generate(job: ScriptJob): Generated {
  const { doubts, hiding } = job;
  const code = wholeModule(job);
  const sourceOf = (file: string): Source => new Source(file, job.sources.get(file)!);
  const stripped = stripTypes(code.text, /\.m?js$/i.test(job.path) ? "js" : "ts", job.decorators);
  if ("mistake" in stripped) {
    const { message, start: offset } = stripped.mistake;
    const origin = code.origins.findLast(
      ({ generatedStart, generatedEnd }) => generatedStart <= offset && offset < generatedEnd,
    );
    const start = origin ? origin.start + (origin.verbatim ? offset - origin.generatedStart : 0) : 0;
    return { files: {}, diagnostics: [place(syntaxError(message), sourceOf(origin?.file ?? job.path).span(start))] };
  }

  const path = modulePathOf(job.path);
  const renamed = hiding ? renameHidingFields(stripped.script, hiding.classNames, hiding.fields) : stripped.script;
  const { script, preamble } = respellImports(renamed, job.targets);
  const { sources, mappings } = mapToOrigins(stripped.mappings, code, sourceOf);
  const map = {
    version: 3,
    // These lead to the real files when the output folder is directly in the site, as it is by default.
    sources: sources.map((each) => relativeSpecifier(`:/${path}`, each.path).replace(/[%#?]/g, encodeURIComponent)),
    sourcesContent: sources.map(({ text }) => text),
    names: [],
    mappings: (preamble && ";") + mappings,
  };
  const remaining = doubts.size > 0 ? importsInScript(stripped.script) : [];
  return {
    files: {
      [path]: `${preamble}${script.replace(/^#!/, "//")}//# sourceMappingURL=${encodeURIComponent(nameOf(path))}.map\n`,
      [`${path}.map`]: JSON.stringify(map),
    },
    diagnostics: remaining.flatMap(({ specifier }) => doubts.get(specifier) ?? []),
  };
}
