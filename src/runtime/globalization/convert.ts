import { CultureInfo } from "./culture-info.js";
import { FormatException } from "./format-exception.js";
import { parseDate } from "./parse-date.js";
import { parseInteger, parseNumber } from "./parse-number.js";

export interface Scalars {
  boolean: boolean;
  number: number;
  integer: number;
  date: Date;
}

const EXPECTED = { boolean: "true or false", number: "a number", integer: "a whole number", date: "a date" };

/** @internal */
export function isScalarKind(kind: string): kind is keyof Scalars {
  return Object.hasOwn(EXPECTED, kind);
}

/** @internal Reads `value` as that kind, if it is one or is text that spells one. Otherwise it gives null. */
export function toScalar<K extends keyof Scalars>(value: unknown, kind: K, culture?: CultureInfo): Scalars[K] | null {
  return READERS[kind](typeof value === "bigint" ? String(value) : value, culture);
}

const READERS: { [K in keyof Scalars]: (value: unknown, culture?: CultureInfo) => Scalars[K] | null } = {
  boolean(value) {
    if (typeof value === "boolean") return value;
    // SQLite has no booleans.
    if (value === 0 || value === 1) return value === 1;
    const word = typeof value === "string" ? value.trim().toLowerCase() : "";
    return word === "true" || word === "false" ? word === "true" : null;
  },
  number(value, culture = CultureInfo.CurrentCulture) {
    if (typeof value !== "string") return typeof value === "number" ? value : null;
    // "1,5" is someone's one and a half, and must not be stored as fifteen.
    const [, ...groups] = value.split(culture.NumberFormat.NumberGroupSeparator);
    return groups.length === 0 || /^\d{3}(?!\d)/.test(groups.at(-1)!) ? parseNumber(value, culture) : null;
  },
  integer(value) {
    if (typeof value === "string") return parseInteger(value);
    return Number.isInteger(value) ? (value as number) : null;
  },
  date(value, culture) {
    if (typeof value === "string") return parseDate(value, culture);
    return value instanceof Date ? value : null;
  },
};

/** @internal The same, but what cannot be read is an error about `subject`. */
export function requireScalar<K extends keyof Scalars>(
  value: unknown,
  kind: K,
  subject: string,
  culture?: CultureInfo,
): Scalars[K] {
  const scalar = toScalar(value, kind, culture);
  if (scalar !== null) return scalar;
  throw new FormatException(
    `${subject} must be ${EXPECTED[kind]}, but it is ${value == null ? "null" : `'${value}'`}.`,
  );
}

/** Checks the value of a `<%# %>` attribute. One whose type is known, and wrong, does not compile. */
export function bound<V, K extends keyof Scalars>(
  value: unknown extends V ? V : Scalars[K] | null | undefined,
  kind: K,
): Scalars[K] {
  return requireScalar(value, kind, "The bound value", CultureInfo.InvariantCulture);
}

/** Turns the text of a `<%$ %>` expression into a property's type. */
export function convert<K extends keyof Scalars>(text: string | null, kind: K): Scalars[K];
export function convert(text: string | null, kind: "strings"): string[];
export function convert<T extends string = string>(text: string | null, kind: string, members?: readonly string[]): T;
export function convert(text: string | null, kind: string, members?: readonly string[]): unknown {
  if (members && text)
    return text
      .split(",")
      .map((name) => memberNamed(name.trim(), members))
      .join(", ");
  if ((kind === "unit" || kind === "fontUnit") && /^\s*-?[\d.]+\s*$/.test(text ?? "")) {
    return text!.trim() + (kind === "unit" ? "px" : "pt");
  }
  if (kind === "strings") return text ? text.split(",").map((item) => item.trim()) : [];
  if (!isScalarKind(kind)) return text ?? "";
  return requireScalar(text, kind, "The expression's value", CultureInfo.InvariantCulture);
}

function memberNamed(name: string, members: readonly string[]): string {
  const member = members.find((each) => each.toLowerCase() === name.toLowerCase());
  if (member === undefined) throw new TypeError(`The expression's value '${name}' is none of ${members.join(", ")}.`);
  return member;
}
