import { withoutDbNull } from "../database/db-null.js";
import type { CultureInfo } from "../globalization/culture-info.js";
import { FormatException } from "../globalization/format-exception.js";
import type { Out, TypeName } from "./aliases.js";
import { DateTime } from "./date-time.js";
import { ArgumentNullException, InvalidCastException } from "./exceptions.js";
import { Byte, Decimal, Double, Int16, Int32, Int64, type NumberType, RealType, Single } from "./numbers.js";
import { toText } from "./strings.js";

/** The static members of `bool`. */
export const Bool = {
  Parse(text: string | null): boolean {
    if (text == null) throw new ArgumentNullException("value");
    if (!isBoolean(text)) throw new FormatException("String was not recognized as a valid Boolean.");
    return /true/i.test(text);
  },

  TryParse(text: string | null, result: Out<boolean>): boolean {
    result(isBoolean(text) && Bool.Parse(text));
    return isBoolean(text);
  },
};

function isBoolean(text: string | null): boolean {
  return /^\s*(true|false)\s*$/i.test(text ?? "");
}

type Conversion<T> = (value: unknown, culture?: CultureInfo | null) => T;

function toNumber(type: NumberType): Conversion<number> {
  return (value, culture) => {
    if (typeof value === "string") return type.Parse(value, culture);
    if (typeof value === "object" && value !== null) refuse(value, "a number");
    const number = Number(value ?? 0);
    return type instanceof RealType ? number : type.checked(Double.Round(number));
  };
}

function refuse(value: unknown, wanted: string): never {
  throw new InvalidCastException(`Invalid cast from '${Object(value).constructor?.name}' to ${wanted}.`);
}

/** .NET's `Convert`: null gives the type's default, text is parsed, and a half goes to the even whole number. */
export const Convert: {
  readonly [
    Name in "Byte" | "Int16" | "Int32" | "Int64" | "Single" | "Double" | "Decimal" as `To${Name}`
  ]: Conversion<number>;
} & {
  readonly ToBoolean: Conversion<boolean>;
  readonly ToDateTime: Conversion<Date>;
  ToChar(text: string): string;
  FromBase64String(text: string): Uint8Array;
} = {
  ToByte: toNumber(Byte),
  ToInt16: toNumber(Int16),
  ToInt32: toNumber(Int32),
  ToInt64: toNumber(Int64),
  ToSingle: toNumber(Single),
  ToDouble: toNumber(Double),
  ToDecimal: toNumber(Decimal),

  ToBoolean(value) {
    if (typeof value === "object" && value !== null) refuse(value, "a Boolean");
    return typeof value === "string" ? Bool.Parse(value) : Boolean(value);
  },

  ToDateTime(value, culture) {
    if (value == null) return DateTime.MinValue;
    if (typeof value === "string") return DateTime.Parse(value, culture);
    return value instanceof Date ? value : refuse(value, "a DateTime");
  },

  ToChar(text) {
    if (text.length !== 1) throw new FormatException("String must be exactly one character long.");
    return text;
  },

  FromBase64String(text) {
    const digits = text.replace(/\s/g, "");
    if (digits.length % 4 !== 0 || !/^[a-z\d+/]*={0,2}$/i.test(digits))
      throw new FormatException("The input is not a valid Base-64 string.");
    return Buffer.from(digits, "base64");
  },
};

/** @internal For a column or a parameter that has a type. Null stays null, and other types take any value. */
export function convertTo(type: TypeName, value: unknown): unknown {
  if (withoutDbNull(value) == null) return null;
  if (type === "String") return toText(value);
  const name = `To${type}`;
  return Object.hasOwn(Convert, name) ? (Convert[name as keyof typeof Convert] as Conversion<unknown>)(value) : value;
}
