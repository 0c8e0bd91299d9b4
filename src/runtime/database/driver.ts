/** The rows that one statement gave. */
export interface DbTable {
  readonly Columns: readonly string[];
  readonly Rows: readonly (readonly unknown[])[];
}

/** All that a command gave. */
export interface DbResult {
  /** One for each statement that gives rows. */
  readonly Tables: readonly DbTable[];
  /** How many rows were inserted, updated or deleted. */
  readonly RowsAffected: number;
  /** The output parameters, by the names they were asked for with. */
  readonly Outputs: Readonly<Record<string, unknown>>;
  /** What a SQL Server procedure returned. */
  readonly ReturnValue: number | null;
}

/** The database refused a command, or could not be reached. `cause` is the driver's own error. */
export class DbException extends Error {
  override name = "DbException";
  /** PostgreSQL's SQLSTATE or SQL Server's error number, if there is one. */
  readonly Code: string | number | null;

  constructor(message: string, cause?: unknown) {
    super(message, { cause });
    const { number, code } = Object(cause) as { number?: number; code?: string };
    this.Code = number ?? code ?? null;
  }
}

/** @internal */
export interface Command {
  /** SQL, or a procedure's name. */
  readonly text: string;
  readonly isProcedure: boolean;
  /** By name, without the `@`. */
  readonly inputs: ReadonlyMap<string, unknown>;
  /** The name of a `DbType` for each output parameter. */
  readonly outputs: ReadonlyMap<string, string>;
}

/** @internal */
export interface Runner {
  run(command: Command): Promise<DbResult>;
}

/** @internal */
export interface DriverTransaction extends Runner {
  end(commits: boolean): Promise<void>;
}

/** @internal The pooled connections to one database. */
export interface Pool extends Runner {
  begin(): Promise<DriverTransaction>;
}

/** @internal */
export function combine(results: readonly { table: DbTable | null; changes: number }[]): DbResult {
  return {
    Tables: results.flatMap(({ table }) => table ?? []),
    RowsAffected: results.reduce((sum, { changes }) => sum + changes, 0),
    Outputs: {},
    ReturnValue: null,
  };
}

/** @internal A number, unless that would lose digits. */
export function readBigInteger(digits: string): number | bigint {
  const value = Number(digits);
  return Number.isSafeInteger(value) ? value : BigInt(digits);
}
