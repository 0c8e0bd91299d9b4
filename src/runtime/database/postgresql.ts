import { readFileSync } from "node:fs";
import type pg from "pg";
import { ConnectionString } from "./connection-string.js";
import { combine, DbException, readBigInteger, type Command, type DbResult, type Pool } from "./driver.js";
import { loadDriver } from "./site-package.js";
import { POSTGRESQL, statementsOf } from "./statements.js";

const SECOND = 1000;
const IDENTIFIER = /^(?:[\p{L}_][\p{L}\p{N}_$]*|"[^"]+")$/u;

export function openPostgreSql(connectionString: string): Pool {
  const driver = loadDriver<typeof pg>("pg", "PostgreSQL");
  const types = new driver.TypeOverrides();
  types.setTypeParser(driver.types.builtins.INT8, readBigInteger);
  types.setTypeParser(driver.types.builtins.NUMERIC, Number);
  const isUrl = /^postgres(ql)?:\/\//i.test(connectionString);
  const settings = isUrl ? { connectionString } : settingsOf(new ConnectionString(connectionString));
  const pool = new driver.Pool({ connectionTimeoutMillis: 15 * SECOND, ...settings, types, allowExitOnIdle: true });
  // A connection that breaks between commands would end the process. The pool drops it, and a command on it fails.
  pool.on("error", () => {});
  pool.on("connect", (client) => client.on("error", () => {}));

  return {
    async run(command) {
      const client = await pool.connect();
      // SQL may leave a transaction of its own open, which the next user of the connection must not inherit.
      const mayLeaveOpen = /(^|;)\s*(begin|start)\b/im.test(command.text);
      return run(client, command).finally(() => client.release(mayLeaveOpen));
    },
    async begin() {
      const client = await pool.connect();
      await client.query("BEGIN").catch((error: Error) => {
        client.release(error);
        throw error;
      });
      return {
        run: (command) => run(client, command),
        async end(commits) {
          const outcome = await client.query(commits ? "COMMIT" : "ROLLBACK").finally(() => client.release());
          if (commits && outcome.command === "ROLLBACK") {
            throw new DbException("The transaction was rolled back, because one of its commands had failed.");
          }
        },
      };
    },
  };
}

/** Reads Npgsql's keys. */
function settingsOf(text: ConnectionString): pg.PoolConfig {
  const [, host, port] = /^([^:]*):(\d+)$/.exec(text.get("Host", "Server") ?? "") ?? [];
  const searchPath = text.get("Search Path")?.replace(/[\\ ]/g, "\\$&");
  return {
    host: host ?? text.get("Host", "Server"),
    port: port ? Number(port) : text.number("Port"),
    database: text.get("Database", "DB"),
    user: text.get("Username", "User Id", "User", "UID"),
    password: text.get("Password", "PWD", "PSW"),
    application_name: text.get("Application Name"),
    options: searchPath && `-c search_path=${searchPath}`,
    max: text.number("Maximum Pool Size", "Max Pool Size"),
    connectionTimeoutMillis: (text.number("Timeout") ?? 15) * SECOND,
    statement_timeout: (text.number("Command Timeout") ?? 30) * SECOND,
    ssl: tlsOf(text),
  };
}

function tlsOf(text: ConnectionString): pg.PoolConfig["ssl"] {
  const mode = text.get("SSL Mode") ?? (text.isOn("SSL") ? "Require" : "Disable");
  if (/^(disable|allow|prefer)$/i.test(mode)) return false;
  const root = text.get("Root Certificate");
  return { rejectUnauthorized: !text.isOn("Trust Server Certificate"), ca: root && readFileSync(root) };
}

async function run(client: pg.PoolClient, command: Command): Promise<DbResult> {
  const sql = command.isProcedure ? await callOf(client, command) : command.text;
  const results = [];
  for (const { text, values } of statementsOf(sql, command.inputs, POSTGRESQL)) {
    const {
      fields,
      rows,
      rowCount,
      command: verb,
    } = await client.query({ text, values: [...values], rowMode: "array" });
    results.push({
      table: fields.length > 0 ? { Columns: fields.map((field) => field.name), Rows: rows } : null,
      changes: /^(INSERT|UPDATE|DELETE|MERGE)$/.test(verb) ? (rowCount ?? 0) : 0,
    });
  }
  const result = combine(results);
  return {
    ...result,
    Outputs: Object.fromEntries([...command.outputs.keys()].map((name) => [name, outputOf(result, name)])),
  };
}

/** PostgreSQL gives output parameters as the columns of a row. */
function outputOf({ Tables: [table] }: DbResult, name: string): unknown {
  const column = table?.Columns.findIndex((each) => each.toLowerCase() === name.toLowerCase()) ?? -1;
  if (column === -1) throw new DbException(`The command gave no output named '${name}'.`);
  return table.Rows[0]?.[column] ?? null;
}

/** A function is selected from, and a procedure is called. */
async function callOf(client: pg.PoolClient, { text, inputs, outputs }: Command): Promise<string> {
  const parts = text.trim().split(".");
  const bad = [...parts, ...inputs.keys(), ...outputs.keys()].find((name) => !IDENTIFIER.test(name));
  if (bad !== undefined) throw new DbException(`'${bad}' cannot be the name of a procedure or of its parameter.`);
  const { rows } = await client.query("SELECT prokind FROM pg_proc WHERE oid = to_regproc($1)", [text.trim()]);
  const values = [...inputs.keys()].map((name) => `${name} => @${name}`);
  if (rows[0]?.prokind !== "p") return `SELECT * FROM ${text}(${values.join(", ")})`;
  const onlyOut = [...outputs.keys()].filter((name) => !inputs.has(name)).map((name) => `${name} => NULL`);
  return `CALL ${text}(${[...values, ...onlyOut].join(", ")})`;
}
