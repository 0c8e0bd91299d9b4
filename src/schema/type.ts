// Types with their names followed. They keep the detail that `ValueType` drops, since other types are made from it.
import type { ValueType } from "./model.js";
import type { Found } from "./modules.js";
import type { ClassSummary } from "./summary/module-summary.js";

export type Type = Shape & { readonly isNullable?: true };

export type Fields = ReadonlyMap<string, Type>;

type Shape =
  /** An interface has `fields`, which are worked out only if they are wanted. */
  | { readonly is: "known"; readonly type: ValueType; readonly fields?: () => Fields }
  /** `label` is its key, if it is the value of a field. */
  | { readonly is: "literal"; readonly value: string | number; readonly label?: string }
  /** Never nested, and without `null` and `undefined`, which leave it empty. */
  | { readonly is: "union"; readonly of: readonly Type[] }
  | { readonly is: "array"; readonly of: Type }
  | { readonly is: "record"; readonly fields: Fields }
  | { readonly is: "function"; readonly parameters: readonly Parameter[]; readonly returns: () => Type }
  | { readonly is: "event" }
  | Instance;

export interface Parameter {
  readonly name: string;
  readonly type: Type;
  readonly tags?: Readonly<Record<string, string>>;
}

export interface Instance {
  readonly is: "instance";
  readonly class: Found & { readonly declaration: ClassSummary };
  readonly arguments: readonly Type[];
}

export const ANY_TYPE: Type = { is: "known", type: { kind: "any" } };

export function otherType(text: string, fields?: () => Fields): Type {
  return { is: "known", type: { kind: "other", text }, ...(fields && { fields }) };
}

export function unionOf(types: readonly Type[]): Type {
  const of = types.flatMap(alternativesOf);
  const union: Type = of.length === 1 ? of[0] : { is: "union", of };
  return types.some((type) => type.isNullable) ? nullable(union) : union;
}

export function nullable(type: Type): Type {
  return { ...type, isNullable: true };
}

export function alternativesOf(type: Type): readonly Type[] {
  return type.is === "union" ? type.of : [type];
}

export function widened(type: Type): Type {
  if (type.is === "union") return unionOf(type.of.map(widened));
  if (type.is !== "literal") return type;
  return { is: "known", type: { kind: typeof type.value === "string" ? "string" : "number" } };
}
