import type { DbTable } from "../../database/driver.js";
import { compare } from "../compare.js";
import { Lists } from "../lists.js";
import { Strings } from "../strings.js";
import { DataColumnCollection } from "./data-column.js";
import { DataRow, DataRowCollection, DataRowView } from "./data-row.js";
import type { SqlDataReader } from "./reader.js";

/** Rows and columns in memory, which a control can be bound to. It tracks no changes and has no constraints. */
export class DataTable {
  TableName: string;
  readonly Columns: DataColumnCollection = new DataColumnCollection();
  readonly Rows: DataRowCollection = new DataRowCollection(this);
  readonly DefaultView: DataView = new DataView(this);

  constructor(name: string = "") {
    this.TableName = name;
  }

  NewRow(): DataRow {
    return new DataRow(this);
  }

  Clear(): void {
    this.Rows.Clear();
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
      for (const [index, column] of columns.entries()) row.Set(column, values[index]);
    }
    return this;
  }
}

/** A table's rows in some order. */
export class DataView {
  readonly Table: DataTable;
  /** Such as "Name, Price DESC". */
  Sort: string = "";

  constructor(table: DataTable) {
    this.Table = table;
  }

  get Count(): number {
    return this.Table.Rows.Count;
  }

  /** `view[index]` */
  Get(index: number): DataRowView {
    return new DataRowView(Lists.At(this.#rows(), index));
  }

  *[Symbol.iterator](): Iterator<DataRowView> {
    for (const row of this.#rows()) yield new DataRowView(row);
  }

  #rows(): DataRow[] {
    const keys = (this.Sort ?? "").split(",").flatMap((part) => {
      const [, name, direction] = /^\[?(.*?)\]?(?:\s+(asc|desc))?$/i.exec(part.trim())!;
      return name === "" ? [] : [{ name, sign: /desc/i.test(direction) ? -1 : 1 }];
    });
    return [...this.Table.Rows].sort((a, b) =>
      keys.reduce((order, { name, sign }) => order || sign * compareCells(a.Get(name), b.Get(name)), 0),
    );
  }
}

function compareCells(a: unknown, b: unknown): number {
  return typeof a === "string" && typeof b === "string" ? Strings.Compare(a, b, true) : compare(a, b);
}
