import { closeSync, existsSync, openSync, readSync } from "node:fs";
import { CultureInfo } from "../../globalization/culture-info.js";
import { formatValue } from "../../globalization/format.js";
import { parseIsoDate } from "../../globalization/parse-date.js";
import { loadCarried } from "../../hosting/carried.js";
import { combine, DbException, type Command, type DbResult, type DbTable } from "../driver.js";
import { SQLITE, statementsOf, type Statement } from "../statements.js";

/** node-sqlite3-wasm's Database, with what scripts/build/sqlite.js adds to it. */
export interface Engine {
  readonly inTransaction: boolean;
  exec(sql: string): void;
  all(sql: string, values: readonly unknown[]): Record<string, unknown>[];
  read(sql: string, values: readonly unknown[]): { columns: Column[]; rows: unknown[][]; changes: number };
}

interface Column {
  readonly name: string;
  /** Empty for an expression. */
  readonly table: string;
}

type EngineClass = new (file: string, options: { readOnly: boolean; fileMustExist: boolean }) => Engine;

export function openEngine(file: string, options: { readOnly: boolean; fileMustExist: boolean }): Engine {
  const { Database } = loadCarried<{ Database: EngineClass }>("sqlite/sqlite.cjs");
  if (usesWriteAheadLog(file)) {
    throw new DbException(
      `The SQLite database '${file}' is in WAL mode, which is not supported. Run 'PRAGMA journal_mode=DELETE' on it.`,
    );
  }
  try {
    return new Database(file, options);
  } catch {
    return new Database(file, { ...options, readOnly: true });
  }
}

function usesWriteAheadLog(file: string): boolean {
  if (!existsSync(file)) return false;
  const header = Buffer.alloc(20);
  const descriptor = openSync(file, "r");
  try {
    readSync(descriptor, header);
  } finally {
    closeSync(descriptor);
  }
  return header.toString("latin1", 0, 6) === "SQLite" && header[19] === 2;
}

export function runCommand(engine: Engine, { text, inputs, outputs, isProcedure }: Command): DbResult {
  if (isProcedure || outputs.size > 0) throw new DbException("SQLite has no stored procedures or output parameters.");
  return combine(statementsOf(text, inputs, SQLITE).map((statement) => runStatement(engine, statement)));
}

function runStatement(engine: Engine, { text, values }: Statement): { table: DbTable | null; changes: number } {
  const { columns, rows, changes } = engine.read(text, values.map(toStored));
  // SQLite's count stays as it was after a statement of any other kind.
  const writes = /^(insert|update|delete|replace)\b/i.test(text) || (/^with\b/i.test(text) && columns.length === 0);
  if (rows.length > 0) restoreTypes(engine, columns, rows);
  return {
    table: columns.length > 0 ? { Columns: columns.map(({ name }) => name), Rows: rows } : null,
    changes: writes ? changes : 0,
  };
}

function toStored(value: unknown): unknown {
  if (value instanceof Date) return formatValue(value, "yyyy-MM-dd HH:mm:ss.FFF", CultureInfo.InvariantCulture);
  // The engine would drop the rest of the text.
  if (typeof value === "string" && value.includes("\0")) throw new DbException("Text cannot hold a null character.");
  return value;
}

/** SQLite keeps dates as text and booleans as numbers. The type that a column was declared with tells them apart. */
function restoreTypes(engine: Engine, columns: readonly Column[], rows: unknown[][]): void {
  for (const table of new Set(columns.map((column) => column.table).filter(Boolean))) {
    for (const { name, type } of engine.all("SELECT lower(name) AS name, type FROM pragma_table_xinfo(?)", [table])) {
      const restore = restorerOf(String(type));
      if (restore === null) continue;
      columns.forEach((column, index) => {
        if (column.table !== table || column.name.toLowerCase() !== name) return;
        for (const row of rows) row[index] = restore(row[index]);
      });
    }
  }
}

function restorerOf(type: string): ((value: unknown) => unknown) | null {
  if (/^(bit|bool|boolean)$/i.test(type)) return (value) => (typeof value === "number" ? value !== 0 : value);
  if (/^((small)?date|timestamp)/i.test(type))
    return (value) => (typeof value === "string" && parseIsoDate(value)) || value;
  return null;
}
