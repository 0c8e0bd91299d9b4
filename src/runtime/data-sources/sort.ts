import { DataBinder } from "../data-binding/data-binder.js";
import { findProperty } from "../data-binding/members.js";
import { compareValues } from "./compare.js";

const TERM = /^(?:\[([^\]]+)\]|(.+?))(?:\s(asc|desc))?$/is;
const NAME = String.raw`(?:[\p{L}_][\p{L}\p{N}_]*|\[[\p{L}\p{N}_ ]+\])`;
const PLAIN_TERM = new RegExp(String.raw`^${NAME}(?:\.${NAME})*(?: +(?:asc|desc))?$`, "iu");

/** Sorts a copy by an expression such as "Year DESC, Name". The names are only ever looked up in the rows. */
export function sortRows(rows: readonly unknown[], expression: string): readonly unknown[] {
  if (expression.trim() === "") return rows;
  const terms = expression.split(",").map((term) => {
    const [, bracketed, bare, direction = ""] = TERM.exec(term.trim()) ?? badSort(expression);
    const name = bracketed ?? bare.trim();
    return { keys: rows.map((row) => keyOf(row, name)), sign: direction.toLowerCase() === "desc" ? -1 : 1 };
  });
  const compare = (a: number, b: number): number => {
    for (const { keys, sign } of terms) {
      const order = compareValues(keys[a], keys[b]);
      if (order !== 0) return sign * order;
    }
    return 0;
  };
  return [...rows.keys()].sort(compare).map((index) => rows[index]);
}

function keyOf(row: unknown, name: string): unknown {
  // The one column that is generated for plain values.
  if (name === "Item" && (typeof row !== "object" || row instanceof Date)) return row;
  const isPath = name.includes(".") && findProperty(row ?? {}, name) === undefined;
  return isPath ? DataBinder.Eval(row, name) : DataBinder.GetPropertyValue(row, name);
}

/** For an expression that goes to a stored procedure, which may well paste it into SQL. */
export function checkedSortExpression(expression: string): string {
  const isPlain = expression === "" || expression.split(",").every((term) => PLAIN_TERM.test(term.trim()));
  return isPlain ? expression : badSort(expression);
}

function badSort(expression: string): never {
  throw new Error(
    `'${expression}' is not a sort expression: a list of column names, each with ASC or DESC if need be.`,
  );
}
