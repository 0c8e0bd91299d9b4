import { filterRows } from "../../data-sources/filter/filter-expression.js";
import { compare } from "../compare.js";
import { Enumerable } from "../enumerable.js";
import { Lists } from "../lists.js";
import { Strings } from "../strings.js";
import { type DataRow, DataRowView } from "./data-row.js";
import { DataTable } from "./data-table.js";

/** Some of a table's rows, in some order. */
export class DataView {
  readonly Table: DataTable;
  /** Such as "Price > 10 AND Name LIKE 'A%'". */
  RowFilter: string = "";
  /** Such as "Name, Price DESC". */
  Sort: string = "";

  constructor(table: DataTable) {
    this.Table = table;
  }

  /** `(DataView)source.Select(…)`, which gives an array of plain objects here. */
  static Cast(rows: unknown): DataView | null {
    if (rows == null || rows instanceof DataView) return rows ?? null;
    return DataTable.ofObjects(rows as object[]).DefaultView;
  }

  get Count(): number {
    return this.#rows().length;
  }

  /** `view[index]` */
  Get(index: number): DataRowView {
    return new DataRowView(Lists.At(this.#rows(), index));
  }

  /** A copy of its rows: with all columns, or with those that are named. */
  ToTable(): DataTable;
  ToTable(distinct: boolean, ...columns: string[]): DataTable;
  ToTable(distinct = false, ...columns: string[]): DataTable {
    const table = new DataTable(this.Table.TableName);
    const names = columns.length > 0 ? columns : Array.from(this.Table.Columns, ({ ColumnName }) => ColumnName);
    for (const name of names) table.Columns.Add(name, this.Table.Columns.Get(name)?.DataType);
    const rows = this.#rows().map((row) => ({ ...names.map((name) => row.Get(name)) }));
    for (const row of distinct ? Enumerable.Distinct(rows) : rows) table.Rows.Add(...Object.values(row));
    return table;
  }

  *[Symbol.iterator](): Iterator<DataRowView> {
    for (const row of this.#rows()) yield new DataRowView(row);
  }

  #rows(): DataRow[] {
    return selectRows(this.Table, this.RowFilter, this.Sort);
  }
}

/** @internal */
export function selectRows(table: DataTable, filter: string | null, sort: string | null): DataRow[] {
  const keys = (sort ?? "").split(",").flatMap((part) => {
    const [, name, direction] = /^\[?(.*?)\]?(?:\s+(asc|desc))?$/i.exec(part.trim())!;
    return name === "" ? [] : [{ name, sign: /desc/i.test(direction) ? -1 : 1 }];
  });
  const rows = [...table.Rows].filter(({ state }) => state !== "Deleted");
  return (filter?.trim() ? filtered(rows, filter) : rows).sort((a, b) =>
    keys.reduce((order, { name, sign }) => order || sign * compareCells(a.Field(name), b.Field(name)), 0),
  );
}

function filtered(rows: readonly DataRow[], filter: string): DataRow[] {
  const views = new Map(rows.map((row) => [new DataRowView(row) as unknown, row]));
  return filterRows([...views.keys()], filter, []).map((view) => views.get(view)!);
}

function compareCells(a: unknown, b: unknown): number {
  return typeof a === "string" && typeof b === "string" ? Strings.Compare(a, b, true) : compare(a, b);
}
