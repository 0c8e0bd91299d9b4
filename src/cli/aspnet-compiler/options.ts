import { readdirSync, statSync } from "node:fs";
import { join, posix, resolve, sep } from "node:path";
import type { BuildOptions } from "../../build/engine.js";
import { CannotRun } from "../../diagnostics/diagnostic.js";
import { pathKey } from "../../site/paths.js";
import { parseBase } from "../options.js";
import { UsageError, type CommandLine } from "./switches.js";

const needTarget = { u: 1007, f: 1008, d: 1009, keyfile: 1017, keycontainer: 1017, fixednames: 1019 };

export function buildOptionsOf({ switches, target }: CommandLine): BuildOptions {
  const virtualPath = switches.get("v")?.at(-1);
  if (switches.has("m")) {
    const code = virtualPath === undefined && switches.has("p") ? 1006 : 1005;
    throw new UsageError(code, "-m has no meaning here, as there is no IIS metabase. Use -v and -p.");
  }
  if (virtualPath === undefined) throw new UsageError(1005, "-v is required: give the virtual path, such as -v /.");
  for (const [name, code] of Object.entries(needTarget)) {
    if (switches.has(name) && target === undefined) throw new UsageError(code, `-${name} needs a target folder.`);
  }

  const base = baseOf(virtualPath);
  const site = localPath(switches.get("p")?.at(-1) ?? ".");
  if (!isFolder(site)) throw new UsageError(1003, `The folder '${site}' does not exist.`);
  const output = target === undefined ? join(site, "dist") : localPath(target);
  if (target !== undefined && !switches.has("f") && isFolder(output) && readdirSync(output).length > 0) {
    throw new CannotRun("The target folder is not empty. Empty it, choose another, or add -f.");
  }
  return {
    site,
    output,
    write: target !== undefined,
    typeCheck: true,
    force: switches.has("c"),
    only: [],
    exclude: (switches.get("x") ?? []).map((folder) => globOf(folder, base)),
    base,
    markupOnly: false,
    silenced: [],
    warningsAsErrors: false,
  };
}

function baseOf(virtualPath: string): string {
  try {
    return parseBase(virtualPath);
  } catch {
    throw new UsageError(1011, `'${virtualPath}' is not a valid virtual path.`);
  }
}

/** Scripts that were written for Windows have backslashes. */
function localPath(path: string): string {
  return resolve(path.replaceAll("\\", sep));
}

function isFolder(path: string): boolean {
  return statSync(path, { throwIfNoEntry: false })?.isDirectory() ?? false;
}

function globOf(virtualFolder: string, base: string): string {
  const path = posix.resolve(base, virtualFolder.replaceAll("\\", "/").replace(/^~\/?/, ""));
  const root = posix.join(base, "/");
  if (!pathKey(path).startsWith(pathKey(root))) {
    throw new UsageError(1011, `'${virtualFolder}' is not a folder of the application at '${base}'.`);
  }
  return `${path.slice(root.length).replace(/[()[{*?|]/g, "[$&]")}/**`;
}
