import { existsSync, readdirSync, readFileSync } from "node:fs";
import { dirname, relative, resolve, sep } from "node:path";
import { decode } from "../site/decode.js";
import { markupKindOf } from "../site/paths.js";

/** The folder of the site that an existing file belongs to. A site needs no file that marks its top, so this reads the signs. */
function siteFolderOf(file: string, workingFolder: string): string {
  const folders = [dirname(file)];
  while (dirname(folders.at(-1)!) !== folders.at(-1)) folders.push(dirname(folders.at(-1)!));
  const namesIn = (folder: string): string[] => {
    try {
      return readdirSync(folder).map((name) => name.toLowerCase());
    } catch {
      return [];
    }
  };

  const marked = folders.find((folder) =>
    namesIn(folder).some((name) => /^(\.aspxc|app_code|global\.asax)$/.test(name)),
  );
  if (marked !== undefined) return marked;
  const fromTop = /<%\s*@[^%]*["']~[/\\]([^/\\"']+)/.exec(decode(readFileSync(file)).text)?.[1].toLowerCase();
  const pointedAt = fromTop === undefined ? undefined : folders.find((folder) => namesIn(folder).includes(fromTop));
  if (pointedAt !== undefined) return pointedAt;

  const holdsSiteFiles = (folder: string): boolean =>
    namesIn(folder).some((name) => name === "web.config" || markupKindOf(name));
  const below = folders.filter((folder) => (folder + sep).startsWith(workingFolder + sep));
  const firstWithout = folders.findIndex((folder) => !holdsSiteFiles(folder));
  return below.findLast(holdsSiteFiles) ?? folders[firstWithout < 1 ? 0 : firstWithout - 1];
}

/** `written` may be relative to the working folder, or be a path in the site in any letter case. */
export function locate(
  written: string,
  site: string | undefined,
  workingFolder: string,
): { site: string; path: string } {
  const slashed = written.replaceAll("\\", "/");
  const file = resolve(workingFolder, slashed);
  const folder =
    site === undefined
      ? existsSync(file)
        ? siteFolderOf(file, workingFolder)
        : workingFolder
      : resolve(workingFolder, site);
  const isInside = existsSync(file) && file.startsWith(folder + sep);
  return {
    site: folder,
    path: isInside ? relative(folder, file).replaceAll(sep, "/") : slashed.replace(/^[~.]?\/+/, ""),
  };
}
