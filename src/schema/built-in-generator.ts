import { existsSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { BUILT_IN, builtInPath, type BuiltInIndex, NO_SITE } from "./built-in.js";
import { RUNTIME } from "./model.js";
import { ModuleCache } from "./module-cache.js";
import { Modules } from "./modules.js";
import type { Link, ModuleSummary } from "./summary/module-summary.js";
import { summarize } from "./summary/summarize.js";

const ENTRIES = [RUNTIME, "aspxc/dotnet"];

type Summaries = Record<string, ModuleSummary>;

/** The text of the built-in table, from the runtime's sources in `folder`. */
export function generateBuiltInTable(folder: string): string {
  const modules = summarizeRuntime(folder);
  const classes = nameClasses(modules);
  const graph = graphOf(modules, classes);
  const exports = Object.fromEntries(ENTRIES.map((entry) => [entry, graph.exportsOf(builtInPath("", entry))]));
  for (const entry of ENTRIES.map((each) => builtInPath("", each)))
    modules[entry] = withShortcuts(entry, modules[entry], graph);
  const index: BuiltInIndex = { modules: Object.keys(modules), classes, exports };
  return [index, ...Object.values(modules)].map((line) => JSON.stringify(line)).join("\n");
}

function graphOf(modules: Summaries, classes: BuiltInIndex["classes"]): Modules {
  const summaryOf = (module: string): ModuleSummary | undefined => modules[module];
  return new Modules(NO_SITE, new ModuleCache(), { modules: Object.keys(modules), classes, exports: {}, summaryOf });
}

/** Gives each class a name of its own. Exported classes go first, and so keep the names that users know. */
function nameClasses(modules: Summaries): BuiltInIndex["classes"] {
  const graph = graphOf(modules, {});
  const exported = ENTRIES.map((entry) => builtInPath("", entry)).flatMap((entry) =>
    [...graph.exportedNames(entry).keys()].map((name) => ({ name, found: graph.exported(entry, [name], "types") })),
  );
  const all = Object.entries(modules).flatMap(([module, { types }]) =>
    Object.entries(types).map(([name, declaration]) => ({ name, found: { module, name, declaration } })),
  );
  const classes: Record<string, readonly [string, string]> = {};
  const named = new Set<object>();
  for (const { name, found } of [...exported, ...all]) {
    if (found?.declaration.is !== "class" || named.has(found.declaration)) continue;
    named.add(found.declaration);
    let unique = name;
    for (let count = 2; Object.hasOwn(classes, unique); count++) unique = `${name}$${count}`;
    classes[unique] = [found.module, found.name];
  }
  return classes;
}

/** Points each export straight at its declaration, so that a reader loads no module in between. */
function withShortcuts(entry: string, summary: ModuleSummary, graph: Modules): ModuleSummary {
  const exports = [...graph.exportedNames(entry)].map(([name, link]): [string, Link] => {
    const found = graph.exported(entry, [name], "types") ?? graph.exported(entry, [name], "values");
    const isExported = found && graph.exportedNames(found.module).get(found.name)?.path[0] === found.name;
    return [name, isExported && found.module !== entry ? { ...link, from: found.module, path: [found.name] } : link];
  });
  return { ...summary, exports: Object.fromEntries(exports), exportsAll: [] };
}

function summarizeRuntime(folder: string): Summaries {
  const modules: Summaries = {};
  const reached = new Set(ENTRIES.map((entry) => builtInPath("", entry)));
  for (const module of reached) {
    const file = join(folder, module.slice(BUILT_IN.length).replace(/\.js$/, ".ts"));
    if (!existsSync(file)) continue;
    const summary = (modules[module] = summarize(file, readFileSync(file, "utf8"), { publicOnly: true }));
    for (const link of [...Object.values(summary.types), ...Object.values(summary.exports), ...summary.exportsAll]) {
      if (link.is === "link" && link.from?.startsWith(".")) reached.add(builtInPath(module, link.from));
    }
  }
  return modules;
}
