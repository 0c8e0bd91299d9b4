import { giveUp, noCounterpart } from "../untranslatable.js";
import { define, type LibraryType, type Table } from "./define.js";

function printing(self: string): Table {
  return {
    "ToString(string): string": "@toText($this, $0)",
    "ToString(CultureInfo): string": `@toText($this, "${self === "float" ? "G7" : ""}", $0)`,
    "ToString(string, CultureInfo): string": "@toText($this, $0, $1)",
    [`CompareTo(${self}): int`]: "@Math.sign($this - $0)",
    [`Equals(${self}): bool`]: "$this === $0",
  };
}

/** `helper` is its class in aspxc/dotnet, which is also its name in .NET. */
function number(self: string, helper: string, limits: readonly [min: string, max: string] | undefined): LibraryType {
  return define(self, {
    aliases: [helper],
    spelling: "number",
    zero: "0",
    members: {
      ...printing(self),
      ...(limits && { [`static MinValue: ${self}`]: limits[0], [`static MaxValue: ${self}`]: limits[1] }),
      [`static Parse(string): ${self}`]: `@${helper}.Parse($0)`,
      [`static Parse(string, CultureInfo): ${self}`]: `@${helper}.Parse($0, $1)`,
      [`static TryParse(string, out ${self}): bool`]: `@${helper}.TryParse($0, $1)`,
      [`static Parse(string, NumberStyles): ${self}`]: `@${helper}.Parse($0, null, $1)`,
      [`static Parse(string, NumberStyles, CultureInfo): ${self}`]: `@${helper}.Parse($0, $2, $1)`,
      [`static TryParse(string, NumberStyles, CultureInfo, out ${self}): bool`]: `@${helper}.TryParse($0, $3, $2, $1)`,
      ...(self === "decimal" && {
        "static ToInt32(decimal): int": "@Math.trunc(@Decimal.Exact($0))",
        "static ToDouble(decimal): double": "$0",
        "static Zero: decimal": "0",
        "static One: decimal": "1",
        ...rounding(self),
      }),
      ...(self === "double" && {
        "static NaN: double": "NaN",
        "static PositiveInfinity: double": "Infinity",
        "static NegativeInfinity: double": "-Infinity",
        "static IsNaN(double): bool": "@Number.isNaN($0)",
        "static IsInfinity(double): bool": "@Math.abs($0) === Infinity",
      }),
    },
  });
}

function rounding(type: string): Table {
  const helper = type === "decimal" ? "@Decimal" : "@Double";
  const exact = type === "decimal" ? "@Decimal.Exact($0)" : "$0";
  return {
    [`static Round(${type}): ${type}`]: `${helper}.Round($0)`,
    [`static Round(${type}, int): ${type}`]: `${helper}.Round($0, $1)`,
    [`static Round(${type}, MidpointRounding): ${type}`]: `${helper}.Round($0, 0, $1)`,
    [`static Round(${type}, int, MidpointRounding): ${type}`]: `${helper}.Round($0, $1, $2)`,
    [`static Floor(${type}): ${type}`]: `@Math.floor(${exact})`,
    [`static Ceiling(${type}): ${type}`]: `@Math.ceil(${exact})`,
    [`static Truncate(${type}): ${type}`]: `@Math.trunc(${exact})`,
  };
}

function forEach(names: string, table: (name: string) => Table): Table {
  return Object.assign({}, ...names.split(" ").map(table)) as Table;
}

const math = define("Math", {
  members: {
    "static PI: double": "@Math.PI",
    "static E: double": "@Math.E",
    "static Pow(double, double): double": "@Math.pow($0, $1)",
    "static Atan2(double, double): double": "@Math.atan2($0, $1)",
    "static Log(double, double): double": "@Math.log($0) / @Math.log($1)",
    ...forEach("double decimal", rounding),
    ...forEach("int long float double decimal", (type) => ({
      [`static Abs(${type}): ${type}`]: "@Math.abs($0)",
      [`static Sign(${type}): int`]: "@Math.sign($0)",
      [`static Min(${type}, ${type}): ${type}`]: "@Math.min($0, $1)",
      [`static Max(${type}, ${type}): ${type}`]: "@Math.max($0, $1)",
    })),
    ...forEach("Sqrt Exp Log Log10 Sin Cos Tan Asin Acos Atan", (name) => ({
      [`static ${name}(double): double`]: `@Math.${name.toLowerCase()}($0)`,
    })),
  },
});

const bool = define("bool", {
  aliases: ["Boolean"],
  spelling: "boolean",
  zero: "false",
  members: {
    "static TrueString: string": '"True"',
    "static FalseString: string": '"False"',
    "static Parse(string): bool": "@Bool.Parse($0)",
    "static TryParse(string, out bool): bool": "@Bool.TryParse($0, $1)",
    "ToString(CultureInfo): string": "@toText($this)",
    "Equals(bool): bool": "$this === $0",
  },
});

const conversions: Readonly<Record<string, string>> = {
  Byte: "byte",
  Int16: "short",
  Int32: "int",
  Int64: "long",
  Single: "float",
  Double: "double",
  Decimal: "decimal",
  Boolean: "bool",
  DateTime: "DateTime",
};

const convert = define("Convert", {
  members: {
    ...forEach(Object.keys(conversions).join(" "), (name) => ({
      [`static To${name}(object): ${conversions[name]}`]: `@Convert.To${name}($0)`,
      [`static To${name}(object, CultureInfo): ${conversions[name]}`]: `@Convert.To${name}($0, $1)`,
    })),
    "static ToInt32(char): int": "$0.charCodeAt(0)",
    "static ToInt32(int): int": "$0",
    "static ToChar(string): char": "@Convert.ToChar($0)",
    "static ToInt32(string, int): int": ({ constants: [, base] }) =>
      base === 16 ? '@Int32.Parse($0, null, "AllowHexSpecifier")' : giveUp(noCounterpart("a base other than 16")),
    "static ToChar(int): char": "@String.fromCharCode($0)",
    "static ToString(string): string?": "$0",
    "static ToString(object): string": "@toText($0)",
    "static ToString(object, CultureInfo): string": '@toText($0, "", $1)',
    "static ToString(int, int): string": "($0 >>> 0).toString($1)",

    "static IsDBNull(object): bool": "$0 === @DBNull.Value",
    "static ToBase64String(byte[]): string": '@Buffer.from($0).toString("base64")',
    "static FromBase64String(string): byte[]": "@Convert.FromBase64String($0)",
  },
});

export const numbers: readonly LibraryType[] = [
  number("byte", "Byte", ["0", "255"]),
  number("short", "Int16", ["-32768", "32767"]),
  number("int", "Int32", ["@Int32.MinValue", "@Int32.MaxValue"]),
  number("uint", "UInt32", ["0", "@UInt32.MaxValue"]),
  number("long", "Int64", undefined),
  number("float", "Single", undefined),
  number("double", "Double", ["-@Number.MAX_VALUE", "@Number.MAX_VALUE"]),
  number("decimal", "Decimal", undefined),
  bool,
  math,
  convert,
];
