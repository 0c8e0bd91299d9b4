import { CultureInfo } from "./culture-info.js";

const PLAIN = /^[+-]?(?:\d+(?:\.\d*)?|\.\d+)(?:e[+-]?\d+)?$/i;

/** Reads "1,234.5" or "1e3" as `Double.Parse` does. It gives null for text that is no number. */
export function parseNumber(text: string, culture = CultureInfo.CurrentCulture): number | null {
  const { NumberDecimalSeparator, NumberGroupSeparator } = culture.NumberFormat;
  return read(text.trim(), NumberDecimalSeparator, NumberGroupSeparator);
}

/** Reads digits with an optional sign, as `Int64.Parse` does, if a `number` can hold them exactly. */
export function parseInteger(text: string): number | null {
  const value = /^\s*[+-]?\d+\s*$/.test(text) ? Number(text) : NaN;
  return Number.isSafeInteger(value) ? value + 0 : null;
}

/** Also takes the culture's currency symbol, and a negative amount in parentheses or with its sign behind. */
export function parseCurrency(text: string, culture = CultureInfo.CurrentCulture): number | null {
  const { CurrencySymbol, CurrencyDecimalSeparator, CurrencyGroupSeparator } = culture.NumberFormat;
  const amount = text.replace(CurrencySymbol, "").trim();
  const negative = /^\((.*)\)$|^-(.*)$|^(.*)-$/.exec(amount);
  const signed = negative ? `-${(negative[1] ?? negative[2] ?? negative[3]).trim()}` : amount;
  return read(signed, CurrencyDecimalSeparator, CurrencyGroupSeparator);
}

function read(text: string, point: string, separator: string): number | null {
  const [whole, fraction, ...more] = text.split(point);
  if (more.length > 0 || (whole.includes(separator) && !/^[+-]?\d/.test(whole))) return null;
  // Nobody types a no-break space.
  const digits = whole.replaceAll(/\s/.test(separator) ? /\s/g : separator, "");
  const plain = fraction === undefined ? digits : `${digits}.${fraction}`;
  const value = !digits.includes(".") && PLAIN.test(plain) ? Number(plain) : NaN;
  return Number.isFinite(value) ? value : null;
}
