export { Database } from "./database.js";
export type { DbCommands, DbParameters, DbRow } from "./db-commands.js";
export type { DbTransaction } from "./db-transaction.js";
export { DbException, type DbResult, type DbTable } from "./driver.js";
export type { DatabaseKind } from "./providers.js";
