import { ConfigurationManager } from "../configuration/configuration-manager.js";
import { currentSite } from "../http/current.js";
import { ConnectionString } from "./connection-string.js";
import { DbException, type Pool } from "./driver.js";

export type DatabaseKind = "SQLite" | "PostgreSQL" | "SqlServer";

/** @internal */
export interface Target {
  readonly kind: DatabaseKind;
  readonly connectionString: string;
  readonly providerName: string;
}

/** @internal Takes the name of a connection string in Web.config, or a connection string. */
export function findTarget(connection: string, provider: string): Target {
  const entries = ConfigurationManager.ConnectionStrings;
  // Markup mostly passes an entry's text and leaves its provider behind.
  const entry = entries.Get(connection) ?? [...entries].find((each) => each.ConnectionString === connection);
  if (!entry && !/=|:\/\//.test(connection)) {
    throw new DbException(`Web.config has no connection string named '${connection}'.`);
  }
  const connectionString = entry?.ConnectionString ?? connection;
  const providerName = provider || entry?.ProviderName || "";
  return {
    kind: providerName ? kindOfProvider(providerName) : guessKind(connectionString),
    connectionString,
    providerName,
  };
}

function kindOfProvider(name: string): DatabaseKind {
  if (/sqlite/i.test(name)) return "SQLite";
  if (/npgsql|postgres|^pg$/i.test(name)) return "PostgreSQL";
  if (/\.SqlClient$|^mssql$/i.test(name)) return "SqlServer";
  throw new DbException(
    `The provider '${name}' is not supported. Use System.Data.SQLite, Npgsql or System.Data.SqlClient.`,
  );
}

function guessKind(connectionString: string): DatabaseKind {
  if (/^postgres(ql)?:\/\//i.test(connectionString)) return "PostgreSQL";
  const text = new ConnectionString(connectionString);
  if (text.get("Host")) return "PostgreSQL";
  const namesServer = text.get(
    "Server",
    "Initial Catalog",
    "Database",
    "User ID",
    "Integrated Security",
    "AttachDbFilename",
  );
  return namesServer === undefined ? "SQLite" : "SqlServer";
}

const pools = new Map<string, Promise<Pool>>();

/** @internal */
export function poolFor(target: Target): Promise<Pool> {
  const key = `${currentSite().compiled.contentFolder}\n${target.kind}\n${target.connectionString}`;
  let pool = pools.get(key);
  if (pool === undefined) {
    pools.set(key, (pool = openPool(target)));
    // The driver may be installed by the next request.
    pool.catch(() => pools.delete(key));
  }
  return pool;
}

async function openPool({ kind, connectionString, providerName }: Target): Promise<Pool> {
  switch (kind) {
    case "SQLite":
      return (await import("./sqlite/sqlite-pool.js")).openSqlite(connectionString);
    case "PostgreSQL":
      return (await import("./postgresql.js")).openPostgreSql(connectionString);
    case "SqlServer":
      return (await import("./sql-server.js")).openSqlServer(connectionString, providerName);
  }
}
