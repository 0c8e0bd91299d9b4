import { isPromise } from "../ui/steps.js";
import { DataSourceView, type Awaitable, type IDataSource } from "./data-source.js";
import { findProperty } from "./members.js";

export type Rows = readonly unknown[] | null;

/** A method by which a data source gives the table that a control's `DataMember` names. */
export const dataMember: unique symbol = Symbol("dataMember");

/** A generator can be read only once, and a control may be bound twice. */
const rowsOfIterator = new WeakMap<object, readonly unknown[]>();

export function isIterable(value: unknown): value is Iterable<unknown> {
  return value != null && Symbol.iterator in Object(value);
}

/** The items of an iterable, an async one or a promise of either. A Map's have `Key` and `Value`. */
export function rowsOf(source: unknown, member = ""): Awaitable<Rows> {
  if (source == null) return null;
  if (Array.isArray(source)) return source;
  if (isPromise(source)) return Promise.resolve(source).then((settled) => rowsOf(settled, member));
  const named = member === "" ? undefined : (source as { [dataMember]?(name: string): unknown })[dataMember]?.(member);
  if (named === null) throw new TypeError(`The data source has no table named '${member}'.`);
  if (named !== undefined) return rowsOf(named);
  const table = member === "" ? undefined : findProperty(source, member);
  if (table !== undefined) return rowsOf((source as Record<string, unknown>)[table]);
  if (source instanceof Map) return Array.from(source, ([Key, Value]) => ({ Key, Value }));
  if (isIterable(source)) return rowsOfIterator.get(source) ?? remembered(source, [...source]);
  if (Symbol.asyncIterator in Object(source))
    return rowsOfIterator.get(source) ?? collect(source as AsyncIterable<unknown>);
  const lacks = member === "" ? "For one item, put it in an array." : `It has no member '${member}'.`;
  throw new TypeError(`A data source must be an array or another iterable, or a promise of one. ${lacks}`);
}

async function collect(source: AsyncIterable<unknown>): Promise<Rows> {
  const rows: unknown[] = [];
  for await (const row of source) rows.push(row);
  return remembered(source, rows);
}

function remembered(source: object, rows: readonly unknown[]): readonly unknown[] {
  if ("next" in Object(source)) rowsOfIterator.set(source, rows);
  return rows;
}

/** A view that can only be read. */
export class SelectingView extends DataSourceView {
  readonly #select: () => Awaitable<Rows>;

  constructor(owner: IDataSource | null, name: string, select: () => Awaitable<Rows>) {
    super(owner, name);
    this.#select = select;
  }

  protected override ExecuteSelect(): Awaitable<Rows> {
    return this.#select();
  }
}

/** The view state key for how many items a control made. */
export const ITEM_COUNT = "!count";

/** Stands in for the data on a postback, when the items get their content from view state. */
export function placeholderRows(count: number): readonly null[] {
  return Array.from({ length: count }, () => null);
}

/** The rows that a select method gave. It may give a single item, as for a FormView. */
export function rowsOfResult(result: unknown): Awaitable<Rows> {
  const isList = typeof result !== "string" && (isIterable(result) || Symbol.asyncIterator in Object(result));
  return result == null || isList ? rowsOf(result) : [result];
}
