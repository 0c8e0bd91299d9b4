import { findProperty } from "../../data-binding/members.js";
import { requireScalar, type Scalars } from "../../globalization/convert.js";
import type { CultureInfo } from "../../globalization/culture-info.js";

export type FieldKind = Exclude<keyof Scalars, "integer">;

/** What text must be turned into to take the place of `value`. */
export function fieldKindOf(value: unknown): FieldKind | undefined {
  if (typeof value === "number" || typeof value === "boolean") return typeof value as FieldKind;
  return value instanceof Date ? "date" : undefined;
}

/**
 * Sets the property at a path such as "Address.City", in any letter case. Types are gone at run time, so text is
 * converted to the type of the value that the property has, or else to `kind`.
 */
export function assignField(item: object, path: string, value: unknown, culture: CultureInfo, kind?: FieldKind): void {
  const [name, ...rest] = path.split(".");
  const members = item as Record<string, unknown>;
  const key = findProperty(item, name) ?? name;
  if (rest.length > 0) return assignField((members[key] ??= {}) as object, rest.join("."), value, culture, kind);
  const wanted = fieldKindOf(members[key]) ?? kind;
  const isEmpty = value == null || value === "";
  members[key] = wanted === undefined ? value : isEmpty ? null : requireScalar(value, wanted, key, culture);
}
