import { CultureInfo } from "../globalization/culture-info.js";
import { parseNumber } from "../globalization/parse-number.js";
import { enumeration } from "../ui/values.js";

/** Several are written with commas: "Float, AllowThousands". */
export const NumberStyles = enumeration(
  "None",
  "AllowLeadingWhite",
  "AllowTrailingWhite",
  "AllowLeadingSign",
  "AllowTrailingSign",
  "AllowParentheses",
  "AllowDecimalPoint",
  "AllowThousands",
  "AllowExponent",
  "AllowCurrencySymbol",
  "AllowHexSpecifier",
  "Integer",
  "HexNumber",
  "Number",
  "Float",
  "Currency",
  "Any",
);
export type NumberStyles = keyof typeof NumberStyles;

const white = "LeadingWhite TrailingWhite";
const number = `${white} LeadingSign TrailingSign DecimalPoint Thousands`;

const combinations: Readonly<Record<string, string | undefined>> = {
  Integer: `${white} LeadingSign`,
  HexNumber: `${white} HexSpecifier`,
  Number: number,
  Float: `${white} LeadingSign DecimalPoint Exponent`,
  Currency: `${number} Parentheses CurrencySymbol`,
  Any: `${number} Parentheses CurrencySymbol Exponent`,
};

/** @internal Null for text that is no number, or that has something which the styles do not allow. */
export function readNumber(text: string, styles: string, culture = CultureInfo.CurrentCulture): number | null {
  const allowed = styles
    .split(/\s*,\s*/)
    .map((style) => combinations[style] ?? style)
    .join(" ");
  const allows = (part: string): boolean => allowed.includes(part);
  const { CurrencySymbol, NumberDecimalSeparator, NumberGroupSeparator } = culture.NumberFormat;
  let rest = allows("LeadingWhite") ? text.trimStart() : text;
  if (allows("TrailingWhite")) rest = rest.trimEnd();
  if (allows("HexSpecifier")) return /^[\da-f]+$/i.test(rest) ? parseInt(rest, 16) : null;
  if (allows("CurrencySymbol") && rest.includes(CurrencySymbol)) rest = rest.replace(CurrencySymbol, "").trim();
  const [, before, digits, after] = /^([-+(]?)(.*?)\s*([-+)]?)$/s.exec(rest)!;
  const signs = before + after;
  const isRefused =
    !(
      signs === "" ||
      (signs === "()" ? allows("Parentheses") : /^[-+]$/.test(signs) && allows(before ? "LeadingSign" : "TrailingSign"))
    ) ||
    /^[-+\s]/.test(digits) ||
    (after === "" && /\s$/.test(rest)) ||
    (digits.includes(NumberDecimalSeparator) && !allows("DecimalPoint")) ||
    (digits.includes(NumberGroupSeparator) && !allows("Thousands")) ||
    (/e/i.test(digits) && !allows("Exponent"));
  const value = isRefused ? null : parseNumber(digits, culture);
  return value && /[-(]/.test(signs) ? -value : value;
}
