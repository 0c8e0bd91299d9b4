import { ConnectionString } from "./connection-string.js";
import { DbException, readBigInteger, type Command, type DbResult, type Pool } from "./driver.js";
import { loadDriver } from "./site-package.js";

// As much of the package mssql as is used here.
interface Mssql {
  readonly ConnectionPool: {
    new (settings: object): MssqlPool;
    parseConnectionString(text: string): { options?: object };
  };
  readonly TYPES: Readonly<Record<string, unknown>>;
}

interface MssqlPool {
  connect(): Promise<MssqlPool>;
  on(event: "error", listener: () => void): void;
  request(): MssqlRequest;
  transaction(): Record<"begin" | "commit" | "rollback", () => Promise<unknown>> & Pick<MssqlPool, "request">;
}

interface MssqlRequest {
  arrayRowMode: boolean;
  input(name: string, ...typeAndValue: unknown[]): void;
  output(name: string, type: unknown, value: unknown): void;
  query(sql: string): Promise<MssqlResult>;
  execute(procedure: string): Promise<MssqlResult>;
}

interface MssqlResult {
  readonly recordsets: readonly unknown[][][];
  readonly columns?: readonly { readonly name: string; readonly type: unknown }[][];
  readonly rowsAffected: readonly number[];
  readonly output: Record<string, unknown>;
  readonly returnValue?: number;
}

const OUTPUT_TYPES: readonly (readonly [dbTypes: RegExp, sqlType: string])[] = [
  [/^(S?Byte|U?Int16|Int32)$/, "Int"],
  [/^(UInt32|U?Int64)$/, "BigInt"],
  [/^(Single|Double|Decimal|Currency|VarNumeric)$/, "Float"],
  [/^Boolean$/, "Bit"],
  [/^Date/, "DateTime2"],
  [/^Guid$/, "UniqueIdentifier"],
  [/^Binary$/, "VarBinary"],
];

export function openSqlServer(connectionString: string, providerName: string): Pool {
  const text = new ConnectionString(connectionString);
  if (text.get("AttachDbFilename") || text.isOn("Integrated Security", "Trusted_Connection")) {
    throw new DbException(
      "The connection string uses Windows authentication or an .mdf file, which only Windows offers. " +
        "Give a server, a User ID and a Password, or move the data to SQLite.",
    );
  }
  const driver = loadDriver<Mssql>("mssql", "SQL Server");
  const settings = driver.ConnectionPool.parseConnectionString(connectionString);
  const encrypt = /^(true|yes|mandatory|strict)$/i.test(
    text.get("Encrypt") ?? String(/^Microsoft/i.test(providerName)),
  );
  // As in .NET, a datetime column holds the server's local time.
  const pool = new driver.ConnectionPool({ ...settings, options: { ...settings.options, encrypt, useUTC: false } });
  // A connection that breaks between commands would end the process.
  pool.on("error", () => {});

  return {
    run: async (command) => run(driver, (await pool.connect()).request(), command),
    async begin() {
      const transaction = (await pool.connect()).transaction();
      await transaction.begin();
      return {
        run: (command) => run(driver, transaction.request(), command),
        end: async (commits) => void (await (commits ? transaction.commit() : transaction.rollback())),
      };
    },
  };
}

async function run({ TYPES }: Mssql, request: MssqlRequest, command: Command): Promise<DbResult> {
  request.arrayRowMode = true;
  for (const [name, value] of command.inputs) {
    if (!command.outputs.has(name)) request.input(name, value instanceof Uint8Array ? Buffer.from(value) : value);
  }
  for (const [name, dbType] of command.outputs) {
    const type = OUTPUT_TYPES.find(([dbTypes]) => dbTypes.test(dbType))?.[1] ?? "NVarChar";
    request.output(name, TYPES[type], command.inputs.get(name) ?? null);
  }
  const result = await (command.isProcedure ? request.execute(command.text) : request.query(command.text));
  const Tables = (result.columns ?? []).map((columns, index) => ({
    Columns: columns.map(({ name }) => name),
    // The row of a FOR JSON or FOR XML query is an object even in array mode.
    Rows: result.recordsets[index].map((row) =>
      Object.values(row).map((value, at) =>
        columns[at].type === TYPES.BigInt && value !== null ? readBigInteger(String(value)) : value,
      ),
    ),
  }));
  // The driver counts the rows that were selected too.
  const counted = result.rowsAffected.reduce((sum, count) => sum + count, 0);
  const selected = Tables.reduce((sum, { Rows }) => sum + Rows.length, 0);
  return {
    Tables,
    RowsAffected: Math.max(counted - selected, 0),
    Outputs: result.output,
    ReturnValue: result.returnValue ?? null,
  };
}
