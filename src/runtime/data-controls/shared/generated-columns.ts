import type { Control } from "../../ui/control.js";
import { describe, nodeOf } from "../../ui/control-node.js";
import { THIS_EXPRESSION } from "./data-values.js";

const GENERATED = "!generated";

export type GeneratedColumn = readonly [field: string, isBoolean: boolean];

/** The columns that suit the items being bound. With no `items`, as on a postback, those that were found last. */
export function generatedColumns(owner: Control, items: readonly unknown[] | null): readonly GeneratedColumn[] {
  const bag = nodeOf(owner).ensureBag();
  if (items !== null) bag.Set(GENERATED, columnsOf(owner, items));
  return bag.Get<GeneratedColumn[]>(GENERATED) ?? [];
}

export function headingOf(field: string): string {
  return field === THIS_EXPRESSION ? "Item" : field;
}

function columnsOf(owner: Control, items: readonly unknown[]): GeneratedColumn[] {
  if (items.length === 0) return [];
  const first = items.find((item) => item != null);
  if (isPlain(first)) return [[THIS_EXPRESSION, typeof first === "boolean"]];
  const rows = items as readonly (Record<string, unknown> | null)[];
  const listed = (first as { constructor?: { GeneratedColumns?: readonly string[] } }).constructor?.GeneratedColumns;
  const columns = (listed ?? Object.keys(first as object)).flatMap((name): GeneratedColumn[] => {
    const sample = rows.find((row) => row?.[name] != null)?.[name];
    return isPlain(sample) ? [[name, typeof sample === "boolean"]] : [];
  });
  if (columns.length > 0) return columns;
  throw new Error(
    `${describe(owner)} cannot generate columns: its first item has no text, number, date or boolean among its own ` +
      "properties. Declare the columns in the markup, where they can read getters too.",
  );
}

function isPlain(value: unknown): boolean {
  return value == null || value instanceof Date || (typeof value !== "object" && typeof value !== "function");
}
