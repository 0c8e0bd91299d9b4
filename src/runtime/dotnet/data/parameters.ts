import { Collection } from "../../ui/collection.js";
import { enumeration } from "../../ui/values.js";
import type { TypeName } from "../aliases.js";
import { Convert, convertTo } from "../convert.js";
import { DateTime } from "../date-time.js";
import { IndexOutOfRangeException } from "../exceptions.js";

export const ParameterDirection = enumeration("Input", "Output", "InputOutput", "ReturnValue");
export type ParameterDirection = keyof typeof ParameterDirection;

/** The members of `SqlDbType` and `DbType`. They are objects, so that none can be taken for a parameter's value. */
export class SqlDbType {
  /** @internal */
  readonly typeName: TypeName;

  private constructor(typeName: TypeName) {
    this.typeName = typeName;
  }

  static readonly String: SqlDbType = new SqlDbType("String");
  static readonly Char: SqlDbType = this.String;
  static readonly NChar: SqlDbType = this.String;
  static readonly VarChar: SqlDbType = this.String;
  static readonly NVarChar: SqlDbType = this.String;
  static readonly Text: SqlDbType = this.String;
  static readonly NText: SqlDbType = this.String;
  static readonly Int32: SqlDbType = new SqlDbType("Int32");
  static readonly Int: SqlDbType = this.Int32;
  static readonly SmallInt: SqlDbType = this.Int32;
  static readonly TinyInt: SqlDbType = this.Int32;
  static readonly Int64: SqlDbType = new SqlDbType("Int64");
  static readonly BigInt: SqlDbType = this.Int64;
  static readonly Boolean: SqlDbType = new SqlDbType("Boolean");
  static readonly Bit: SqlDbType = this.Boolean;
  static readonly Double: SqlDbType = new SqlDbType("Double");
  static readonly Float: SqlDbType = this.Double;
  static readonly Real: SqlDbType = this.Double;
  static readonly Decimal: SqlDbType = new SqlDbType("Decimal");
  static readonly Money: SqlDbType = this.Decimal;
  static readonly DateTime: SqlDbType = new SqlDbType("DateTime");
  static readonly DateTime2: SqlDbType = this.DateTime;
  static readonly SmallDateTime: SqlDbType = this.DateTime;
  static readonly Date: SqlDbType = new SqlDbType("Date");
  static readonly Guid: SqlDbType = new SqlDbType("Guid");
  static readonly UniqueIdentifier: SqlDbType = this.Guid;
}

export class SqlParameter {
  ParameterName: string;
  Value: unknown = null;
  SqlDbType: SqlDbType | null = null;
  /** Longer text is cut to this length. 0 and -1 set no limit. */
  Size: number;
  Direction: ParameterDirection = "Input";

  constructor(name?: string, type?: SqlDbType, size?: number);
  constructor(name: string, value: unknown);
  constructor(name = "", typeOrValue: unknown = null, size = 0) {
    this.ParameterName = name;
    this.Size = size;
    if (typeOrValue instanceof SqlDbType) this.SqlDbType = typeOrValue;
    else this.Value = typeOrValue;
  }

  get DbType(): SqlDbType | null {
    return this.SqlDbType;
  }
  set DbType(type: SqlDbType | null) {
    this.SqlDbType = type;
  }

  /** @internal */
  get bareName(): string {
    return this.ParameterName.replace(/^[@:$]/, "");
  }

  /** @internal */
  get valueToSend(): unknown {
    const type = this.SqlDbType?.typeName;
    if (type === "Date" && this.Value != null) return DateTime.DateOf(Convert.ToDateTime(this.Value));
    const value = convertTo(type ?? "Object", this.Value);
    return typeof value === "string" && this.Size > 0 ? value.slice(0, this.Size) : value;
  }
}

export class SqlParameterCollection extends Collection<SqlParameter> {
  override Add(parameter: SqlParameter): SqlParameter;
  override Add(name: string, type: SqlDbType, size?: number): SqlParameter;
  override Add(name: string, value: unknown): SqlParameter;
  override Add(first: SqlParameter | string, typeOrValue?: unknown, size?: number): SqlParameter {
    const parameter = typeof first === "string" ? new SqlParameter(first, typeOrValue as SqlDbType, size) : first;
    super.Add(parameter);
    return parameter;
  }

  AddWithValue(name: string, value: unknown): SqlParameter {
    return this.Add(name, value);
  }

  Get(name: string): SqlParameter {
    const wanted = new SqlParameter(name).bareName.toLowerCase();
    const found = [...this].find(({ bareName }) => bareName.toLowerCase() === wanted);
    if (!found) throw new IndexOutOfRangeException(`The command has no parameter named '${name}'.`);
    return found;
  }
}
