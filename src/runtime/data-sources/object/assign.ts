import { findProperty } from "../../data-binding/members.js";
import { requireScalar, type Scalars } from "../../globalization/convert.js";
import type { CultureInfo } from "../../globalization/culture-info.js";

export type FieldKind = keyof Scalars;

/** From the compiler: the fields of an item that are not text, by path. A `?` marks one that may be null. */
export type DeclaredFields = Readonly<Record<string, FieldKind | `${FieldKind}?`>>;

export function declaredField(
  fields: DeclaredFields | undefined,
  path: string,
): { readonly kind: FieldKind; readonly isNullable: boolean } | undefined {
  const type = Object.entries(fields ?? {}).find(([name]) => name.toLowerCase() === path.toLowerCase())?.[1];
  return type && { kind: type.replace("?", "") as FieldKind, isNullable: type.endsWith("?") };
}

/** What text must be turned into to take the place of `value`. */
export function fieldKindOf(value: unknown): FieldKind | undefined {
  if (typeof value === "number" || typeof value === "boolean") return typeof value as FieldKind;
  return value instanceof Date ? "date" : undefined;
}

/**
 * Sets the property at a path such as "Address.City", in any letter case. Text is converted to `kind`, or else
 * to the type of the value that the property has.
 */
export function assignField(item: object, path: string, value: unknown, culture: CultureInfo, kind?: FieldKind): void {
  const [name, ...rest] = path.split(".");
  const members = item as Record<string, unknown>;
  const key = findProperty(item, name) ?? name;
  if (rest.length > 0) return assignField((members[key] ??= {}) as object, rest.join("."), value, culture, kind);
  const wanted = kind ?? fieldKindOf(members[key]);
  const isEmpty = value == null || value === "";
  members[key] = wanted === undefined ? value : isEmpty ? null : requireScalar(value, wanted, key, culture);
}
