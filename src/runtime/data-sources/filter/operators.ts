import { requireScalar, type Scalars } from "../../globalization/convert.js";
import { CultureInfo } from "../../globalization/culture-info.js";
import { text } from "../../globalization/print.js";
import { compareValues } from "../compare.js";
import { kindOf, type TypeCode } from "../parameters/types.js";

type Operator = (a: unknown, b: unknown) => unknown;

export function scalar<K extends keyof Scalars>(value: unknown, kind: K): Scalars[K] {
  return requireScalar(value, kind, "A value in the FilterExpression", CultureInfo.InvariantCulture);
}

/** Text that is compared with a number, a date or a boolean is read as one. */
function alike(value: unknown, other: unknown): unknown {
  if (typeof value !== "string" || typeof other === "string") return value;
  return scalar(value, other instanceof Date ? "date" : typeof other === "boolean" ? "boolean" : "number");
}

/** As in SQL, an operation on null gives null. */
function strict(operate: Operator): Operator {
  return (a, b) => (a == null || b == null ? null : operate(a, b));
}

function comparison(accepts: (order: number) => boolean): Operator {
  return strict((a, b) => accepts(compareValues(alike(a, b), alike(b, a))));
}

function arithmetic(operate: (a: number, b: number) => number): Operator {
  return strict((a, b) => operate(scalar(a, "number"), scalar(b, "number")));
}

/** `%` and `*` stand for any text, and `[%]` for the sign itself. */
function isLike(value: string, pattern: string): boolean {
  const parts = [""];
  for (const [piece, escaped] of pattern.matchAll(/\[(.)\]|./gs)) {
    if (piece === "%" || piece === "*") parts.push("");
    else parts[parts.length - 1] += escaped ?? piece;
  }
  const last = parts.pop()!;
  if (parts.length === 0) return value === last;
  let position = 0;
  for (const part of parts) {
    position = value.indexOf(part, position);
    if (position === -1) return false;
    position += part.length;
  }
  return value.startsWith(parts[0]) && value.slice(position).endsWith(last);
}

const add = arithmetic((a, b) => a + b);

export const OPERATORS: Readonly<Record<string, Operator>> = {
  OR: (a, b) => (a === true || b === true ? true : a === null || b === null ? null : false),
  AND: (a, b) => (a === false || b === false ? false : a === null || b === null ? null : true),
  "=": comparison((order) => order === 0),
  "<>": comparison((order) => order !== 0),
  "<": comparison((order) => order < 0),
  "<=": comparison((order) => order <= 0),
  ">": comparison((order) => order > 0),
  ">=": comparison((order) => order >= 0),
  LIKE: strict((a, b) => isLike(text(a).toLowerCase(), text(b).toLowerCase())),
  "+": strict((a, b) => (typeof a === "string" || typeof b === "string" ? text(a) + text(b) : add(a, b))),
  "-": arithmetic((a, b) => a - b),
  "*": arithmetic((a, b) => a * b),
  "/": arithmetic((a, b) => a / b),
  "%": arithmetic((a, b) => a % b),
};

export const FUNCTIONS: Readonly<Record<string, (...values: unknown[]) => unknown>> = {
  LEN: (value) => (value == null ? null : text(value).length),
  TRIM: (value) => (value == null ? null : text(value).trim()),
  ISNULL: (value, otherwise) => value ?? otherwise,
  IIF: (test, ifTrue, ifFalse) => (test === true ? ifTrue : ifFalse),
  SUBSTRING: (value, start, length) =>
    value == null
      ? null
      : text(value)
          .slice(scalar(start, "integer") - 1)
          .slice(0, scalar(length, "integer")),
  CONVERT(value, type) {
    const kind = kindOf(text(type).replace(/^System\./, "") as TypeCode);
    if (value == null || kind === null) return value;
    return kind === "string" ? text(value) : scalar(value, kind);
  },
};
