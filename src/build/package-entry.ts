// What Node loads for an import of a package. TypeScript looks only at the types, and is more forgiving about the name.
import { posix } from "node:path";
import { exports as exportsOf } from "resolve.exports";
import { fact, type Knowledge } from "../site/knowledge.js";
import { folderOf } from "../site/paths.js";
import { readPackageJson } from "./packages.js";

export interface PackageEntry {
  readonly format: "module" | "commonjs" | "json" | "typescript";
  /** What must follow the package's name: "/debounce.js" where "/debounce" was written. */
  readonly subpath: string;
}

const entries = fact("entry of", (known, subject): PackageEntry | undefined => {
  const [folder, subpath] = subject.split("\n");
  const manifest = readPackageJson(known, `${folder}/package.json`);
  const file = manifest.exports
    ? exportedFile(known, folder, subpath)
    : subpath === ""
      ? mainFile(known, folder)
      : (findFile(known, folder + subpath) ?? mainFile(known, folder + subpath));
  if (file === undefined) return undefined;
  const isSpelledOut = manifest.exports || subpath === "";
  return { format: formatOf(known, file, folder), subpath: isSpelledOut ? subpath : file.slice(folder.length) };
});

/** `subpath` is "" or starts with a slash. Gives nothing when the package has no code of that name. */
export function packageEntry(known: Knowledge, folder: string, subpath: string): PackageEntry | undefined {
  return known.ask(entries, `${folder}\n${subpath}`);
}

function exportedFile(known: Knowledge, folder: string, subpath: string): string | undefined {
  const manifest = { name: "", ...readPackageJson(known, `${folder}/package.json`) };
  let target: string | undefined;
  try {
    [target] = exportsOf(manifest, `.${subpath}`, { conditions: ["module-sync", "node-addons"] }) || [];
  } catch {
    // It throws for a name that the package does not export.
  }
  return target && known.site.find(posix.join(folder, target));
}

function mainFile(known: Knowledge, folder: string): string | undefined {
  const { main } = readPackageJson(known, `${folder}/package.json`);
  const stems = [...(typeof main === "string" && main ? [main, `${main}/index`] : []), "index"];
  return stems.map((stem) => findFile(known, posix.join(folder, stem))).find((file) => file !== undefined);
}

function findFile({ site }: Knowledge, stem: string): string | undefined {
  const path = posix.normalize(stem);
  return site.find(path) ?? site.find(`${path}.js`) ?? site.find(`${path}.json`) ?? site.find(`${path}.node`);
}

function formatOf(known: Knowledge, file: string, packageFolder: string): PackageEntry["format"] {
  if (file.endsWith(".json")) return "json";
  if (/\.[cm]?tsx?$/.test(file)) return "typescript";
  if (!file.endsWith(".js")) return file.endsWith(".mjs") ? "module" : "commonjs";
  let folder = folderOf(file);
  while (folder.length > packageFolder.length && !known.site.find(`${folder}/package.json`)) folder = folderOf(folder);
  return readPackageJson(known, `${folder}/package.json`).type === "module" ? "module" : "commonjs";
}
