import { asDbException, DbCommands } from "./db-commands.js";
import { DbException, type Command, type DbResult, type DriverTransaction } from "./driver.js";

/** Code that throws before it commits must not keep the database locked for good. */
const IDLE_SECONDS = 30;
const TIMED_OUT = `rolled back after ${IDLE_SECONDS} idle seconds`;

/** Commands that take effect together, or not at all. */
export class DbTransaction extends DbCommands {
  readonly #driver: DriverTransaction;
  readonly #idle: NodeJS.Timeout;
  #lastCommand: Promise<unknown> = Promise.resolve();
  #running = 0;
  /** How it ended, once it has. */
  #ending: string | null = null;

  /** @internal */
  constructor(driver: DriverTransaction) {
    super();
    this.#driver = driver;
    this.#idle = setTimeout(() => {
      if (this.#running === 0) this.#end(false, TIMED_OUT).catch(() => {});
    }, IDLE_SECONDS * 1000).unref();
  }

  get IsOpen(): boolean {
    return this.#ending === null;
  }

  /** @internal */
  get wasEndedByCode(): boolean {
    return this.#ending !== null && this.#ending !== TIMED_OUT;
  }

  async Commit(): Promise<void> {
    this.#checkOpen();
    await this.#end(true, "committed");
  }

  /** Does nothing if the transaction has ended, so it suits `finally`. */
  async Rollback(): Promise<void> {
    if (this.IsOpen) await this.#end(false, "rolled back");
  }

  /** @internal A connection takes one command at a time. */
  override send(command: Command): Promise<DbResult> {
    this.#checkOpen();
    this.#running++;
    const result = this.#lastCommand.then(() => this.#driver.run(command));
    const settle = (): void => {
      this.#running--;
      if (this.IsOpen) this.#idle.refresh();
    };
    this.#lastCommand = result.then(settle, settle);
    return result;
  }

  async #end(commits: boolean, ending: string): Promise<void> {
    this.#ending = ending;
    clearTimeout(this.#idle);
    await this.#lastCommand;
    await asDbException(() => this.#driver.end(commits));
  }

  #checkOpen(): void {
    if (this.#ending !== null) throw new DbException(`The transaction has been ${this.#ending}.`);
  }
}
