import type { SiteReader } from "../site/site-reader.js";
import { BUILT_IN, builtInPath, type BuiltInTable } from "./built-in.js";
import { type ClassRef, type Export, RUNTIME } from "./model.js";
import type { ModuleCache } from "./module-cache.js";
import { declarationsBeside, resolveModule } from "./resolve-module.js";
import { declarationIn, own } from "./summary/module-summary.js";
import type { Declaration, Link, Meaning, ModuleSummary, Path } from "./summary/module-summary.js";

/** A declaration, at the end of all the imports and exports that lead to it. */
export interface Found {
  readonly module: string;
  readonly name: string;
  readonly declaration: Exclude<Declaration, Link>;
  /** What was left of the path: `["Small"]` for `Size.Small`. */
  readonly rest?: Path;
}

const TYPESCRIPT_GLOBALS = /^(Record|Partial|Required|Pick|Omit|Readonly\w*|NonNullable|(Async)?Iterable\w*|\w+Like)$/;

/** What follows from the built-in table alone. Readers share it, since a build makes several for each page. */
interface Derived {
  readonly classNames: ReadonlyMap<string, string>;
  readonly exportedNames: Map<string, ReadonlyMap<string, Link>>;
}

const derivedByTable = new WeakMap<BuiltInTable, Derived>();

function derivedFrom(table: BuiltInTable): Derived {
  let derived = derivedByTable.get(table);
  if (!derived) {
    const classNames = new Map(Object.entries(table.classes).map(([name, place]) => [place.join("#"), name]));
    derivedByTable.set(table, (derived = { classNames, exportedNames: new Map() }));
  }
  return derived;
}

/** Follows names from module to module. */
export class Modules {
  readonly #site: SiteReader;
  readonly #cache: ModuleCache;
  readonly #builtIn: BuiltInTable;
  readonly #derived: Derived;
  readonly #summaries = new Map<string, ModuleSummary | undefined>();
  readonly #exportedNames = new Map<string, ReadonlyMap<string, Link>>();
  /** Modules may import each other, and a name may lead back to itself. */
  readonly #following = new Set<Link>();

  constructor(site: SiteReader, cache: ModuleCache, builtIn: BuiltInTable) {
    this.#site = site;
    this.#cache = cache;
    this.#builtIn = builtIn;
    this.#derived = derivedFrom(builtIn);
  }

  refOf({ module, name }: Found): ClassRef {
    if (!module.startsWith(BUILT_IN)) return { module, name };
    return { module: RUNTIME, name: this.#derived.classNames.get(`${module}#${name}`) ?? name };
  }

  at(ref: ClassRef): Found | undefined {
    const place = ref.module === RUNTIME ? own(this.#builtIn.classes, ref.name) : [ref.module, ref.name];
    return place && this.#declared(place[0], place[1].split("."), "types");
  }

  /** What `path` means to code in `module`. */
  inScope(module: string, path: Path, meaning: Meaning): Found | undefined {
    if (this.declares(module, path[0]) || module.startsWith(BUILT_IN)) return this.#declared(module, path, meaning);
    if (path[0] in globalThis || TYPESCRIPT_GLOBALS.test(path[0])) return undefined;
    // Members written in markup see these without an import.
    const appCode = this.#site.list("App_Code").filter((file) => /\.[cm]?[jt]s$/i.test(file));
    const home = appCode.find((file) => this.exportedNames(file).has(path[0])) ?? builtInPath(module, RUNTIME);
    return this.exported(home, path, meaning);
  }

  declares(module: string, name: string): boolean {
    const summary = this.#summaryOf(module);
    return summary !== undefined && (Object.hasOwn(summary.types, name) || Object.hasOwn(summary.values, name));
  }

  imported(module: string, specifier: string, path: Path, meaning: Meaning): Found | undefined {
    const target = this.#resolve(module, specifier);
    return target === undefined ? undefined : this.exported(target, path, meaning);
  }

  exported(module: string, [name, ...rest]: Path, meaning: Meaning): Found | undefined {
    const link = this.exportedNames(module).get(name);
    return link && this.#follow(module, link, rest, meaning);
  }

  exportsOf(module: string): Export[] {
    return [...this.exportedNames(module)].map(([name, link]) => {
      const type = this.exported(module, [name], "types");
      const typeOnly = link.typeOnly || (type !== undefined && !this.exported(module, [name], "values"));
      const isClass = type?.declaration.is === "class" && !type.rest?.length;
      return { name, ...(typeOnly && { typeOnly }), ...(isClass && { class: this.refOf(type) }) };
    });
  }

  exportedNames(module: string): ReadonlyMap<string, Link> {
    const known = module.startsWith(BUILT_IN) ? this.#derived.exportedNames : this.#exportedNames;
    let names = known.get(module);
    if (!names) known.set(module, (names = this.#gatherExports(module, new Set())));
    return names;
  }

  #gatherExports(module: string, visited: Set<string>): Map<string, Link> {
    const summary = visited.has(module) ? undefined : this.#summaryOf(module);
    visited.add(module);
    const names = new Map(Object.entries(summary?.exports ?? {}));
    for (const all of summary?.exportsAll ?? []) {
      const target = this.#resolve(module, all.from ?? "");
      if (target === undefined) continue;
      for (const [name, { typeOnly }] of this.#gatherExports(target, visited)) {
        if (name === "default" || names.has(name)) continue;
        names.set(name, { is: "link", from: all.from, path: [name], typeOnly: all.typeOnly ?? typeOnly });
      }
    }
    return names;
  }

  #declared(module: string, [name, ...rest]: Path, meaning: Meaning): Found | undefined {
    const inNamespace = rest.length > 0 && this.#declared(module, [`${name}.${rest[0]}`, ...rest.slice(1)], meaning);
    if (inNamespace) return inNamespace;
    const summary = this.#summaryOf(module);
    const declaration = summary && declarationIn(summary, name, meaning);
    if (declaration?.is === "link") return this.#follow(module, declaration, rest, meaning);
    return declaration && { module, name, declaration, rest };
  }

  #follow(module: string, link: Link, rest: Path, meaning: Meaning): Found | undefined {
    const path = [...link.path, ...rest];
    if (path.length === 0) return { module, name: "", declaration: { is: "namespace" } };
    if (this.#following.has(link)) return undefined;
    this.#following.add(link);
    const found =
      link.from === undefined ? this.#declared(module, path, meaning) : this.imported(module, link.from, path, meaning);
    this.#following.delete(link);
    return found;
  }

  #resolve(module: string, specifier: string): string | undefined {
    if (module.startsWith(BUILT_IN)) return builtInPath(module, specifier);
    const resolved = resolveModule(this.#site, module, specifier);
    if (resolved?.kind === "runtime") return builtInPath(module, specifier);
    return resolved?.kind === "site" ? resolved.path : resolved?.kind === "package" ? resolved.types : undefined;
  }

  #summaryOf(module: string): ModuleSummary | undefined {
    if (module.startsWith(BUILT_IN)) return this.#builtIn.summaryOf(module);
    if (!this.#summaries.has(module)) {
      const path = declarationsBeside(this.#site, module) ?? module;
      const source = /\.json$/i.test(path) ? undefined : this.#site.read(path);
      this.#summaries.set(module, source && this.#cache.summaryOf(path, source.text));
    }
    return this.#summaries.get(module);
  }
}
