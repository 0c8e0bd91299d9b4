import { posix } from "node:path";
import { declarationsBeside, resolveInSite, resolveModule } from "../schema/resolve-module.js";
import { folderOf, pathKey } from "../site/paths.js";
import { checkedPathOf, type CheckJob } from "./checker.js";

export interface CheckedModule {
  readonly path: string;
  readonly text: string;
  /** The site's own files, by the specifier that names each. TypeScript finds packages by itself. */
  readonly imports: ReadonlyMap<string, string>;
}

// Finding too much does no harm, so a pattern will do where a parser would cost more than the check.
const importedName = /\b(?:from|import|module|require)\s*\(?\s*(["'])([^"'\n]+|\.\.?\/.*?)\1/g;

/** Which files lead to which. TypeScript cannot work that out alone, as it minds letter case and reads UTF-8. */
export class ImportGraph {
  readonly #generated = new Map<string, { path: string; text: string }>();
  /** A code-behind class has its control fields only where the modules of its markup are in the program too. */
  readonly #markupByCodeFile = new Map<string, string[]>();
  readonly #modules = new Map<string, CheckedModule | undefined>();

  constructor(private readonly job: CheckJob) {
    for (const [markupPath, { code, codeFile }] of job.markup) {
      const path = checkedPathOf(markupPath);
      this.#generated.set(pathKey(path), { path, text: code.text });
      if (codeFile) this.#markupByCodeFile.set(codeFile, [...(this.#markupByCodeFile.get(codeFile) ?? []), path]);
    }
  }

  reachedFrom(roots: readonly string[]): CheckedModule[] {
    const reached: CheckedModule[] = [];
    const paths = new Set(roots);
    for (const path of paths) {
      if (!this.#modules.has(path)) this.#modules.set(path, this.#load(path));
      const module = this.#modules.get(path);
      if (!module) continue;
      reached.push(module);
      for (const next of [...module.imports.values(), ...(this.#markupByCodeFile.get(path) ?? [])]) paths.add(next);
    }
    return reached;
  }

  #load(path: string): CheckedModule | undefined {
    const text = (this.#generated.get(pathKey(path)) ?? this.job.site.read(path))?.text;
    if (text === undefined) return undefined;
    const imports = new Map<string, string>();
    for (const [, , specifier] of text.matchAll(importedName)) {
      const target = this.#resolve(path, specifier);
      if (target) imports.set(specifier, target);
    }
    return { path, text, imports };
  }

  #resolve(from: string, specifier: string): string | undefined {
    const { site } = this.job;
    const generated = this.#generated.get(pathKey(posix.join(folderOf(from), specifier.replace(/\.js$/, ".ts"))));
    if (generated) return generated.path;
    const own = specifier.startsWith("#") ? resolveModule(site, from, specifier) : undefined;
    const path = own?.kind === "site" ? own.path : resolveInSite(site, from, specifier);
    return path && (declarationsBeside(site, path) ?? path);
  }
}
