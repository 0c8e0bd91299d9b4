import { requireScalar } from "../../globalization/convert.js";
import { text } from "../../globalization/print.js";
import type { HttpContext } from "../../http/http-context.js";
import { StateManager, stored } from "../../state/stored.js";
import type { Control } from "../../ui/control.js";
import type { Integer } from "../../ui/values.js";
import { kindOf, TypeCode, type DbType, type ParameterDirection } from "./types.js";

/** A value for a data source's method or command. Subclasses find theirs in the request, by overriding `Evaluate`. */
export class Parameter extends StateManager {
  @stored("") declare Name: string;
  @stored("Empty") declare Type: TypeCode;
  @stored("Object") declare DbType: DbType;
  /** Used when there is no other value. */
  @stored(null) declare DefaultValue: string | null;
  @stored(true) declare ConvertEmptyStringToNull: boolean;
  @stored("Input") declare Direction: ParameterDirection;
  /** SqlDataSource cuts longer text to this length, as ADO.NET does. 0 sets no limit. */
  @stored(0) declare Size: Integer;

  constructor(name?: string, type?: TypeCode | DbType, defaultValue?: string | null) {
    super();
    if (name !== undefined) this.Name = name;
    if (type !== undefined) this.ViewState.Set(type in TypeCode ? "Type" : "DbType", type);
    if (defaultValue != null) this.DefaultValue = defaultValue;
  }

  protected Evaluate(_context: HttpContext, _control: Control): unknown {
    return null;
  }

  /** @internal */
  evaluate(context: HttpContext, control: Control): unknown {
    return this.Evaluate(context, control) ?? null;
  }

  /** @internal The name of the .NET type, from whichever property gives it. */
  get typeName(): TypeCode | DbType {
    return this.DbType === "Object" ? this.Type : this.DbType;
  }

  /** @internal Applies the default and the type. */
  convert(given: unknown): unknown {
    const nullIfEmpty = (value: unknown): unknown => (value === "" && this.ConvertEmptyStringToNull ? null : value);
    const value = nullIfEmpty(given) ?? nullIfEmpty(this.DefaultValue);
    if (value === null || this.typeName === "DBNull") return null;
    const kind = kindOf(this.typeName);
    if (kind === null) return value;
    if (kind === "string") return text(value);
    if (this.typeName.endsWith("Int64") && /^-?\d+$/.test(String(value)) && !Number.isSafeInteger(Number(value))) {
      return BigInt(String(value));
    }
    return requireScalar(value, kind, `The parameter '${this.Name}'`);
  }

  override toString(): string {
    return this.Name;
  }
}
