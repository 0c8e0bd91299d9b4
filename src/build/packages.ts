// The npm packages that a site's code imports.
import type { Exports } from "resolve.exports";
import { hashOf } from "../site/hash.js";
import { fact, type Knowledge } from "../site/knowledge.js";
import { isDeclarationFile } from "../site/paths.js";
import { resolveImport } from "../bind/facts.js";

export interface PackageJson {
  readonly name?: string;
  readonly type?: string;
  readonly main?: unknown;
  readonly exports?: Exports;
  readonly dependencies?: Readonly<Record<string, string>>;
  readonly optionalDependencies?: Readonly<Record<string, string>>;
  readonly peerDependencies?: Readonly<Record<string, string>>;
}

export function readPackageJson({ site }: Knowledge, path: string): PackageJson {
  try {
    return { ...JSON.parse(site.read(path)?.text ?? "{}") } as PackageJson;
  } catch {
    return {};
  }
}

/** A hash of what the checker may read in a package. */
export const packageTypes = fact("types of", ({ site }, folder) => {
  const files = site.list(folder);
  const declarations = files.filter(isDeclarationFile);
  const read =
    declarations.length > 0 ? declarations : files.filter((path) => /\.[cm]?[jt]s$/.test(path)).slice(0, 200);
  return [`${folder}/package.json`, ...read].map((path) => hashOf(site.readBytes(path) ?? "")).join();
});

/**
 * The folders of this package and of its dependencies that are written for aspxc. The output carries these, beside a
 * stand-in for aspxc, so that they meet the same runtime as the pages do.
 */
export const controlPackages = fact("controls in", (known, folder): string[] => {
  const found = new Set<string>();
  const visit = (each: string): void => {
    const { dependencies, peerDependencies } = readPackageJson(known, `${each}/package.json`);
    const names = Object.keys({ ...dependencies, ...peerDependencies });
    const scripts = (): string[] =>
      known.site
        .list(each)
        .filter((path) => /\.[cm]?js$/.test(path))
        .slice(0, 50);
    if (
      found.has(each) ||
      !(
        names.includes("aspxc") ||
        scripts().some((path) => /["']aspxc\/runtime["']/.test(known.site.read(path)?.text ?? ""))
      )
    )
      return;
    found.add(each);
    for (const name of names) {
      const resolved = resolveImport(known, `${each}/package.json`, name);
      if (resolved?.kind === "package" && resolved.folder !== undefined) visit(resolved.folder);
    }
  };
  visit(folder);
  return [...found];
});
