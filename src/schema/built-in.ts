import { readFileSync } from "node:fs";
import { join, posix } from "node:path";
import { packageFolder } from "../installation.js";
import type { ModuleSummary } from "./summary/module-summary.js";

/** The runtime's declarations, summarized when the package is built. */
export interface BuiltInTable {
  /** By `builtInPath`. */
  readonly modules: Readonly<Record<string, ModuleSummary>>;
  /** The module and local name of each class, by its name in a `ClassRef`. */
  readonly classes: Readonly<Record<string, readonly [module: string, name: string]>>;
}

/** No file of a site has a path that starts with this. */
export const BUILT_IN = "aspxc:";

let table: BuiltInTable | undefined;

export function builtInTable(): BuiltInTable {
  return (table ??= JSON.parse(readFileSync(join(packageFolder, "dist", "schemas.json"), "utf8")) as BuiltInTable);
}

/** The built-in module that `specifier` names: "aspxc/runtime" from anywhere, or a relative path from another one. */
export function builtInPath(from: string, specifier: string): string {
  if (specifier.startsWith(".")) return BUILT_IN + posix.join(posix.dirname(from.slice(BUILT_IN.length)), specifier);
  return BUILT_IN + (specifier === "aspxc/runtime" ? "index.js" : `${specifier.replace(/^aspxc\//, "")}.js`);
}
