import { readFileSync } from "node:fs";
import { join, posix } from "node:path";
import { packageFolder } from "../installation.js";
import type { SiteReader } from "../site/site-reader.js";
import type { Export } from "./model.js";
import type { ModuleSummary } from "./summary/module-summary.js";

/** The runtime's declarations, summarized when the package is built. */
export interface BuiltInTable extends BuiltInIndex {
  /** `module` is a `builtInPath`. */
  summaryOf(module: string): ModuleSummary | undefined;
}

/** The first line of the table's file. Each later line is one module's summary, parsed only if a site needs it. */
export interface BuiltInIndex {
  /** In the order of their lines. */
  readonly modules: readonly string[];
  /** The module and local name of each class, by its name in a `ClassRef`. */
  readonly classes: Readonly<Record<string, readonly [module: string, name: string]>>;
  /** By entry, such as "aspxc/runtime". */
  readonly exports: Readonly<Record<string, readonly Export[]>>;
}

/** No file of a site has a path that starts with this. */
export const BUILT_IN = "aspxc:";

/** For reading the built-in classes alone. */
export const NO_SITE: SiteReader = {
  find: () => undefined,
  read: () => undefined,
  readBytes: () => undefined,
  list: () => [],
};

let table: BuiltInTable | undefined;

export function builtInTable(): BuiltInTable {
  return (table ??= parseTable(readFileSync(join(packageFolder, "dist", "schemas.jsonl"), "utf8")));
}

function parseTable(text: string): BuiltInTable {
  const [first, ...lines] = text.split("\n");
  const index = JSON.parse(first) as BuiltInIndex;
  const summaries = new Map<string, ModuleSummary | undefined>();
  return {
    ...index,
    summaryOf(module) {
      if (!summaries.has(module)) {
        const line = lines[index.modules.indexOf(module)] as string | undefined;
        summaries.set(module, line === undefined ? undefined : (JSON.parse(line) as ModuleSummary));
      }
      return summaries.get(module);
    },
  };
}

/** The built-in module that `specifier` names: "aspxc/runtime" from anywhere, or a relative path from another one. */
export function builtInPath(from: string, specifier: string): string {
  if (specifier.startsWith(BUILT_IN)) return specifier;
  if (specifier.startsWith(".")) return BUILT_IN + posix.join(posix.dirname(from.slice(BUILT_IN.length)), specifier);
  return BUILT_IN + (specifier === "aspxc/runtime" ? "index.js" : `${specifier.replace(/^aspxc\//, "")}.js`);
}
