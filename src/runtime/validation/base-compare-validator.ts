import { CultureInfo } from "../globalization/culture-info.js";
import { LAST_TWO_DIGIT_YEAR } from "../globalization/date-fields.js";
import { formatValue } from "../globalization/format.js";
import { parseDate } from "../globalization/parse-date.js";
import { stored } from "../state/stored.js";
import { describe } from "../ui/control-node.js";
import { enumeration } from "../ui/values.js";
import { BaseValidator } from "./base-validator.js";
import type { ClientSettings } from "./client-script.js";
import { compareValues, readValue, type TypedValue, type ValueFormat } from "./typed-values.js";

export const ValidationDataType = enumeration("String", "Integer", "Double", "Date", "Currency");
export type ValidationDataType = keyof typeof ValidationDataType;

export const ValidationCompareOperator = enumeration(
  "Equal",
  "NotEqual",
  "GreaterThan",
  "GreaterThanEqual",
  "LessThan",
  "LessThanEqual",
  "DataTypeCheck",
);
export type ValidationCompareOperator = keyof typeof ValidationCompareOperator;

const DATE_IN_DIGITS = /^\s*\d+([-/]|\. ?)\d+\1\d+\s*$/;

/** The base of the validators that read text as a type, by the page's culture. */
export abstract class BaseCompareValidator extends BaseValidator {
  /** @notThemeable */
  @stored("String") declare Type: ValidationDataType;
  /**
   * The validator's own values are written like "1.5" and "2024-12-31", whatever the culture.
   * @notThemeable
   */
  @stored(false) declare CultureInvariantValues: boolean;

  static CanConvert(text: string, type: ValidationDataType, cultureInvariant: boolean = false): boolean {
    return readValue(text, formatOf(type, cultureInvariant)) !== null;
  }

  /** False if the left text is not of the type. True if the right text is not. */
  protected static Compare(
    left: string,
    right: string,
    operator: ValidationCompareOperator,
    type: ValidationDataType,
  ): boolean {
    return holds(readValue(left, formatOf(type)), operator, readValue(right, formatOf(type)));
  }

  /** @internal What a visitor typed. With no script to disagree, a date may be in any form, such as "May 1, 2024". */
  protected readInput(text: string): TypedValue | null {
    const isFreeForm = this.Type === "Date" && !this.DetermineRenderUplevel() && !DATE_IN_DIGITS.test(text);
    return (isFreeForm ? parseDate(text)?.setHours(0, 0, 0, 0) : null) ?? readValue(text, formatOf(this.Type));
  }

  /** @internal One of the validator's own values. */
  protected readSetting(text: string, property: string): TypedValue {
    // ASP.NET takes an empty Double for 0.
    const value = readValue(
      text === "" && this.Type === "Double" ? "0" : text,
      formatOf(this.Type, this.CultureInvariantValues),
    );
    if (value !== null) return value;
    throw new Error(
      `${describe(this)} has the ${property} '${text}', which cannot be converted to its Type, ${this.Type}.`,
    );
  }

  /** @internal One of the validator's own values, as the browser reads it: in the page's culture. */
  protected settingForBrowser(text: string): string {
    if (!this.CultureInvariantValues || this.Type === "String") return text;
    const value = readValue(text, formatOf(this.Type, true));
    if (value === null) return text;
    if (this.Type === "Date") return formatValue(new Date(value), "yyyy-MM-dd", CultureInfo.InvariantCulture);
    return text.replaceAll(",", "").replace(".", formatOf(this.Type).decimalchar ?? ".");
  }

  /** @internal */
  protected override get clientSettings(): ClientSettings {
    return { ...formatOf(this.Type) };
  }
}

export function holds(left: TypedValue | null, operator: ValidationCompareOperator, right: TypedValue | null): boolean {
  return compareValues(left, operator, right, (a, b) => a.localeCompare(b, CultureInfo.CurrentCulture.Name || "en"));
}

function formatOf(type: ValidationDataType, isInvariant = false): ValueFormat {
  const culture = isInvariant ? CultureInfo.InvariantCulture : CultureInfo.CurrentCulture;
  const numbers = culture.NumberFormat;
  switch (type) {
    case "String":
      return {};
    case "Integer":
      return { type };
    case "Double":
      return { type, decimalchar: numbers.NumberDecimalSeparator };
    case "Currency":
      return {
        type,
        decimalchar: numbers.CurrencyDecimalSeparator,
        groupchar: numbers.CurrencyGroupSeparator.replace(/\s/, " "),
        digits: String(numbers.CurrencyDecimalDigits),
        groupsize: numbers.CurrencyGroupSizes.length === 1 ? String(numbers.CurrencyGroupSizes[0]) : undefined,
      };
    case "Date": {
      const dateorder = isInvariant ? "ymd" : dateOrderOf(culture.DateTimeFormat.ShortDatePattern);
      return { type, dateorder, cutoffyear: String(LAST_TWO_DIGIT_YEAR) };
    }
  }
}

function dateOrderOf(pattern: string): string {
  const month = pattern.indexOf("M");
  return pattern.indexOf("y") < month ? "ymd" : month < pattern.indexOf("d") ? "mdy" : "dmy";
}
