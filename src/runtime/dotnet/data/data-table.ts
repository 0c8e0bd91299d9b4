import { DBNull } from "../../database/db-null.js";
import type { DbTable } from "../../database/driver.js";
import { makeStorable } from "../../state/storable.js";

import { Enumerable } from "../enumerable.js";
import { NotSupportedException } from "../exceptions.js";

import { DataColumn, DataColumnCollection } from "./data-column.js";
import { DataRow, DataRowCollection, type DataRowView } from "./data-row.js";
import { DataView, selectRows } from "./data-view.js";
import type { SqlDataReader } from "./reader.js";

/** Rows and columns in memory, which a control can be bound to. It has no keys, constraints or relations. */
export class DataTable {
  TableName: string;
  readonly Columns: DataColumnCollection = new DataColumnCollection();
  readonly Rows: DataRowCollection = new DataRowCollection(this);
  readonly DefaultView: DataView = new DataView(this);

  constructor(name: string = "") {
    this.TableName = name;
  }

  /** @internal */
  static ofObjects(rows: readonly object[]): DataTable {
    return new DataTable().append({ Columns: Object.keys(rows[0] ?? {}), Rows: rows.map((row) => Object.values(row)) });
  }

  NewRow(): DataRow {
    return new DataRow(this);
  }

  Clear(): void {
    this.Rows.Clear();
  }

  /** A table with the same columns and no rows. */
  Clone(): DataTable {
    const table = new DataTable(this.TableName);
    for (const column of this.Columns) table.Columns.Add(Object.assign(new DataColumn(), column, { lastNumber: null }));
    return table;
  }

  Copy(): DataTable {
    return loadTable(saveTable(this));
  }

  /** Copies a row of another table, by the names of its columns. */
  ImportRow(row: DataRow): void {
    const values = Array.from(this.Columns, ({ ColumnName }) =>
      row.Table.Columns.Contains(ColumnName) ? row.Get(ColumnName) : null,
    );
    this.Rows.Add(...values).state = row.state;
  }

  AcceptChanges(): void {
    for (const row of this.Rows) {
      if (row.state === "Deleted") this.Rows.Remove(row);
      else row.state = "Accepted";
    }
  }

  Select(filter: string = "", sort: string = ""): DataRow[] {
    return selectRows(this, filter, sort);
  }

  /** `expression` is one aggregate of one column, such as "Sum(Price)". */
  Compute(expression: string, filter: string | null): unknown {
    const [, name = "", column] = /^\s*(\w+)\s*\(\s*\[?([^()]*?)\]?\s*\)\s*$/.exec(expression) ?? [];
    const aggregate = aggregates.get(name.toLowerCase());
    if (!aggregate) throw new NotSupportedException(`'${expression}' is not Sum, Min, Max or Count of a column.`);
    const values = selectRows(this, filter, "").flatMap((row) => row.Field<number | null>(column) ?? []);
    return values.length > 0 || name.toLowerCase() === "count" ? aggregate(values) : DBNull.Value;
  }

  Load(reader: SqlDataReader): void {
    this.append({ Columns: reader.columnNames, Rows: Array.from(reader, (view) => view.Row.ItemArray) });
    if (!reader.NextResult()) reader.Close();
  }

  AsEnumerable(): DataRow[] {
    return [...this.Rows];
  }

  Dispose(): void {}

  [Symbol.iterator](): Iterator<DataRowView> {
    return this.DefaultView[Symbol.iterator]();
  }

  /** @internal A query may give a column no name, or one name twice. */
  append({ Columns, Rows }: DbTable): this {
    const names: string[] = [];
    for (const written of Columns) {
      let name = written || "Column1";
      for (let count = 1; names.includes(name); count++) name = `${written || "Column"}${count}`;
      names.push(name);
    }
    const columns = names.map((name) => this.Columns.Get(name) ?? this.Columns.Add(name, "Object"));
    for (const values of Rows) {
      const row = this.Rows.Add(this.NewRow());
      row.state = "Accepted";
      for (const [index, column] of columns.entries()) row.Set(column, values[index]);
    }
    return this;
  }
}

const aggregates = new Map<string, (values: number[]) => number>([
  ["sum", Enumerable.Sum],
  ["min", Enumerable.Min],
  ["max", Enumerable.Max],
  ["count", ({ length }) => length],
]);

type SavedTable = [name: string, columns: Partial<DataColumn>[], rows: [DataRow["state"], ...unknown[]][]];

function saveTable({ TableName, Columns, Rows }: DataTable): SavedTable {
  const cellsOf = (row: DataRow): unknown[] =>
    row.state === "Deleted" ? [] : Array.from(Columns, (column) => row.Field(column));
  return [
    TableName,
    Array.from(Columns, (column) => ({ ...column })),
    Array.from(Rows, (row) => [row.state, ...cellsOf(row)]),
  ];
}

function loadTable([name, columns, rows]: SavedTable): DataTable {
  const table = new DataTable(name);
  for (const { ColumnName } of columns) table.Columns.Add(ColumnName!, "Object");
  for (const [state, ...cells] of rows) table.Rows.Add(...cells).state = state;
  // Last, so that the rows take neither defaults nor new numbers.
  for (const [index, column] of columns.entries()) Object.assign(table.Columns[index], column);
  return table;
}

makeStorable(DataTable, { name: "DataTable", save: saveTable, load: loadTable });
makeStorable(DBNull, { name: "DBNull", save: () => null, load: () => DBNull.Value });
