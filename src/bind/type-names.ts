// .NET type names in markup, and the TypeScript classes that they mean.
import * as problems from "../diagnostics/catalogue/directives.js";
import type { Report } from "../diagnostics/diagnostic.js";
import { didYouMean } from "../diagnostics/suggest.js";
import type { Excerpt } from "../markup/excerpt.js";
import { RUNTIME, type ClassRef } from "../schema/model.js";
import type { Knowledge } from "../site/knowledge.js";
import { classModules, moduleExports, runtimeExports, sharedClasses, type SharedExport } from "./facts.js";
import { runtimeHome, type Home, type Importable } from "./model.js";

export interface FoundClass {
  readonly class: Importable;
  readonly ref: ClassRef;
}

/** "Car" for "Shop.Models.Car, Shop". */
export function lastSegment(typeName: string): string {
  return typeName.split(",")[0].trim().split(/[.+]/).at(-1)!;
}

/** The class of App_Code that has this name. Where several have, the namespace picks by their folders and files. */
export function sharedClassesNamed(name: string, namespace: string, known: Knowledge): SharedExport[] {
  const all = known.ask(sharedClasses, name.toLowerCase());
  const segments = namespace.toLowerCase().split(".");
  const score = (each: SharedExport): number =>
    each.module
      .toLowerCase()
      .split(/[/.]/)
      .filter((part) => segments.includes(part)).length + (each.name === name ? 0.5 : 0);
  const best = Math.max(...all.map(score));
  return all.filter((each) => score(each) === best);
}

export function findSharedClass(typeName: Excerpt, known: Knowledge, report: Report): FoundClass | undefined {
  const name = lastSegment(typeName.text);
  const namespace = typeName.text.slice(0, Math.max(0, typeName.text.split(",")[0].lastIndexOf(".")));
  const [found, other] = sharedClassesNamed(name, namespace, known);
  if (other) report(problems.ambiguousName(name, [found.module, other.module]), typeName.span);
  if (found) return foundClassOf(found);
  report(problems.unknownType(name, didYouMean(name, Object.keys(known.ask(classModules)))), typeName.span);
  return undefined;
}

export function foundClassOf({ name, module, class: ref }: SharedExport): FoundClass {
  return { class: { home: { kind: "module", path: module }, name }, ref: ref! };
}

/** How to import a class, if its module exports it. One in a package is expected at `packageHome`, the package's entry. */
export function importableOf(ref: ClassRef, known: Knowledge, packageHome?: Home): Importable | undefined {
  if (ref.module === RUNTIME)
    return runtimeExports(known).has(ref.name) ? { home: runtimeHome, name: ref.name } : undefined;
  const exports = known.ask(moduleExports, ref.module);
  const name = exports.find((each) => each.class?.name === ref.name && each.class.module === ref.module)?.name;
  const home: Home | undefined = ref.module.includes("node_modules/")
    ? packageHome
    : { kind: "module", path: ref.module };
  return name !== undefined && home ? { home, name } : undefined;
}
