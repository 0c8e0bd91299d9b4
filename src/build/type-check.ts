// Which units need their types checked again. A unit does when its own text changed, or the shape of anything that it
// imports, however indirectly.
import { runtimeExports, sharedExports } from "../bind/facts.js";
import type { Checker, MarkupModule } from "../check/checker.js";
import type { Diagnostic } from "../diagnostics/diagnostic.js";
import { hashOf, hashOfData } from "../site/hash.js";
import type { Knowledge } from "../site/knowledge.js";
import { isDeclarationFile, nameOf, relativeSpecifier } from "../site/paths.js";
import type { UnitRecord } from "./cache.js";
import type { Lookups } from "./lookups.js";
import { packageTypes } from "./packages.js";
import type { UnitSet } from "./unit-set.js";

export type TypeResults = Map<string, NonNullable<UnitRecord["types"]>>;

export interface TypeCheckRun {
  readonly units: UnitSet;
  readonly earlier: Readonly<Record<string, UnitRecord>>;
  readonly known: Knowledge;
  readonly lookups: Lookups;
  checker(): Checker;
}

/** Gives the results of the units that had to be checked. The job is on its way when this first waits. */
export async function checkTypes({ units, earlier, known, lookups, checker }: TypeCheckRun): Promise<TypeResults> {
  const graph = new TypeGraph(units, known);
  const ambientUnits = [...units.summaries].filter(([, { ambient }]) => ambient !== undefined);
  const declarations = known.site.list("").filter(isDeclarationFile);
  const settings = known.site
    .list("")
    .filter((path) => /^(tsconfig.*|package|package-lock)\.json$|^(yarn\.lock|pnpm-lock\.yaml)$/i.test(nameOf(path)));
  const common = hashOfData([
    [...declarations, ...settings, ...extendedSettings(known)].map((path) => [path, lookups.answer(`file:${path}`)]),
    ambientUnits.map(([path]) => graph.shapeFrom(path)),
  ]);

  const keys = new Map<string, string>();
  for (const [path, { checks }] of units.summaries) {
    if (!checks?.length) continue;
    const key = hashOf(
      [
        common,
        ...units.inputsOf(path).map(([, answer]) => answer),
        ...graph.edgesOf(path).map((each) => graph.shapeFrom(each)),
        graph.packagesOf(path),
      ].join(),
    );
    if (key !== earlier[path]?.types?.key) keys.set(path, key);
  }
  if (keys.size === 0) return new Map();

  const markup = new Map<string, MarkupModule>();
  const reached = graph.reach([...keys.keys(), ...ambientUnits.map(([path]) => path)]);
  for (const path of reached) {
    const module = units.summaries.get(path)!.className === undefined ? undefined : units.checkedModuleOf(path);
    if (module) markup.set(path, module);
  }
  const checksOf = (path: string): readonly string[] => units.summaries.get(path)!.checks!;
  const ambient = [...declarations, ...ambientUnits.map(([, summary]) => summary.ambient!)];
  const found = await checker().check({
    site: known.site,
    markup,
    ambient,
    wanted: [...keys.keys()].flatMap(checksOf),
    exporterOf: (name, from) => exporterOf(name, from, known),
  });
  lookups.files.confirm([...reached].flatMap((path) => units.summaries.get(path)!.sources));
  return new Map(
    [...keys].map(([path, key]) => [
      path,
      { key, diagnostics: checksOf(path).flatMap((file): Diagnostic[] => found.get(file) ?? []) },
    ]),
  );
}

function exporterOf(name: string, from: string, known: Knowledge): string | undefined {
  const [shared] = known.ask(sharedExports, name);
  if (shared) return relativeSpecifier(from, shared.module).replace(/ts$/i, "js");
  return runtimeExports(known).has(name) ? "aspxc/runtime" : undefined;
}

/** The files outside the site that its tsconfig.json extends by a relative path. */
function extendedSettings({ site }: Knowledge): string[] {
  const text = site.read("tsconfig.json")?.text ?? "";
  return [...text.matchAll(/"(\.\.\/[^"]+?)(?:\.json)?"/g)].map(([, path]) => `${path}.json`);
}

class TypeGraph {
  /** The markup files that add fields to a class, by the unit that has the class. */
  readonly #augmenters = new Map<string, string[]>();
  readonly #shapes = new Map<string, string>();

  constructor(
    private readonly units: UnitSet,
    private readonly known: Knowledge,
  ) {
    for (const [path, { augments }] of units.summaries) {
      if (augments !== undefined) this.#augmenters.set(augments, [...(this.#augmenters.get(augments) ?? []), path]);
    }
  }

  edgesOf(path: string): string[] {
    return [...(this.units.summaries.get(path)!.imports ?? []), ...(this.#augmenters.get(path) ?? [])];
  }

  reach(from: Iterable<string>): Set<string> {
    const reached = new Set(from);
    for (const path of reached) for (const next of this.edgesOf(path)) reached.add(next);
    return reached;
  }

  packagesOf(path: string): string {
    return (this.units.summaries.get(path)!.packages ?? [])
      .map((folder) => this.known.ask(packageTypes, folder))
      .join();
  }

  /** A hash of the shapes of a unit and of all that it leads to. */
  shapeFrom(path: string): string {
    let shape = this.#shapes.get(path);
    if (shape === undefined) {
      const parts = [...this.reach([path])].map((each) => [
        each,
        this.units.summaries.get(each)!.shape,
        this.packagesOf(each),
      ]);
      this.#shapes.set(path, (shape = hashOfData(parts)));
    }
    return shape;
  }
}
