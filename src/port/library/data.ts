import { inherits } from "../model/hierarchy.js";
import type { Type } from "../model/types.js";

/** ADO.NET has a set of classes for each database, and `aspxc/dotnet` one for all. */
const providerClass =
  /^(?:IDb|I|Db|Sql|SQLite|Sqlite|Npgsql)(Connection|Command|DataReader|DataAdapter|Parameter|Transaction)$/;

export function dataClassName(name: string): string | undefined {
  if (/^(Sql|SQLite|Sqlite|Npgsql)Exception$/.test(name)) return "DbException";
  if (name === "DbType" || name === "NpgsqlDbType") return "SqlDbType";
  if (name === "DbDataRecord" || name === "IDataRecord") return "DataRowView";
  const kind = providerClass.exec(name)?.[1];
  return kind && `Sql${kind}`;
}

const withoutResources = new Set([
  "SqlCommand",
  "SqlDataReader",
  "SqlDataAdapter",
  "DataTable",
  "DataSet",
  "StringWriter",
  "Stream",
  "MemoryStream",
  "BinaryReader",
  "StringReader",
  "StreamReader",
  "StreamWriter",
  "HtmlTextWriter",
]);

/** What they hold is in memory, so a `using` has nothing to give back. */
export function needsNoDisposal(type: Type): boolean {
  const { declaration } = type;
  return declaration?.origin === "runtime" ? withoutResources.has(declaration.name) : inherits(type, "HashAlgorithm");
}
