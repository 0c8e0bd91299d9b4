import { CultureInfo } from "./culture-info.js";
import { formatDate } from "./format-date.js";
import { FormatException } from "./format-exception.js";
import { formatNumber } from "./format-number.js";
import { memoize } from "./memoize.js";

/** An object that prints itself. `format` is what follows the colon in "{0:…}", or empty. */
export interface IFormattable {
  ToString(format: string, culture: CultureInfo): string;
}

interface Hole {
  readonly index: number;
  /** Negative to align left. */
  readonly width: number;
  readonly format: string;
}

const PIECES = /[^{}]+|\{\{|\}\}|\{(\d+) *(?:, *(-?\d{1,6}) *)?(?::((?:[^{}]|\{\{|\}\})*))?\}|[{}]/g;

/** .NET's `String.Format`: `Format("{0:C} on {1:d}", price, day)`, by the page's culture unless one is given. */
export function Format(format: string, ...values: unknown[]): string;
export function Format(culture: CultureInfo, format: string, ...values: unknown[]): string;
export function Format(first: CultureInfo | string, ...values: unknown[]): string {
  const culture = typeof first === "string" ? undefined : first;
  const format = typeof first === "string" ? first : (values.shift() as string);
  let text = "";
  for (const part of partsOf(format)) {
    if (typeof part === "string") {
      text += part;
      continue;
    }
    if (part.index >= values.length) {
      throw new FormatException(`The format '${format}' uses {${part.index}}, but no such value was given.`);
    }
    const value = formatValue(values[part.index], part.format, culture);
    text += part.width < 0 ? value.padEnd(-part.width) : value.padStart(part.width);
  }
  return text;
}

const partsOf = memoize((format): readonly (string | Hole)[] =>
  [...format.matchAll(PIECES)].map(([piece, index, width = "0", itemFormat = ""]) => {
    if (piece === "{" || piece === "}") {
      throw new FormatException(
        `The format '${format}' has a stray ${piece}. Write ${piece}${piece} for the brace itself.`,
      );
    }
    if (index === undefined) return singleBraces(piece);
    return { index: Number(index), width: Number(width), format: singleBraces(itemFormat) };
  }),
);

function singleBraces(text: string): string {
  return text.replace(/([{}])\1/g, "$1");
}

/** @internal .NET's `value.ToString(format, culture)`. */
export function formatValue(value: unknown, format = "", culture?: CultureInfo): string {
  if (typeof value === "string") return value;
  if (value == null) return "";
  if (typeof value === "boolean") return value ? "True" : "False";
  culture ??= CultureInfo.CurrentCulture;
  if (typeof value === "number" || typeof value === "bigint") return formatNumber(value, format, culture.NumberFormat);
  if (value instanceof Date) return formatDate(value, format, culture.DateTimeFormat);
  const formattable = value as Partial<IFormattable>;
  return typeof formattable.ToString === "function" ? formattable.ToString(format, culture) : String(value);
}
