import { dataMember } from "../../data-binding/rows.js";
import { makeStorable } from "../../state/storable.js";
import { Collection } from "../../ui/collection.js";
import type { DataRowView } from "./data-row.js";
import { DataTable } from "./data-table.js";

export class DataTableCollection extends Collection<DataTable> {
  override Add(table: DataTable | string): DataTable {
    const added = typeof table === "string" ? new DataTable(table) : table;
    added.TableName ||= `Table${this.Count + 1}`;
    super.Add(added);
    return added;
  }

  override Contains(table: DataTable | string): boolean {
    return typeof table === "string" ? this.Get(table) !== null : super.Contains(table);
  }

  Get(name: string): DataTable | null {
    return [...this].find(({ TableName }) => TableName.toLowerCase() === name.toLowerCase()) ?? null;
  }
}

/** Several tables. A control that is bound to it shows the one that its `DataMember` names, or else the first. */
export class DataSet {
  DataSetName: string;
  readonly Tables: DataTableCollection = new DataTableCollection();

  constructor(name: string = "NewDataSet") {
    this.DataSetName = name;
  }

  Clear(): void {
    for (const table of this.Tables) table.Clear();
  }

  AcceptChanges(): void {
    for (const table of this.Tables) table.AcceptChanges();
  }

  Dispose(): void {}

  *[Symbol.iterator](): Iterator<DataRowView> {
    if (this.Tables.Count > 0) yield* this.Tables[0];
  }

  /** @internal For data binding. */
  [dataMember](name: string): DataTable | null {
    return this.Tables.Get(name);
  }
}

makeStorable(DataSet, {
  name: "DataSet",
  save: ({ DataSetName, Tables }) => [DataSetName, [...Tables]] as const,
  load([name, tables]) {
    const set = new DataSet(name);
    set.Tables.AddRange(tables);
    return set;
  },
});
