import currencyOfRegion from "country-to-currency";
import { LAYOUTS, type NumberFormatInfo } from "./number-format-info.js";

const LAYOUT_SIGNS: Readonly<Record<string, string>> = {
  currency: "$",
  percentSign: "%",
  minusSign: "-",
  integer: "n",
};

/** Learns a culture's way with numbers from samples that Intl formats. */
export function numbersFromIntl(locale: string, region: string): Partial<NumberFormatInfo> {
  const formatter = (options: Intl.NumberFormatOptions) =>
    new Intl.NumberFormat(locale, { numberingSystem: "latn", ...options });
  const currency = (currencyOfRegion as Record<string, string | undefined>)[region] ?? "XXX";
  const money = formatter({ style: "currency", currency });
  const percent = formatter({ style: "percent" });
  const plain = separators(formatter({}));
  const inMoney = separators(formatter({ style: "currency", currency, minimumFractionDigits: 1 }));
  return {
    PositiveInfinitySymbol: "∞",
    NegativeInfinitySymbol: "-∞",
    NumberDecimalSeparator: plain.decimal,
    NumberGroupSeparator: plain.group,
    NumberGroupSizes: plain.sizes,
    CurrencySymbol: money.formatToParts(1).find((part) => part.type === "currency")?.value ?? "¤",
    CurrencyDecimalDigits: money.resolvedOptions().maximumFractionDigits ?? 2,
    CurrencyDecimalSeparator: inMoney.decimal,
    CurrencyGroupSeparator: inMoney.group,
    CurrencyGroupSizes: inMoney.sizes,
    CurrencyPositivePattern: layoutNumber(money, 1, LAYOUTS.positiveCurrency),
    CurrencyNegativePattern: layoutNumber(money, -1, LAYOUTS.negativeCurrency),
    PercentDecimalSeparator: plain.decimal,
    PercentGroupSeparator: plain.group,
    PercentGroupSizes: plain.sizes,
    PercentPositivePattern: layoutNumber(percent, 0.01, LAYOUTS.positivePercent),
    PercentNegativePattern: layoutNumber(percent, -0.01, LAYOUTS.negativePercent),
  };
}

function separators(formatter: Intl.NumberFormat): { decimal: string; group: string; sizes: number[] } {
  const parts = formatter.formatToParts(1234567890.5);
  const values = (type: string) => parts.filter((part) => part.type === type).map((part) => part.value);
  const [last = 3, before = last] = values("integer")
    .slice(1)
    .map((digits) => digits.length)
    .reverse();
  return {
    decimal: values("decimal")[0] ?? ".",
    group: (values("group")[0] ?? ",").replace(/\s/, "\u00a0"),
    sizes: before === last ? [last] : [last, before],
  };
}

function layoutNumber(formatter: Intl.NumberFormat, sample: number, layouts: readonly string[]): number {
  const layout = formatter
    .formatToParts(sample)
    .map(({ type, value }) => LAYOUT_SIGNS[type] ?? (type === "literal" && /\s/.test(value) ? " " : ""))
    .join("");
  return Math.max(layouts.indexOf(layout), 0);
}
