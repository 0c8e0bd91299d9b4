import { existsSync, mkdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import type { Cache, CacheIndex } from "../build/cache.js";
import { checkedPathOf } from "../check/checker.js";
import { markupKindOf } from "../site/paths.js";
import { scanFolder } from "../site/scan.js";
import { declarationsFolder, madeUpFolder, settingsFiles } from "./settings-files.js";

/** What a build leaves behind. */
export interface Compilation {
  readonly index: CacheIndex;
  /** The module that the checker reads, for each unit that has just been compiled. */
  readonly checkedTexts: ReadonlyMap<string, string>;
  /** Has the modules of the other units, for when their declarations have gone missing. */
  readonly cache: Cache;
}

// Errors in markup belong at their place in the markup, where the build and the content mapper show them.
const heading = "// @ts-nocheck\n";

/** The module that the checker reads for a markup file, or nothing where the one on disk will do. */
type TextOf = (path: string, isOnDisk: boolean) => string | undefined;

/** The markup files that have a class. */
export function filesToDeclare(units: CacheIndex["units"]): string[] {
  return Object.keys(units)
    .filter((path) => markupKindOf(path) && units[path].summary.className)
    .sort();
}

/** Keeps in the site's `.aspxc` what an editor needs to see each class with its controls, as the build does. */
export function keepEditorFiles(site: string, { index, checkedTexts, cache }: Compilation): void {
  const cached = (path: string): string | undefined => cache.get(index.units[path].artifact).checked?.code.text;
  writeEditorFiles(
    site,
    index.outcome!.declaredFiles,
    (path, isOnDisk) => checkedTexts.get(path) ?? (isOnDisk ? undefined : cached(path)),
  );
}

export function writeEditorFiles(site: string, markupFiles: readonly string[], textOf: TextOf): void {
  const folder = join(site, ".aspxc");
  unlessReadOnly(() => {
    keepDeclarations(join(folder, declarationsFolder), markupFiles, textOf);
    for (const [path, text] of settingsFiles(site, markupFiles)) writeIfChanged(join(folder, path), text);
  });
}

/** `modules` are those of `madeUpModules`. */
export function writeMadeUpModules(site: string, modules: ReadonlyMap<string, string>): void {
  const folder = join(site, ".aspxc", madeUpFolder);
  unlessReadOnly(() => {
    for (const [path, text] of modules) writeIfChanged(join(folder, path), text);
    for (const path of scanFolder(folder).files) {
      if (path.endsWith(".ts") && !modules.has(path)) rmSync(join(folder, path), { force: true });
    }
  });
}

/** A read-only site still builds. */
function unlessReadOnly(write: () => void): void {
  try {
    write();
  } catch (error) {
    if (!(error instanceof Error && "syscall" in error)) throw error;
  }
}

function keepDeclarations(folder: string, markupFiles: readonly string[], textOf: TextOf): void {
  mkdirSync(folder, { recursive: true });
  const present = new Set(scanFolder(folder).files);
  const wanted = new Set(markupFiles.map(checkedPathOf));
  for (const path of present) {
    if (path.endsWith(checkedPathOf("")) && !wanted.has(path)) rmSync(join(folder, path), { force: true });
  }
  for (const path of markupFiles) {
    const text = textOf(path, present.has(checkedPathOf(path)));
    if (text !== undefined) writeIfChanged(join(folder, checkedPathOf(path)), heading + text);
  }
}

/** An editor reads again whatever is written, and a watcher wakes. */
function writeIfChanged(file: string, text: string): void {
  if (!existsSync(file)) mkdirSync(dirname(file), { recursive: true });
  else if (readFileSync(file, "utf8") === text) return;
  writeFileSync(file, text);
}
