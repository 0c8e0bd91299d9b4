import { DBNull } from "../../database/db-null.js";
import type { DbResult } from "../../database/driver.js";
import { enumeration } from "../../ui/values.js";
import { InvalidOperationException } from "../exceptions.js";
import type { SqlConnection, SqlTransaction } from "./connection.js";
import { SqlParameter, SqlParameterCollection } from "./parameters.js";
import { SqlDataReader } from "./reader.js";

export const CommandType = enumeration("Text", "StoredProcedure");
export type CommandType = keyof typeof CommandType;

export const CommandBehavior = enumeration("Default", "SingleResult", "SingleRow", "CloseConnection");
export type CommandBehavior = keyof typeof CommandBehavior;

const asksAboutEarlierCommand = /^\s*select\s+(@@identity|@@rowcount|last_insert_rowid|lastval|currval)\b/i;

/** ADO.NET's command. Running it has to be awaited. */
export class SqlCommand {
  CommandText: string;
  CommandType: CommandType = "Text";
  Connection: SqlConnection | null;
  Transaction: SqlTransaction | null;
  readonly Parameters: SqlParameterCollection = new SqlParameterCollection();

  constructor(text: string = "", connection: SqlConnection | null = null, transaction: SqlTransaction | null = null) {
    this.CommandText = text;
    this.Connection = connection;
    this.Transaction = transaction;
  }

  CreateParameter(): SqlParameter {
    return new SqlParameter();
  }

  /** Gives how many rows it changed. */
  async ExecuteNonQuery(): Promise<number> {
    return (await this.run()).RowsAffected;
  }

  /** The first value of the first row. Null means that there is no row. */
  async ExecuteScalar(): Promise<unknown> {
    const row = (await this.run()).Tables[0]?.Rows[0];
    return row ? (row[0] ?? DBNull.Value) : null;
  }

  /** All rows are fetched before the reader is given. */
  async ExecuteReader(behavior: CommandBehavior = "Default"): Promise<SqlDataReader> {
    return new SqlDataReader(await this.run(), behavior === "CloseConnection" ? this.Connection : null);
  }

  Dispose(): void {}

  /** @internal */
  async run(): Promise<DbResult> {
    const connection = this.Connection ?? this.Transaction?.Connection;
    if (!connection) throw new InvalidOperationException("The command's Connection has not been set.");
    if (!connection.isInTransaction && asksAboutEarlierCommand.test(this.CommandText)) {
      throw new InvalidOperationException(
        "Outside a transaction each command may get another connection. Put this SELECT in the command that it asks about.",
      );
    }
    const all = [...this.Parameters];
    const inputs = all.filter(({ Direction }) => Direction.startsWith("Input"));
    const outputs = all.filter(({ Direction }) => Direction.endsWith("Output"));
    const result = await connection.commands[this.CommandType === "Text" ? "Run" : "Call"](
      this.CommandText,
      inputs.map((each) => [each.bareName, each.valueToSend] as const),
      Object.fromEntries(outputs.map((each) => [each.bareName, each.SqlDbType?.typeName ?? "String"])),
    );
    for (const each of outputs) each.Value = result.Outputs[each.bareName] ?? DBNull.Value;
    for (const each of all) if (each.Direction === "ReturnValue") each.Value = result.ReturnValue;
    return result;
  }
}
