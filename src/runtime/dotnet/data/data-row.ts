import { DBNull, withoutDbNull } from "../../database/db-null.js";
import { Collection } from "../../ui/collection.js";
import { convertTo } from "../convert.js";
import { ArgumentException, InvalidCastException, InvalidOperationException } from "../exceptions.js";
import type { DataColumn } from "./data-column.js";
import { DataTable } from "./data-table.js";

/** A row of a `DataTable`. A column is given by itself, its name or its position. */
export class DataRow {
  readonly Table: DataTable;
  readonly #values = new Map<DataColumn, unknown>();

  /** @internal A row that came from the database, or was accepted, stays in `Rows` when it is deleted. */
  state: "Added" | "Accepted" | "Deleted" = "Added";

  /** @internal */
  constructor(table: DataTable) {
    this.Table = table;
    for (const column of table.Columns) this.#values.set(column, column.firstValue());
  }

  get ItemArray(): unknown[] {
    return Array.from(this.Table.Columns, (column) => this.Get(column));
  }

  Get(column: DataColumn | string | number): unknown {
    if (this.state === "Deleted") throw new InvalidOperationException("The row has been deleted.");
    const found = this.#find(column);
    return this.#values.get(found) ?? found.DefaultValue ?? DBNull.Value;
  }

  /** `Field<T>`, which gives null for `DBNull.Value`. */
  Field<T>(column: DataColumn | string | number): T {
    return withoutDbNull(this.Get(column)) as T;
  }

  Set(column: DataColumn | string | number, value: unknown): void {
    const found = this.#find(column);
    const converted = convertTo(found.AutoIncrement ? "Int64" : found.DataType, value);
    if (found.AutoIncrement && converted !== null && found.AutoIncrementStep > 0)
      found.lastNumber = Math.max(found.lastNumber ?? -Infinity, converted as number);
    this.#values.set(found, converted ?? DBNull.Value);
  }

  IsNull(column: DataColumn | string | number): boolean {
    return this.Get(column) === DBNull.Value;
  }

  Delete(): void {
    if (this.state === "Added") this.Table.Rows.Remove(this);
    else this.state = "Deleted";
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

/** A row as a control is bound to it: each column is a property of its own, with null for `DBNull.Value`. */
export class DataRowView {
  readonly #row: DataRow;

  /** @internal */
  constructor(row: DataRow) {
    this.#row = row;
    for (const column of row.Table.Columns) {
      Object.defineProperty(this, column.ColumnName, { enumerable: true, get: () => row.Field(column) });
    }
  }

  /** `item as DataRowView`. A SqlDataSource gives plain objects where ASP.NET's gives these. */
  static As(item: unknown): DataRowView | null {
    if (item instanceof DataRowView) return item;
    const isRow = item != null && Object.getPrototypeOf(item) === Object.prototype;
    return isRow ? DataTable.ofObjects([item]).DefaultView.Get(0) : null;
  }

  /** `(DataRowView)item` */
  static Cast(item: unknown): DataRowView | null {
    const view = DataRowView.As(item);
    if (item != null && !view) throw new InvalidCastException("The item is not a DataRowView.");
    return view;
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

  InsertAt(row: DataRow, index: number): void {
    this.Insert(Math.min(index, this.Count), row);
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
