// Types with their names followed. They keep the detail that `ValueType` drops, since other types are made from it.
import type { ValueType } from "./model.js";
import type { Found } from "./modules.js";
import type { ClassSummary } from "./summary/module-summary.js";

export type Type =
  | { readonly is: "known"; readonly type: ValueType }
  /** `label` is its key, if it is the value of a field. */
  | { readonly is: "literal"; readonly value: string | number; readonly label?: string }
  /** Never nested, and without `null` and `undefined`, which leave it empty. */
  | { readonly is: "union"; readonly of: readonly Type[] }
  | { readonly is: "array"; readonly of: Type }
  | { readonly is: "record"; readonly fields: ReadonlyMap<string, Type> }
  | { readonly is: "function"; readonly parameters: readonly Parameter[]; readonly returns: () => Type }
  | { readonly is: "event" }
  | Instance;

export interface Parameter {
  readonly name: string;
  readonly type: Type;
}

export interface Instance {
  readonly is: "instance";
  readonly class: Found & { readonly declaration: ClassSummary };
  readonly arguments: readonly Type[];
}

export const ANY_TYPE: Type = { is: "known", type: { kind: "any" } };

export function otherType(text: string): Type {
  return { is: "known", type: { kind: "other", text } };
}

export function unionOf(types: readonly Type[]): Type {
  const of = types.flatMap(alternativesOf);
  return of.length === 1 ? of[0] : { is: "union", of };
}

export function alternativesOf(type: Type): readonly Type[] {
  return type.is === "union" ? type.of : [type];
}

export function widened(type: Type): Type {
  if (type.is === "union") return unionOf(type.of.map(widened));
  if (type.is !== "literal") return type;
  return { is: "known", type: { kind: typeof type.value === "string" ? "string" : "number" } };
}
