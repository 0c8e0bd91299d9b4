import { Collection } from "../../ui/collection.js";
import { convertTo } from "../convert.js";
import { ArgumentException } from "../exceptions.js";
import type { DataColumn } from "./data-column.js";
import type { DataTable } from "./data-table.js";

/** A row of a `DataTable`. A column is given by itself, its name or its position. `DBNull.Value` is null. */
export class DataRow {
  readonly Table: DataTable;
  readonly #values = new Map<DataColumn, unknown>();

  /** @internal */
  constructor(table: DataTable) {
    this.Table = table;
  }

  get ItemArray(): unknown[] {
    return Array.from(this.Table.Columns, (column) => this.Get(column));
  }

  Get(column: DataColumn | string | number): unknown {
    const found = this.#find(column);
    return this.#values.has(found) ? this.#values.get(found) : found.DefaultValue;
  }

  Set(column: DataColumn | string | number, value: unknown): void {
    const found = this.#find(column);
    this.#values.set(found, convertTo(found.DataType, value));
  }

  IsNull(column: DataColumn | string | number): boolean {
    return this.Get(column) === null;
  }

  #find(column: DataColumn | string | number): DataColumn {
    const { Columns, TableName } = this.Table;
    const found = Columns[typeof column === "number" ? column : Columns.IndexOf(column)];
    if (!found)
      throw new ArgumentException(
        `Column '${typeof column === "object" ? column.ColumnName : column}' does not belong to table ${TableName}.`,
      );
    return found;
  }
}

/** A row as a control is bound to it: each column is a property of its own. */
export class DataRowView {
  readonly #row: DataRow;

  /** @internal */
  constructor(row: DataRow) {
    this.#row = row;
    for (const column of row.Table.Columns) {
      Object.defineProperty(this, column.ColumnName, { enumerable: true, get: () => row.Get(column) });
    }
  }

  get Row(): DataRow {
    return this.#row;
  }

  Get(column: string | number): unknown {
    return this.#row.Get(column);
  }

  Set(column: string | number, value: unknown): void {
    this.#row.Set(column, value);
  }
}

export class DataRowCollection extends Collection<DataRow> {
  readonly #table: DataTable;

  /** @internal */
  constructor(table: DataTable) {
    super();
    this.#table = table;
  }

  override Add(row: DataRow): DataRow;
  override Add(...values: unknown[]): DataRow;
  override Add(...values: unknown[]): DataRow {
    const row = values[0] instanceof DataRow ? values[0] : this.#table.NewRow();
    if (row !== values[0]) for (const [index, value] of values.entries()) if (value != null) row.Set(index, value);
    super.Add(row);
    return row;
  }
}
