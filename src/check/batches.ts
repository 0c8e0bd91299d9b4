import { folderOf } from "../site/paths.js";
import { checkedPathOf, type CheckJob } from "./checker.js";
import { ImportGraph } from "./import-graph.js";
import type { Batch } from "./protocol.js";

/** Large enough to spread the cost of a new program, small enough to keep TypeScript's memory level. */
const batchSize = 250;

/** Splits a job into programs. Files with different `CompilerOptions` cannot share one. */
export function* batchesOf(job: CheckJob): Generator<Batch> {
  const graph = new ImportGraph(job);
  const tsconfig = job.site.find("tsconfig.json");
  const moduleOf = (path: string): string => (job.markup.has(path) ? checkedPathOf(path) : path);

  for (const [switches, paths] of groupBySwitches(job)) {
    for (let start = 0; start < paths.length; start += batchSize) {
      const wanted = paths.slice(start, start + batchSize).map((path) => ({ path, module: moduleOf(path) }));
      const modules = graph.reachedFrom([...job.ambient, ...wanted.map((file) => file.module)]);
      yield {
        wanted,
        texts: new Map(modules.map(({ path, text }) => [path, text])),
        imports: modules.flatMap(({ path, imports }) =>
          [...imports].map(([specifier, target]) => ({ folder: folderOf(path), specifier, target })),
        ),
        tsconfig,
        switches,
      };
    }
  }
}

function groupBySwitches({ markup, wanted }: CheckJob): Map<string, string[]> {
  const switchesOf = new Map<string, string>();
  for (const [path, { compilerOptions, codeFile }] of markup) {
    if (!compilerOptions) continue;
    switchesOf.set(path, compilerOptions);
    if (codeFile) switchesOf.set(codeFile, compilerOptions);
  }
  const groups = new Map<string, string[]>();
  // Sorting puts a page beside its code-behind, so that both are read once.
  for (const path of wanted.toSorted()) {
    const switches = switchesOf.get(path) ?? "";
    const group = groups.get(switches);
    if (group) group.push(path);
    else groups.set(switches, [path]);
  }
  return groups;
}
