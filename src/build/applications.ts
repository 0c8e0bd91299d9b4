// A repository may hold several web projects. Each has its own `~/` and Web.config, so each is checked by itself.
import { readFileSync, statSync } from "node:fs";
import { join } from "node:path";
import { inReportOrder } from "../diagnostics/diagnostic.js";
import { compareText, extensionOf, folderOf, isInFolder, markupKindOf, nameOf, pathKey } from "../site/paths.js";
import { scanFolder } from "../site/scan.js";
import { addUp } from "./control-table.js";
import { oncePerCause } from "./markup-only.js";
import type { BuildOptions } from "./options.js";
import { Selection } from "./selection.js";
import type { BuildResult } from "./summary.js";

type Check = (options: BuildOptions) => Promise<BuildResult>;

/** Checks the folder as one site if it is one, and else each application in it. Paths stay relative to the folder. */
export async function checkApplications(options: BuildOptions, check: Check): Promise<BuildResult> {
  if (!statSync(options.site, { throwIfNoEntry: false })?.isDirectory()) return check(options);
  const { files } = scanFolder(options.site, options.output);
  const roots = applicationsAmong(files, options.site);
  if (roots.length === 0) return check(options);
  const rootOf = (path: string): string => roots.find((root) => isInFolder(path, root)) ?? "";
  const selection = new Selection(options);
  const pages = files.filter(
    (path) => (markupKindOf(path) || extensionOf(path) === ".ashx") && selection.includes(path),
  );
  const folders = [...new Set(pages.map(rootOf))];
  if (folders.length === 0) throw selection.nothingFound();

  const results: BuildResult[] = [];
  for (const folder of folders) {
    const outer = (path: string): string => (folder ? `${folder}/${path}` : path);
    const part = { prefix: outer(""), without: folder ? [] : roots };
    const result = await check({ ...options, site: join(options.site, folder), part });
    results.push({
      ...result,
      compiled: result.compiled.map(outer),
      reasons: new Map([...result.reasons].map(([path, reason]) => [outer(path), reason])),
      diagnostics: result.diagnostics
        .map((each) => ({ ...each, file: outer(each.file) }))
        .filter(({ file }) => folder !== "" || rootOf(file) === ""),
    });
  }
  return {
    applications: folders.map((folder) => folder || "."),
    diagnostics: oncePerCause(inReportOrder(results.flatMap(({ diagnostics }) => diagnostics))),
    compiled: results.flatMap(({ compiled }) => compiled).sort(compareText),
    unchanged: 0,
    removed: [],
    reasons: new Map(results.flatMap(({ reasons }) => [...reasons])),
    controls: addUp(results.flatMap(({ controls = [] }) => controls)),
    ms: results.reduce((sum, { ms }) => sum + ms, 0),
  };
}

/** The outermost folders below the top that are applications. None if the top looks like a site itself. */
function applicationsAmong(files: readonly string[], top: string): string[] {
  const isConfiguration = (path: string): boolean => pathKey(nameOf(path)) === "web.config";
  const marksRoot = (path: string): boolean => /^global\.asax$|\.(cs|vb)proj$/i.test(nameOf(path));
  const atTop = files.filter((path) => folderOf(path) === "");
  if (atTop.some((path) => marksRoot(path) || isConfiguration(path) || markupKindOf(path))) return [];

  // A Web Site project has no project file, but has settings that a folder inside a site does not.
  const configuresRoot = (path: string): boolean =>
    isConfiguration(path) && /<(compilation|authentication|sessionState)\b/.test(readFileSync(join(top, path), "utf8"));
  const folders = new Set(
    files.flatMap((path) => {
      if (marksRoot(path) || configuresRoot(path)) return folderOf(path);
      return /^(.*?)\/?(?<![^/])App_(Code|Data|Themes|GlobalResources)\//i.exec(path)?.[1] ?? [];
    }),
  );
  if (folders.has("")) return [];
  return [...folders].filter((folder) => ![...folders].some((other) => isInFolder(folder, other)));
}
