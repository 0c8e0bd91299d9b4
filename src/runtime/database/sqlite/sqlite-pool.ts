import { mkdirSync } from "node:fs";
import { dirname, isAbsolute } from "node:path";
import { currentSite } from "../../http/current.js";
import { ConnectionString } from "../connection-string.js";
import { DbException, type Command, type DbResult, type DriverTransaction, type Pool } from "../driver.js";
import { openEngine, runCommand, type Engine } from "./engine.js";
import { FileLock } from "./file-lock.js";

const IN_MEMORY = ":memory:";

export function openSqlite(connectionString: string): Pool {
  return new SqlitePool(new ConnectionString(connectionString));
}

/** One connection, at which commands and transactions take turns. */
class SqlitePool implements Pool {
  readonly #settings: ConnectionString;
  readonly #file: string;
  readonly #lock: FileLock | null;
  #engine: Engine | null = null;
  #lastTurn: Promise<void> = Promise.resolve();

  constructor(settings: ConnectionString) {
    if (settings.get("Password")) throw new DbException("An encrypted SQLite database is not supported.");
    this.#settings = settings;
    this.#file = fileOf(settings);
    this.#lock = this.#file === IN_MEMORY ? null : new FileLock(this.#file);
    if (this.#lock !== null && !this.#mustExist) mkdirSync(dirname(this.#file), { recursive: true });
  }

  async run(command: Command): Promise<DbResult> {
    const { engine, finish } = await this.#takeTurn();
    try {
      const result = runCommand(engine, command);
      if (engine.inTransaction) throw new DbException("The SQL left a transaction open. Use Database.Transaction.");
      return result;
    } finally {
      finish();
    }
  }

  async begin(): Promise<DriverTransaction> {
    const { engine, finish } = await this.#takeTurn();
    engine.exec("BEGIN");
    return {
      async run(command) {
        if (!engine.inTransaction) throw new DbException("The transaction was rolled back by an earlier error.");
        return runCommand(engine, command);
      },
      async end(commits) {
        try {
          if (commits) engine.exec("COMMIT");
        } finally {
          finish();
        }
      },
    };
  }

  /** Waits for the callers before it, and then for other processes. `finish` undoes what was not committed. */
  async #takeTurn(): Promise<{ engine: Engine; finish(): void }> {
    const seconds = this.#settings.number("Default Timeout", "Command Timeout") ?? 30;
    const deadline = Date.now() + seconds * 1000;
    const previous = this.#lastTurn;
    let letNextIn!: () => void;
    this.#lastTurn = new Promise((resolve) => (letNextIn = resolve));
    await previous;
    const finish = (): void => {
      try {
        if (this.#engine?.inTransaction) this.#engine.exec("ROLLBACK");
      } finally {
        this.#lock?.release();
        letNextIn();
      }
    };
    try {
      if (this.#lock !== null && !(await this.#lock.acquire(deadline))) {
        throw new DbException(`The SQLite database '${this.#file}' has been locked for ${seconds} seconds.`);
      }
      return { engine: (this.#engine ??= this.#open()), finish };
    } catch (error) {
      finish();
      throw error;
    }
  }

  get #isReadOnly(): boolean {
    return this.#settings.isOn("Read Only") || /^ReadOnly$/i.test(this.#settings.get("Mode") ?? "");
  }

  get #mustExist(): boolean {
    return (
      this.#isReadOnly || this.#settings.isOn("FailIfMissing") || /^ReadWrite$/i.test(this.#settings.get("Mode") ?? "")
    );
  }

  #open(): Engine {
    const engine = openEngine(this.#file, { readOnly: this.#isReadOnly, fileMustExist: this.#mustExist });
    if (this.#settings.get("Foreign Keys") && !this.#settings.isOn("Foreign Keys"))
      engine.exec("PRAGMA foreign_keys=OFF");
    return engine;
  }
}

/** A relative path is in App_Data, from where no file is served. */
function fileOf(settings: ConnectionString): string {
  const source = settings.get("Data Source", "Filename");
  if (source === IN_MEMORY || /^Memory$/i.test(settings.get("Mode") ?? "")) return IN_MEMORY;
  if (!source) throw new DbException("A SQLite connection string needs a file: Data Source=|DataDirectory|shop.db");
  if (isAbsolute(source)) return source;
  const path = source.replaceAll("\\", "/").replace(/^(\|DataDirectory\|\/?|(~\/|\.\/)?App_Data\/)/i, "");
  return currentSite().mapPath(path.startsWith("~/") ? path : `~/App_Data/${path}`);
}
