import { DBNull } from "../../database/db-null.js";
import { Collection } from "../../ui/collection.js";
import type { TypeName } from "../aliases.js";
import { ArgumentException } from "../exceptions.js";
import { toText } from "../strings.js";

export class DataColumn {
  ColumnName: string;
  /** Values are converted to it. A column that a query made has "Object", and keeps them as they are. */
  DataType: TypeName;
  DefaultValue: unknown = DBNull.Value;
  AutoIncrement: boolean = false;
  AutoIncrementSeed: number = 0;
  AutoIncrementStep: number = 1;
  /** @internal The last number that it gave out or was given. */
  lastNumber: number | null = null;

  constructor(name: string = "", type: TypeName = "String") {
    this.ColumnName = name;
    this.DataType = type;
  }

  /** @internal What a new row has in this column. */
  firstValue(): unknown {
    if (!this.AutoIncrement) return this.DefaultValue;
    this.lastNumber = this.lastNumber === null ? this.AutoIncrementSeed : this.lastNumber + this.AutoIncrementStep;
    return this.lastNumber;
  }

  ToString(): string {
    return this.ColumnName;
  }
}

export class DataColumnCollection extends Collection<DataColumn> {
  override Add(column: DataColumn): DataColumn;
  override Add(name: string, type?: TypeName): DataColumn;
  override Add(first: DataColumn | string, type?: TypeName): DataColumn {
    const column = typeof first === "string" ? new DataColumn(first, type) : first;
    if ([...this].some(({ ColumnName }) => ColumnName === column.ColumnName)) {
      throw new ArgumentException(`A column named '${column.ColumnName}' already belongs to this DataTable.`);
    }
    super.Add(column);
    return column;
  }

  /** A name is found in any case, unless a column has it exactly. */
  override IndexOf(column: DataColumn | string): number {
    if (typeof column !== "string") return super.IndexOf(column);
    const names = Array.from(this, ({ ColumnName }) => ColumnName);
    return names.includes(column)
      ? names.indexOf(column)
      : names.findIndex((name) => name.toLowerCase() === column.toLowerCase());
  }

  override Contains(column: DataColumn | string): boolean {
    return this.IndexOf(column) >= 0;
  }

  override Remove(column: DataColumn | string): void {
    if (!this.Contains(column)) throw new ArgumentException(`Column '${toText(column)}' does not belong to the table.`);
    this.RemoveAt(this.IndexOf(column));
  }

  Get(name: string): DataColumn | null {
    return this[this.IndexOf(name)] ?? null;
  }
}
