import { posix } from "node:path";

export type MarkupKind = "page" | "control" | "master";

const markupKinds: Readonly<Record<string, MarkupKind | undefined>> = {
  ".aspx": "page",
  ".ascx": "control",
  ".master": "master",
};

export function markupKindOf(path: string): MarkupKind | undefined {
  return markupKinds[extensionOf(path)];
}

/** In lower case, with its dot. */
export function extensionOf(path: string): string {
  return posix.extname(path).toLowerCase();
}

/** "" for a file at the top of the site. */
export function folderOf(path: string): string {
  return path.slice(0, Math.max(0, path.lastIndexOf("/")));
}

export function nameOf(path: string): string {
  return path.slice(path.lastIndexOf("/") + 1);
}

/** Equal for paths that Windows or macOS would take for the same file. */
export function pathKey(path: string): string {
  return path.normalize("NFC").toLowerCase();
}

export function isInFolder(path: string, folder: string): boolean {
  return folder === "" || pathKey(path).startsWith(`${pathKey(folder)}/`);
}

/** The site path that `reference` (`~/a`, `/a`, `../a`, `a\b`) means in the file `from`. It may start with `../`. */
export function resolveReference(from: string, reference: string): string {
  const path = reference.trim().replaceAll("\\", "/");
  const rooted = /^~?\/+/.exec(path);
  return rooted ? posix.normalize(path.slice(rooted[0].length)) : posix.join(folderOf(from), path);
}

/** How a module at `from` names the file `to` in an import. */
export function relativeSpecifier(from: string, to: string): string {
  const fromParts = from.split("/").slice(0, -1);
  const toParts = to.split("/");
  let shared = 0;
  while (shared < fromParts.length && fromParts[shared] === toParts[shared]) shared++;
  return ("../".repeat(fromParts.length - shared) || "./") + toParts.slice(shared).join("/");
}

/** Orders the same on every machine, which `localeCompare` does not. */
export function compareText(a: string, b: string): number {
  return a < b ? -1 : a > b ? 1 : 0;
}

export function isModule(path: string): boolean {
  return /\.[cm]?[jt]s$/i.test(path) && !isDeclarationFile(path);
}

export function isDeclarationFile(path: string): boolean {
  return /\.d\.[cm]?ts$/i.test(path);
}
