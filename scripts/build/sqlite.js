import { copyFileSync, mkdirSync, readFileSync, writeFileSync } from "node:fs";

const LIBRARY = "node_modules/node-sqlite3-wasm/dist/node-sqlite3-wasm";

// This is appended to the library, whose version is pinned for it. Of two function declarations the later one wins.
const ADDITIONS = `
// Added by aspxc, which locks the file itself. The library's lock outlives a crash, and makes the library take the
// journal that a crash leaves for that of a live writer, so that it would never be rolled back.
function _nodejsLock() {
  return SQLITE_OK;
}
function _nodejsCheckReservedLock(file, result) {
  setValue(result, 0, "i32");
  return SQLITE_OK;
}

// Rows as arrays, with their columns: the library's own methods lose those of an empty result, and repeated names.
Database.prototype.read = function (sql, values) {
  const statement = this.prepare(sql);
  try {
    statement._bind(values);
    const rows = [];
    const positions = statement._getColumnNames().map((_, index) => index);
    while (statement._step()) rows.push(Object.values(statement._getRow(positions, false)));
    const columns = statement
      ._getColumnNames()
      .map((name, index) => ({ name, table: sqlite3.column_table_name(statement._ptr, index) }));
    return { columns, rows, changes: sqlite3.changes(this._ptr) };
  } finally {
    statement.finalize();
  }
};
`;

/** SQLite is not bundled, because it finds its .wasm file beside itself. Returns the path of what it copied. */
export function copySqlite() {
  const source = readFileSync(`${LIBRARY}.js`, "utf8");
  for (const name of ["_nodejsLock", "_nodejsCheckReservedLock"]) {
    if (!source.includes(`function ${name}(`)) throw new Error(`node-sqlite3-wasm no longer has ${name}`);
  }
  mkdirSync("dist/runtime/sqlite", { recursive: true });
  writeFileSync("dist/runtime/sqlite/sqlite.cjs", source + ADDITIONS);
  copyFileSync(`${LIBRARY}.wasm`, "dist/runtime/sqlite/node-sqlite3-wasm.wasm");
  return `${LIBRARY}.js`;
}
