import { readdirSync, realpathSync, statSync, type Dirent } from "node:fs";
import { join, sep } from "node:path";
import { compareText } from "./paths.js";

export interface Listing {
  /** Relative, with `/`, sorted. */
  readonly files: readonly string[];
  readonly folders: readonly string[];
}

/** Never part of a site, wherever it stands. */
export function isIgnoredName(name: string, isFolder: boolean): boolean {
  return name.startsWith(".") || (isFolder && /^(node_modules|obj)$/i.test(name));
}

/** Lists a folder at all depths, but for `output` and any other folder that aspxc has written. */
export function scanFolder(root: string, output?: string): Listing {
  const files: string[] = [];
  const folders: string[] = [];

  function visit(folder: string, prefix: string, followed: readonly string[]): void {
    const entries = entriesOf(folder);
    if (prefix !== "") {
      if (folder === output || looksLikeOutput(entries.map(({ name }) => name))) return;
      folders.push(prefix.slice(0, -1));
    }
    for (const entry of entries) {
      const kind = entry.isSymbolicLink() ? targetOf(join(folder, entry.name)) : entry;
      if (!kind || isIgnoredName(entry.name, kind.isDirectory())) continue;
      if (kind.isFile()) files.push(prefix + entry.name);
      else if (!kind.isDirectory()) continue;
      else if (!entry.isSymbolicLink()) visit(join(folder, entry.name), `${prefix}${entry.name}/`, followed);
      else {
        const target = realpathSync(join(folder, entry.name));
        const around = [...followed, realpathSync(folder)];
        const leadsBack = around.some((each) => (each + sep).startsWith(target + sep));
        if (!leadsBack) visit(target, `${prefix}${entry.name}/`, around);
      }
    }
  }

  visit(root, "", []);
  return { files: files.sort(compareText), folders: folders.sort(compareText) };
}

/** The name of the folder in which a build gathers its files before it moves them into the output. */
export const STAGING_FOLDER = ".aspxc-staging";

export function looksLikeOutput(names: readonly string[]): boolean {
  return names.includes(STAGING_FOLDER) || ["site.json", "server.js", "runtime"].every((name) => names.includes(name));
}

function entriesOf(folder: string): Dirent[] {
  try {
    return readdirSync(folder, { withFileTypes: true });
  } catch (error) {
    // It was deleted while its parent was being listed.
    if ((error as NodeJS.ErrnoException).code === "ENOENT") return [];
    throw error;
  }
}

function targetOf(link: string): Pick<Dirent, "isFile" | "isDirectory"> | undefined {
  try {
    return statSync(link);
  } catch {
    return undefined;
  }
}
