import { SqlCommand } from "./command.js";
import { SqlConnection } from "./connection.js";
import type { DataSet } from "./data-set.js";
import { DataTable } from "./data-table.js";

/** Fills tables from a query. It does not write them back. */
export class SqlDataAdapter {
  SelectCommand: SqlCommand;

  constructor(command?: SqlCommand);
  constructor(text: string, connection: SqlConnection | string);
  constructor(first: SqlCommand | string = new SqlCommand(), connection?: SqlConnection | string) {
    const opened = typeof connection === "string" ? new SqlConnection(connection) : connection;
    this.SelectCommand = typeof first === "string" ? new SqlCommand(first, opened) : first;
  }

  /** Gives how many rows the first result has. In a set, further results go to "Table1", "Table2" and so on. */
  Fill(table: DataTable): Promise<number>;
  Fill(set: DataSet, tableName?: string): Promise<number>;
  async Fill(target: DataTable | DataSet, tableName = "Table"): Promise<number> {
    const { Tables } = await this.SelectCommand.run();
    for (const [index, rows] of Tables.entries()) {
      const name = tableName + (index || "");
      if (!(target instanceof DataTable)) (target.Tables.Get(name) ?? target.Tables.Add(name)).append(rows);
      else if (index === 0) target.append(rows);
    }
    return Tables[0]?.Rows.length ?? 0;
  }

  Dispose(): void {}
}
