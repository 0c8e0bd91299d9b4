import { withoutDbNull } from "./db-null.js";
import { DbException, type Command, type DbResult, type DbTable } from "./driver.js";

/** Values for the `@name`s in SQL. A name may be in any case, with or without its `@`. */
export type DbParameters = object | Iterable<readonly [string, unknown]>;

/** A row, with a property for each column. */
export type DbRow = Record<string, unknown>;

/** What can be done on a database, and in a transaction. Values are always sent apart from the SQL. */
export abstract class DbCommands {
  /** @internal */
  protected abstract send(command: Command): Promise<DbResult>;

  /** The rows of a query. */
  async Query<Row = DbRow>(sql: string, parameters?: DbParameters): Promise<Row[]> {
    return objectsOf((await this.Run(sql, parameters)).Tables[0]) as Row[];
  }

  /** The first row of a query, or null. */
  async QuerySingle<Row = DbRow>(sql: string, parameters?: DbParameters): Promise<Row | null> {
    return (await this.Query<Row>(sql, parameters))[0] ?? null;
  }

  /** The first column of the first row, or null. */
  async Scalar<T = unknown>(sql: string, parameters?: DbParameters): Promise<T | null> {
    return ((await this.Run(sql, parameters)).Tables[0]?.Rows[0]?.[0] ?? null) as T | null;
  }

  /** Gives the number of rows that were inserted, updated or deleted. */
  async Execute(sql: string, parameters?: DbParameters): Promise<number> {
    return (await this.Run(sql, parameters)).RowsAffected;
  }

  /** Runs any number of statements, and gives all that they produced. `outputs` is as for `Call`. */
  Run(sql: string, parameters?: DbParameters, outputs?: Readonly<Record<string, string>>): Promise<DbResult> {
    return this.#run(sql, false, parameters, outputs);
  }

  /** Calls a stored procedure. `outputs` gives each output parameter's type: `{ NewId: "Int32" }`. */
  Call(procedure: string, parameters?: DbParameters, outputs?: Readonly<Record<string, string>>): Promise<DbResult> {
    return this.#run(procedure, true, parameters, outputs);
  }

  #run(text: string, isProcedure: boolean, inputs: DbParameters = {}, outputs: object = {}): Promise<DbResult> {
    return asDbException(() =>
      this.send({ text, isProcedure, inputs: byName(inputs), outputs: byName<string>(outputs) }),
    );
  }
}

function byName<T>(parameters: DbParameters): Map<string, T> {
  const entries = Symbol.iterator in parameters ? (parameters as Iterable<[string, T]>) : Object.entries(parameters);
  const values = new Map<string, T>();
  for (const entry of entries) {
    if (!Array.isArray(entry)) throw new DbException("Give parameters by name, as in { id: 3 } for @id.");
    const [name, value = null] = entry;
    if (value instanceof Date && Number.isNaN(value.getTime())) throw new DbException(`'${name}' is an invalid date.`);
    values.set(name.replace(/^[@:$]/, ""), withoutDbNull(value) as T);
  }
  return values;
}

/** @internal Gives the errors of all drivers one class. */
export async function asDbException<T>(action: () => Promise<T>): Promise<T> {
  try {
    return await action();
  } catch (error) {
    if (error instanceof DbException) throw error;
    // Failing to connect to any of a name's addresses gives an error with no message of its own.
    const { message } = error instanceof AggregateError ? error.errors[0] : (error as Error);
    throw new DbException(message, error);
  }
}

/** @internal Columns without a name, or with the same one, are named as .NET's DataTable names them. */
export function objectsOf(table: DbTable | undefined): DbRow[] {
  if (table === undefined) return [];
  const names: string[] = [];
  for (const column of table.Columns) {
    let name = column;
    for (let number = 1; name === "" || names.includes(name); number++) name = (column || "Column") + number;
    names.push(name);
  }
  const blank: DbRow = Object.fromEntries(names.map((name) => [name, null]));
  return table.Rows.map((values) => {
    const row = { ...blank };
    for (let index = 0; index < names.length; index++) row[names[index]] = values[index];
    return row;
  });
}
