import { AsyncLocalStorage } from "node:async_hooks";
import { asDbException, DbCommands } from "./db-commands.js";
import { DbTransaction } from "./db-transaction.js";
import { DbException, type Command, type DbResult, type Pool } from "./driver.js";
import { findTarget, poolFor, type DatabaseKind, type Target } from "./providers.js";

/** The transactions whose work the running code is part of. */
const ambient = new AsyncLocalStorage<ReadonlyMap<Pool, DbTransaction>>();

/** A database, on the pooled connections that SqlDataSource uses too. There is nothing to close. */
export class Database extends DbCommands {
  readonly #target: Target;

  private constructor(target: Target) {
    super();
    this.#target = target;
  }

  /** Takes the name of a connection string in Web.config, or a connection string. It connects on first use. */
  static Open(connection: string, providerName = ""): Database {
    return new Database(findTarget(connection, providerName));
  }

  get Kind(): DatabaseKind {
    return this.#target.kind;
  }

  /** Commits when `work` ends, and rolls back if it throws. All that `work` does on this database is part of it. */
  async Transaction<T>(work: (transaction: DbTransaction) => T | Promise<T>): Promise<T> {
    const pool = await asDbException(() => poolFor(this.#target));
    const outer = transactionOn(pool);
    if (outer !== null) return work(outer);
    const transaction = await this.BeginTransaction();
    try {
      const result = await ambient.run(new Map(ambient.getStore()).set(pool, transaction), work, transaction);
      if (!transaction.wasEndedByCode) await transaction.Commit();
      return result;
    } catch (error) {
      // If the connection is gone, so is the transaction, and the first error says more.
      await transaction.Rollback().catch(() => {});
      throw error;
    }
  }

  /** A transaction that the caller must commit or roll back. Only commands sent through it are part of it. */
  BeginTransaction(): Promise<DbTransaction> {
    return asDbException(async () => {
      const pool = await poolFor(this.#target);
      if (transactionOn(pool) !== null) throw new DbException("A transaction cannot begin inside another.");
      return new DbTransaction(await pool.begin());
    });
  }

  /** @internal */
  protected override async send(command: Command): Promise<DbResult> {
    const pool = await poolFor(this.#target);
    return transactionOn(pool)?.send(command) ?? pool.run(command);
  }
}

/** One that timed out still counts, so that the rest of its work fails rather than taking effect alone. */
function transactionOn(pool: Pool): DbTransaction | null {
  const transaction = ambient.getStore()?.get(pool);
  return transaction === undefined || transaction.wasEndedByCode ? null : transaction;
}
