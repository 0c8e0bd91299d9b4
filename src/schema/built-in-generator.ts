import { existsSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { BUILT_IN, builtInPath, type BuiltInTable } from "./built-in.js";
import { RUNTIME } from "./model.js";
import { ModuleCache } from "./module-cache.js";
import { Modules } from "./modules.js";
import type { ModuleSummary } from "./summary/module-summary.js";
import { summarize } from "./summary/summarize.js";

const ENTRIES = [RUNTIME, "aspxc/dotnet"];
const NO_SITE = { find: () => undefined, read: () => undefined, readBytes: () => undefined, list: () => [] };

/** Summarizes the runtime's sources in `folder`. */
export function generateBuiltInTable(folder: string): BuiltInTable {
  const modules = summarizeRuntime(folder);
  const classes: Record<string, readonly [string, string]> = {};
  const named = new Set<object>();

  // Exported classes go first, so that each keeps the name that users know it by.
  const graph = new Modules(NO_SITE, new ModuleCache(), { modules, classes });
  const exported = ENTRIES.map((entry) => builtInPath("", entry)).flatMap((entry) =>
    [...graph.exportedNames(entry).keys()].map((name) => ({ name, found: graph.exported(entry, [name], "types") })),
  );
  const all = Object.entries(modules).flatMap(([module, { types }]) =>
    Object.entries(types).map(([name, declaration]) => ({ name, found: { module, name, declaration } })),
  );
  for (const { name, found } of [...exported, ...all]) {
    if (found?.declaration.is !== "class" || named.has(found.declaration)) continue;
    named.add(found.declaration);
    let unique = name;
    for (let count = 2; Object.hasOwn(classes, unique); count++) unique = `${name}$${count}`;
    classes[unique] = [found.module, found.name];
  }
  return { modules, classes };
}

function summarizeRuntime(folder: string): Record<string, ModuleSummary> {
  const modules: Record<string, ModuleSummary> = {};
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
