import { isBuiltin } from "node:module";
import { posix } from "node:path";
import * as packageMaps from "resolve.exports";
import { folderOf } from "../site/paths.js";
import type { SiteReader } from "../site/site-reader.js";
import { aliasTargets, readTsconfig } from "../site/tsconfig.js";

export type ResolvedModule =
  | { readonly kind: "runtime" }
  | { readonly kind: "site"; readonly path: string }
  | ResolvedPackage
  | { readonly kind: "builtin" };

export interface ResolvedPackage {
  readonly kind: "package";
  readonly name: string;
  /** What follows the name, from its slash. */
  readonly subpath?: string;
  /** Absent when it is not installed. */
  readonly folder?: string;
  /** The file to read it from: declarations, else JavaScript. */
  readonly types?: string;
}

interface Manifest extends packageMaps.Package {
  readonly types?: string;
  readonly typings?: string;
}

/** A `SiteReader` does not say where the root of the disk is, so the search for node_modules ends here. */
const MAX_FOLDERS_ABOVE_SITE = 12;

/** What `import … from specifier` means in the file `from`. Undefined when it names a file that does not exist. */
export function resolveModule(site: SiteReader, from: string, specifier: string): ResolvedModule | undefined {
  if (/^aspxc(\/|$)/.test(specifier)) return { kind: "runtime" };
  if (isBuiltin(specifier) || specifier.startsWith("node:")) return { kind: "builtin" };
  const path = resolveInSite(site, from, specifier);
  if (path !== undefined) return { kind: "site", path };
  if (specifier.startsWith("#")) return resolveOwnImport(site, from, specifier);
  const parts = /^((?:@[\w.-]+\/)?\w[\w.-]*)(\/.*)?$/.exec(specifier);
  return parts ? resolvePackage(site, from, parts[1], parts[2]) : undefined;
}

/** The file that a relative path names, or an alias in the site's tsconfig.json, which does not count in packages. */
export function resolveInSite(site: SiteReader, from: string, specifier: string): string | undefined {
  const slashed = specifier.replaceAll("\\", "/");
  if (/^\.\.?(\/|$)/.test(slashed)) return findModule(site, posix.join(folderOf(from), slashed));
  if (isInPackage(from) || /^aspxc(\/|$)/.test(specifier) || isBuiltin(specifier)) return undefined;
  return aliasTargets(readTsconfig(site), specifier)
    .filter((target) => !isInPackage(target))
    .map((target) => findModule(site, target))
    .find((path) => path !== undefined);
}

function isInPackage(path: string): boolean {
  return /(^|\/)node_modules\//.test(path);
}

/** The declarations that lie beside a JavaScript file. */
export function declarationsBeside(site: SiteReader, path: string): string | undefined {
  return /\.[cm]?js$/i.test(path) ? site.find(path.replace(/\.([cm]?)js$/i, ".d.$1ts")) : undefined;
}

function findModule(site: SiteReader, path: string): string | undefined {
  for (const candidate of candidatesFor(path)) {
    const found = site.find(candidate);
    if (found !== undefined) return found;
  }
  return undefined;
}

function candidatesFor(path: string): string[] {
  const script = /^(.*)\.([cm]?)js$/i.exec(path);
  if (script) return [`${script[1]}.${script[2]}ts`, path, `${script[1]}.d.${script[2]}ts`];
  if (/\.([cm]?ts|json)$/i.test(path)) return [path];
  const index = posix.join(path, "index");
  const stems = /(^|\/)\.{0,2}$/.test(path) ? [index] : [path, index];
  return stems.flatMap((stem) => [".ts", ".js", ".mjs", ".cjs", ".d.ts", ".json"].map((ending) => stem + ending));
}

/** A `#name` from the "imports" of the nearest package.json. */
function resolveOwnImport(site: SiteReader, from: string, specifier: string): ResolvedModule | undefined {
  for (const folder of foldersAbove(from)) {
    const manifest = readManifest(site, folder);
    if (!manifest) continue;
    const [target] = mapped(() => packageMaps.imports(manifest, specifier));
    if (target === undefined || target.startsWith("#")) return undefined;
    return resolveModule(site, posix.join(folder, "package.json"), target);
  }
  return undefined;
}

function resolvePackage(site: SiteReader, from: string, name: string, rest = ""): ResolvedPackage {
  const subpath = `.${rest}`;
  const installed = findPackage(site, from, name);
  const own = installed && entryOf(site, installed, subpath);
  let types = own;
  if (own === undefined || !/\.[cm]?ts$/.test(own)) {
    const separate = findPackage(site, from, `@types/${name.replace(/^@(.*)\//, "$1__")}`);
    types = (separate && entryOf(site, separate, subpath)) ?? own;
  }
  return {
    kind: "package",
    name,
    ...(rest && { subpath: rest }),
    ...(installed && { folder: installed.folder }),
    ...(types && { types }),
  };
}

interface InstalledPackage {
  readonly folder: string;
  readonly manifest: Manifest;
}

function findPackage(site: SiteReader, from: string, name: string): InstalledPackage | undefined {
  for (const above of foldersAbove(from)) {
    if (posix.basename(above) === "node_modules") continue;
    const folder = posix.join(above, "node_modules", name);
    const manifest = readManifest(site, folder);
    if (manifest) return { folder, manifest };
  }
  return undefined;
}

function entryOf(site: SiteReader, { folder, manifest }: InstalledPackage, subpath: string): string | undefined {
  for (const target of targetsOf(manifest, subpath)) {
    const path = typeof target === "string" ? findModule(site, posix.join(folder, target)) : undefined;
    if (path !== undefined) return declarationsBeside(site, path) ?? path;
  }
  return undefined;
}

function targetsOf(manifest: Manifest, subpath: string): unknown[] {
  if (!manifest.exports) return subpath === "." ? [manifest.types, manifest.typings, manifest.main, "."] : [subpath];
  return [{ conditions: ["types"] }, {}, { require: true }].flatMap((options) =>
    mapped(() => packageMaps.exports(manifest, subpath, options)),
  );
}

/** resolve.exports throws for a name that the map does not have. */
function mapped(lookUp: () => readonly string[] | void): readonly string[] {
  try {
    return lookUp() ?? [];
  } catch {
    return [];
  }
}

function readManifest(site: SiteReader, folder: string): Manifest | undefined {
  const source = site.read(posix.join(folder, "package.json"));
  if (!source) return undefined;
  try {
    return { name: "", ...(JSON.parse(source.text) as object) };
  } catch {
    return undefined;
  }
}

function* foldersAbove(file: string): Generator<string> {
  const last = Array<string>(MAX_FOLDERS_ABOVE_SITE).fill("..").join("/");
  for (let folder = posix.dirname(file); !folder.startsWith(last); folder = posix.join(folder, "..")) yield folder;
}
