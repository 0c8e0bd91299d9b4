import { formatCustomNumber } from "./custom-number-format.js";
import {
  digitsOf,
  DOUBLE_PRECISION,
  endsGroup,
  fractionPart,
  isWhole,
  rounded,
  shifted,
  wholePart,
  type Digits,
} from "./digits.js";
import { FormatException } from "./format-exception.js";
import { LAYOUTS, type NumberFormatInfo } from "./number-format-info.js";

const STANDARD = /^[A-Za-z]\d{0,2}$/;

/** Whole numbers are written as .NET writes an integer, and the others as a double. */
export function formatNumber(value: number | bigint, format: string, info: NumberFormatInfo): string {
  if (typeof value === "number" && !Number.isFinite(value)) {
    if (Number.isNaN(value)) return info.NaNSymbol;
    return value > 0 ? info.PositiveInfinitySymbol : info.NegativeInfinitySymbol;
  }
  if (format === "") return general(value, 0, "E", info);
  if (!STANDARD.test(format)) return formatCustomNumber(digitsOf(value), format, info);
  const precision = format.length > 1 ? Number(format.slice(1)) : undefined;
  const exponentLetter = format[0] < "a" ? "E" : "e";
  switch (format[0].toUpperCase()) {
    case "C":
      return currency(digitsOf(value), precision ?? info.CurrencyDecimalDigits, info);
    case "N":
      return grouped(digitsOf(value), precision ?? info.NumberDecimalDigits, info);
    case "P":
      return percent(shifted(digitsOf(value), 2), precision ?? info.PercentDecimalDigits, info);
    case "F": {
      const decimals = precision ?? info.NumberDecimalDigits;
      const number = toDecimals(digitsOf(value), decimals);
      return sign(number, info) + fixed(number, decimals, info.NumberDecimalSeparator);
    }
    case "E":
      return scientific(value, precision ?? 6, exponentLetter, info);
    case "G":
      return general(value, precision ?? 0, exponentLetter, info);
    case "R":
      return general(value, isWhole(value) || survives15Digits(Number(value)) ? 0 : 17, "E", info);
    case "D": {
      const number = digitsOf(whole(value, format));
      return sign(number, info) + wholePart(number).padStart(precision || 1, "0");
    }
    case "X": {
      const digits = hexadecimal(whole(value, format)).padStart(precision ?? 0, "0");
      return format[0] === "X" ? digits.toUpperCase() : digits;
    }
    default:
      throw new FormatException(
        `'${format}' is not a number format. The standard ones are C, D, E, F, G, N, P, R and X.`,
      );
  }
}

function whole(value: number | bigint, format: string): bigint {
  if (isWhole(value)) return BigInt(value);
  throw new FormatException(`The format '${format}' is for whole numbers, and ${value} is not one.`);
}

/** A negative number is shown in two's complement, as an Int32 if it fits one. */
function hexadecimal(value: bigint): string {
  return (value >= 0 ? value : BigInt.asUintN(value >= -(2 ** 31) ? 32 : 64, value)).toString(16);
}

function survives15Digits(value: number): boolean {
  return Number(value.toPrecision(DOUBLE_PRECISION)) === value;
}

function sign(number: Digits, info: NumberFormatInfo): string {
  return number.negative ? info.NegativeSign : "";
}

function toDecimals(number: Digits, decimals: number): Digits {
  return rounded(number, number.point + decimals);
}

function fixed(number: Digits, decimals: number, point: string, separator = "", sizes: readonly number[] = []): string {
  const digits = wholePart(number) || "0";
  let text = "";
  for (let index = 0; index < digits.length; index++) {
    text += endsGroup(digits.length - index - 1, sizes) ? digits[index] + separator : digits[index];
  }
  return decimals === 0 ? text : text + point + fractionPart(number).padEnd(decimals, "0");
}

function laidOut(layout: string, digits: string, symbol: string, info: NumberFormatInfo): string {
  let text = "";
  for (const mark of layout) {
    if (mark === "n") text += digits;
    else if (mark === "-") text += info.NegativeSign;
    else text += mark === "$" || mark === "%" ? symbol : mark;
  }
  return text;
}

function grouped(exact: Digits, decimals: number, info: NumberFormatInfo): string {
  const number = toDecimals(exact, decimals);
  const digits = fixed(number, decimals, info.NumberDecimalSeparator, info.NumberGroupSeparator, info.NumberGroupSizes);
  return number.negative ? laidOut(LAYOUTS.negativeNumber[info.NumberNegativePattern], digits, "", info) : digits;
}

function currency(exact: Digits, decimals: number, info: NumberFormatInfo): string {
  const number = toDecimals(exact, decimals);
  const { CurrencyDecimalSeparator, CurrencyGroupSeparator, CurrencyGroupSizes } = info;
  const digits = fixed(number, decimals, CurrencyDecimalSeparator, CurrencyGroupSeparator, CurrencyGroupSizes);
  const layout = number.negative
    ? LAYOUTS.negativeCurrency[info.CurrencyNegativePattern]
    : LAYOUTS.positiveCurrency[info.CurrencyPositivePattern];
  return laidOut(layout, digits, info.CurrencySymbol, info);
}

function percent(exact: Digits, decimals: number, info: NumberFormatInfo): string {
  const number = toDecimals(exact, decimals);
  const { PercentDecimalSeparator, PercentGroupSeparator, PercentGroupSizes } = info;
  const digits = fixed(number, decimals, PercentDecimalSeparator, PercentGroupSeparator, PercentGroupSizes);
  const layout = number.negative
    ? LAYOUTS.negativePercent[info.PercentNegativePattern]
    : LAYOUTS.positivePercent[info.PercentPositivePattern];
  return laidOut(layout, digits, info.PercentSymbol, info);
}

/** Asking for more than 15 digits reveals 17. */
function significant(value: number | bigint, count: number): Digits {
  return rounded(digitsOf(value, count > DOUBLE_PRECISION ? 17 : DOUBLE_PRECISION), count);
}

function withExponent(number: Digits, decimals: number, letter: string, width: number, info: NumberFormatInfo): string {
  const exponent = number.digits === "" ? 0 : number.point - 1;
  const mantissa = fixed(shifted(number, -exponent), decimals, info.NumberDecimalSeparator);
  const exponentSign = exponent < 0 ? info.NegativeSign : info.PositiveSign;
  return sign(number, info) + mantissa + letter + exponentSign + String(Math.abs(exponent)).padStart(width, "0");
}

function scientific(value: number | bigint, decimals: number, letter: string, info: NumberFormatInfo): string {
  return withExponent(significant(value, decimals + 1), decimals, letter, 3, info);
}

function general(value: number | bigint, precision: number, letter: string, info: NumberFormatInfo): string {
  const count = precision || (isWhole(value) ? Infinity : DOUBLE_PRECISION);
  const number = significant(value, count);
  if (number.point > count || number.point < -3) return withExponent(number, number.digits.length - 1, letter, 2, info);
  const fraction = fractionPart(number);
  return sign(number, info) + (wholePart(number) || "0") + (fraction && info.NumberDecimalSeparator + fraction);
}
