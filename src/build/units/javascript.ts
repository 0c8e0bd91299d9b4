import { place } from "../../diagnostics/diagnostic.js";
import type { DecoratorOptions } from "../../script/strip-types.js";
import { fact, type Knowledge } from "../../site/knowledge.js";
import { readTsconfig } from "../../site/tsconfig.js";
import type { ScriptJob } from "../scripts/job.js";
import type { Links } from "./links.js";

const decoratorOptions = fact("decorator options", ({ site }): DecoratorOptions => {
  const { experimentalDecorators = false, emitDecoratorMetadata = false } = readTsconfig(site);
  return { experimentalDecorators, emitDecoratorMetadata };
});

/** Gathers all that writing a module needs to know of the site. */
export function scriptJob(
  module: Pick<ScriptJob, "path" | "merge" | "code" | "hiding">,
  { targets, doubts }: Links,
  known: Knowledge,
): ScriptJob {
  const files = new Set([module.path, module.merge?.codeBehind.path ?? module.path]);
  for (const { file } of module.code.origins) files.add(file);
  return {
    ...module,
    sources: new Map([...files].map((file) => [file, known.site.read(file)!.text])),
    targets,
    doubts: new Map([...doubts].map(([specifier, [problem, at]]) => [specifier, place(problem, at)])),
    decorators: known.ask(decoratorOptions),
  };
}
