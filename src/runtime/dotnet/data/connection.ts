import { Database } from "../../database/database.js";
import type { DbCommands } from "../../database/db-commands.js";
import type { DbTransaction } from "../../database/db-transaction.js";
import { enumeration } from "../../ui/values.js";
import { InvalidOperationException } from "../exceptions.js";
import { SqlCommand } from "./command.js";

export const ConnectionState = enumeration("Closed", "Open");
export type ConnectionState = keyof typeof ConnectionState;

/** ADO.NET's connection, to any database that `Database` reaches. It holds one of the pool only during a transaction. */
export class SqlConnection {
  ConnectionString: string;
  #state: ConnectionState = "Closed";
  #transaction: DbTransaction | undefined;

  constructor(connectionString: string = "") {
    this.ConnectionString = connectionString;
  }

  get State(): ConnectionState {
    return this.#state;
  }

  /** A database that cannot be reached is found out by the first command. */
  Open(): void {
    this.#state = "Open";
  }

  /** Rolls back a transaction that is still open. */
  Close(): void {
    this.#state = "Closed";
    // If this fails the connection is lost, and the database rolls back by itself.
    if (this.isInTransaction) this.#transaction!.Rollback().catch(() => {});
  }

  Dispose(): void {
    this.Close();
  }

  CreateCommand(): SqlCommand {
    return new SqlCommand("", this);
  }

  async BeginTransaction(): Promise<SqlTransaction> {
    if (this.isInTransaction) throw new InvalidOperationException("The connection is in a transaction already.");
    this.#transaction = await Database.Open(this.ConnectionString).BeginTransaction();
    return new SqlTransaction(this, this.#transaction);
  }

  /** @internal */
  get isInTransaction(): boolean {
    return this.#transaction?.IsOpen ?? false;
  }

  /** @internal */
  get commands(): DbCommands {
    return this.isInTransaction ? this.#transaction! : Database.Open(this.ConnectionString);
  }
}

/** Every command on its connection is part of it. */
export class SqlTransaction {
  readonly Connection: SqlConnection;
  readonly #transaction: DbTransaction;

  /** @internal */
  constructor(connection: SqlConnection, transaction: DbTransaction) {
    this.Connection = connection;
    this.#transaction = transaction;
  }

  Commit(): Promise<void> {
    return this.#transaction.Commit();
  }

  Rollback(): Promise<void> {
    return this.#transaction.Rollback();
  }

  async Dispose(): Promise<void> {
    if (this.#transaction.IsOpen) await this.Rollback();
  }
}
