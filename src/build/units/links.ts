import { resolveImport } from "../../bind/facts.js";
import { ownerOf } from "../../bind/surface.js";
import * as problems from "../../diagnostics/catalogue/code.js";
import { outsideSite } from "../../diagnostics/catalogue/markup.js";
import type { Problem, Report } from "../../diagnostics/diagnostic.js";
import type { Excerpt } from "../../markup/excerpt.js";
import type { ResolvedPackage } from "../../schema/resolve-module.js";
import type { ModuleFacts } from "../../script/module-facts.js";
import type { Knowledge } from "../../site/knowledge.js";
import { isDeclarationFile, isModule, markupKindOf, relativeSpecifier, resolveReference } from "../../site/paths.js";
import type { Span } from "../../site/source.js";
import { modulePathOf, runtimePathOf } from "../output/layout.js";
import { packageEntry } from "../package-entry.js";
import type { UnitSummary } from "./unit.js";

/** The unit that a file of the site is compiled in. */
export function unitOf(path: string, known: Knowledge): string {
  return (isModule(path) && known.ask(ownerOf, path)) || path;
}

export interface ImportTarget {
  /** For the output. */
  readonly specifier: string;
  /** Absent for an ES module. */
  readonly format?: "commonjs" | "json";
}

/** What one unit imports and loads, and how its imports are to be spelled in the output. */
export class Links {
  /** By the specifier as it was written. */
  readonly targets = new Map<string, ImportTarget>();
  /** Imports that are right only if they are used for types alone, and so are stripped. */
  readonly doubts = new Map<string, readonly [Problem, Span]>();
  readonly #imports = new Set<string>();
  readonly #needs = new Set<string>();
  readonly #packages = new Set<string>();

  constructor(
    private readonly path: string,
    private readonly known: Knowledge,
    private readonly report: Report,
  ) {
    for (const specifier of ["aspxc/runtime", "aspxc/generated", "aspxc/dotnet"])
      this.#spell(specifier, runtimePathOf(specifier));
  }

  get hasDoubts(): boolean {
    return this.doubts.size > 0;
  }

  /** Follows the imports of the user's own code, and the controls that it loads by a path written out. */
  addCode(code: Excerpt, module: Pick<ModuleFacts, "imports">): void {
    for (const { specifier, start, end } of module.imports) this.addImport(specifier, code.spanOf(start, end));
    for (const [, , reference] of code.text.matchAll(
      /\b(?:LoadControl\(|LoadTemplate\(|MasterPageFile\s*=)\s*(["'`])([^"'`\n]+)\1/g,
    )) {
      const path = this.known.site.find(resolveReference(this.path, reference));
      if (path !== undefined && markupKindOf(path)) this.addNeed(path);
    }
  }

  addImport(specifier: string, span: Span): void {
    if (this.targets.has(specifier) || this.doubts.has(specifier)) return;
    const resolved = resolveImport(this.known, this.path, specifier);
    if (resolved?.kind === "site") this.addUnit(specifier, unitOf(resolved.path, this.known), span);
    else if (resolved?.kind === "package") this.#addPackage(specifier, resolved, span);
    else if (resolved?.kind !== "builtin")
      this.report(problems.unresolvedImport(specifier, resolved ? " Did you mean 'aspxc/runtime'?" : ""), span);
  }

  addUnit(specifier: string, unit: string, span: Span): void {
    if (unit.startsWith("../")) return this.report(outsideSite(specifier), span);
    // Declaration files are checked with every file, and leave nothing to run.
    if (isDeclarationFile(unit)) return this.#doubt(specifier, `${unit} has only declarations`, span);
    if (unit !== this.path) this.#imports.add(unit);
    this.#spell(specifier, modulePathOf(unit));
  }

  addNeed(path: string): void {
    this.#needs.add(path);
  }

  summary(): Pick<UnitSummary, "imports" | "needs" | "packages"> {
    return { imports: [...this.#imports].sort(), needs: [...this.#needs].sort(), packages: [...this.#packages].sort() };
  }

  #addPackage(specifier: string, { name, folder, types, subpath = "" }: ResolvedPackage, span: Span): void {
    if (folder === undefined) {
      const missing = problems.unresolvedImport(specifier, ` Install it with 'npm install ${name}'.`);
      return types ? void this.doubts.set(specifier, [missing, span]) : this.report(missing, span);
    }
    this.#packages.add(folder);
    const entry = packageEntry(this.known, folder, subpath);
    if (!entry) return this.#doubt(specifier, "the package has no JavaScript by that name that Node can import", span);
    if (entry.format === "typescript")
      return this.#doubt(specifier, "it is TypeScript, and packages are not compiled", span);
    // JavaScript is not type-checked, and so was written for Node's own view of CommonJS.
    const isAsNodeSees = entry.format === "module" || (entry.format === "commonjs" && /js$/i.test(this.path));
    this.targets.set(specifier, { specifier: name + entry.subpath, format: isAsNodeSees ? undefined : entry.format });
  }

  #doubt(specifier: string, why: string, span: Span): void {
    this.doubts.set(specifier, [problems.nothingToRun(specifier, why), span]);
  }

  #spell(specifier: string, outputPath: string): void {
    this.targets.set(specifier, {
      // A specifier is a URL, in which these three would mean something else.
      specifier: relativeSpecifier(modulePathOf(this.path), outputPath).replace(/[%#?]/g, encodeURIComponent),
      format: /\.json$/i.test(outputPath) ? "json" : undefined,
    });
  }
}
