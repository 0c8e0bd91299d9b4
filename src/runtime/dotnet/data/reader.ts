import { DBNull } from "../../database/db-null.js";
import type { DbResult } from "../../database/driver.js";
import { CultureInfo } from "../../globalization/culture-info.js";
import type { Money, Real } from "../aliases.js";
import { Convert } from "../convert.js";
import { IndexOutOfRangeException, InvalidCastException, InvalidOperationException } from "../exceptions.js";
import { toText } from "../strings.js";
import type { SqlConnection } from "./connection.js";
import type { DataRowView } from "./data-row.js";
import { DataTable } from "./data-table.js";

/** ADO.NET's reader, over rows that have all been fetched. */
export class SqlDataReader {
  readonly RecordsAffected: number;
  readonly #tables: DataTable[];
  readonly #connectionToClose: SqlConnection | null;
  #position = -1;
  #isClosed = false;

  /** @internal */
  constructor({ Tables, RowsAffected }: DbResult, connectionToClose: SqlConnection | null) {
    this.#tables = Tables.map((rows) => new DataTable().append(rows));
    if (Tables.length === 0) this.#tables.push(new DataTable());
    this.RecordsAffected = RowsAffected;
    this.#connectionToClose = connectionToClose;
  }

  get HasRows(): boolean {
    return this.#tables[0].Rows.Count > 0;
  }

  get FieldCount(): number {
    return this.#tables[0].Columns.Count;
  }

  get IsClosed(): boolean {
    return this.#isClosed;
  }

  Read(): boolean {
    return ++this.#position < this.#tables[0].Rows.Count;
  }

  NextResult(): boolean {
    if (this.#tables.length === 1) return false;
    this.#tables.shift();
    this.#position = -1;
    return true;
  }

  GetName(index: number): string {
    return this.#tables[0].Columns[index].ColumnName;
  }

  GetOrdinal(name: string): number {
    const index = this.#tables[0].Columns.IndexOf(name);
    if (index < 0) throw new IndexOutOfRangeException(name);
    return index;
  }

  /** `reader[column]`, by name or position. */
  Get(column: string | number): unknown {
    const { Rows } = this.#tables[0];
    if (this.#position < 0 || this.#position >= Rows.Count)
      throw new InvalidOperationException("Invalid attempt to read when no data is present.");
    return Rows[this.#position].Get(typeof column === "string" ? this.GetOrdinal(column) : column);
  }

  IsDBNull(index: number): boolean {
    return this.Get(index) === DBNull.Value;
  }

  GetValue(index: number): unknown {
    return this.Get(index);
  }
  GetString(index: number): string {
    return toText(this.#present(index));
  }
  GetBoolean(index: number): boolean {
    return Convert.ToBoolean(this.#present(index));
  }
  GetByte(index: number): number {
    return Convert.ToByte(this.#present(index));
  }

  GetInt16(index: number): number {
    return Convert.ToInt16(this.#present(index));
  }
  GetInt32(index: number): number {
    return Convert.ToInt32(this.#present(index));
  }
  GetInt64(index: number): number {
    return Convert.ToInt64(this.#present(index));
  }
  GetDouble(index: number): Real {
    return Convert.ToDouble(this.#present(index), CultureInfo.InvariantCulture);
  }
  GetDecimal(index: number): Money {
    return this.GetDouble(index);
  }
  GetDateTime(index: number): Date {
    return Convert.ToDateTime(this.#present(index), CultureInfo.InvariantCulture);
  }

  #present(index: number): unknown {
    if (this.IsDBNull(index))
      throw new InvalidCastException("Data is Null. This method or property cannot be called on Null values.");
    return this.Get(index);
  }

  Close(): void {
    this.#isClosed = true;
    this.#connectionToClose?.Close();
  }

  Dispose(): void {
    this.Close();
  }

  /** The rows that have not been read, so that a control can be bound to it. */
  *[Symbol.iterator](): Iterator<DataRowView> {
    const views = [...this.#tables[0]];
    while (this.Read()) yield views[this.#position];
  }

  /** @internal */
  get columnNames(): string[] {
    return Array.from(this.#tables[0].Columns, ({ ColumnName }) => ColumnName);
  }
}
