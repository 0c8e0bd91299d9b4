import type { Scalars } from "../../globalization/convert.js";
import { enumeration } from "../../ui/values.js";

export const TypeCode = enumeration(
  "Empty",
  "Object",
  "DBNull",
  "Boolean",
  "Char",
  "SByte",
  "Byte",
  "Int16",
  "UInt16",
  "Int32",
  "UInt32",
  "Int64",
  "UInt64",
  "Single",
  "Double",
  "Decimal",
  "DateTime",
  "String",
);
export type TypeCode = keyof typeof TypeCode;

export const DbType = enumeration(
  "AnsiString",
  "Binary",
  "Byte",
  "Boolean",
  "Currency",
  "Date",
  "DateTime",
  "Decimal",
  "Double",
  "Guid",
  "Int16",
  "Int32",
  "Int64",
  "Object",
  "SByte",
  "Single",
  "String",
  "Time",
  "UInt16",
  "UInt32",
  "UInt64",
  "VarNumeric",
  "AnsiStringFixedLength",
  "StringFixedLength",
  "Xml",
  "DateTime2",
  "DateTimeOffset",
);
export type DbType = keyof typeof DbType;

export const ParameterDirection = enumeration("Input", "Output", "InputOutput", "ReturnValue");
export type ParameterDirection = keyof typeof ParameterDirection;

/** @internal What a value of a .NET type is here. Null leaves the value as it is. */
export function kindOf(type: TypeCode | DbType): keyof Scalars | "string" | null {
  if (/^(S?Byte|U?Int\d+)$/.test(type)) return "integer";
  if (/^(Single|Double|Decimal|Currency|VarNumeric)$/.test(type)) return "number";
  if (/^(Empty|Object|Binary)$/.test(type)) return null;
  if (type.startsWith("Date")) return "date";
  return type === "Boolean" ? "boolean" : "string";
}
