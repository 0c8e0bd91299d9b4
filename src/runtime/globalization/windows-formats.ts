import type { DateTimeFormatInfo } from "./date-time-format-info.js";
import type { NumberFormatInfo } from "./number-format-info.js";

// .NET Framework takes its cultures from Windows, which departs from the Unicode data behind Intl in these places.

export const WINDOWS_NUMBERS: Readonly<Record<string, Partial<NumberFormatInfo>>> = {
  // All that sets en-US apart from the invariant culture, so that the default culture needs no Intl.
  "en-US": {
    CurrencySymbol: "$",
    PercentPositivePattern: 1,
    PercentNegativePattern: 1,
    PositiveInfinitySymbol: "∞",
    NegativeInfinitySymbol: "-∞",
  },
  "en-IN": { CurrencyPositivePattern: 2, CurrencyNegativePattern: 12 },
  "fr-CA": { CurrencyNegativePattern: 15 },
  "ja-JP": { CurrencySymbol: "¥" },
  "zh-CN": { CurrencyNegativePattern: 2 },
  "zh-TW": { CurrencySymbol: "NT$" },
};

const TWELVE_HOURS = { AMDesignator: "AM", PMDesignator: "PM" };
const NO_DESIGNATORS = { AMDesignator: "", PMDesignator: "" };
const HAN_DATE = "yyyy'年'M'月'd'日'";

export const WINDOWS_DATES: Readonly<Record<string, Partial<DateTimeFormatInfo>>> = {
  "en-US": {
    ShortDatePattern: "M/d/yyyy",
    LongDatePattern: "dddd, MMMM d, yyyy",
    ShortTimePattern: "h:mm tt",
    LongTimePattern: "h:mm:ss tt",
    MonthDayPattern: "MMMM d",
    YearMonthPattern: "MMMM yyyy",
  },
  "bg-BG": { ShortDatePattern: "d.M.yyyy 'г.'", LongDatePattern: "dd MMMM yyyy 'г.'", ...NO_DESIGNATORS },
  "da-DK": {
    TimeSeparator: ":",
    ShortTimePattern: "HH:mm",
    LongTimePattern: "HH:mm:ss",
    ShortDatePattern: "dd-MM-yyyy",
    DateSeparator: "-",
    LongDatePattern: "d. MMMM yyyy",
    ...NO_DESIGNATORS,
  },
  "de-DE": {
    AbbreviatedMonthNames: "Jan Feb Mrz Apr Mai Jun Jul Aug Sep Okt Nov Dez ".split(" "),
    ...NO_DESIGNATORS,
  },
  "en-AU": { ShortDatePattern: "d/MM/yyyy", LongDatePattern: "dddd, d MMMM yyyy", ...TWELVE_HOURS },
  "en-CA": { LongDatePattern: "MMMM d, yyyy", ...TWELVE_HOURS },
  "en-GB": { LongDatePattern: "dd MMMM yyyy", ...TWELVE_HOURS },
  "en-IE": { LongDatePattern: "dddd d MMMM yyyy" },
  "en-IN": {
    ShortDatePattern: "dd-MM-yyyy",
    DateSeparator: "-",
    LongDatePattern: "dd MMMM yyyy",
    ShortTimePattern: "HH:mm",
    LongTimePattern: "HH:mm:ss",
    ...TWELVE_HOURS,
  },
  "en-NZ": { ShortDatePattern: "d/MM/yyyy", LongDatePattern: "dddd, d MMMM yyyy" },
  "es-ES": { ShortDatePattern: "dd/MM/yyyy", ...NO_DESIGNATORS },
  "es-MX": { ShortTimePattern: "hh:mm tt", LongTimePattern: "hh:mm:ss tt" },
  "fr-CA": {
    LongDatePattern: "d MMMM yyyy",
    ShortTimePattern: "HH:mm",
    LongTimePattern: "HH:mm:ss",
    TimeSeparator: ":",
  },
  "fr-FR": NO_DESIGNATORS,
  "it-IT": NO_DESIGNATORS,
  "ja-JP": { LongDatePattern: HAN_DATE },
  "ko-KR": {
    AMDesignator: "오전",
    PMDesignator: "오후",
    ShortTimePattern: "tt h:mm",
    LongTimePattern: "tt h:mm:ss",
    ShortDatePattern: "yyyy-MM-dd",
    DateSeparator: "-",
  },
  "nl-NL": { ShortDatePattern: "d-M-yyyy", ...NO_DESIGNATORS },
  "pl-PL": { ShortDatePattern: "dd.MM.yyyy" },
  "pt-BR": NO_DESIGNATORS,
  "pt-PT": { LongDatePattern: "d' de 'MMMM' de 'yyyy" },
  "ru-RU": {
    LongDatePattern: "d MMMM yyyy 'г.'",
    ShortTimePattern: "H:mm",
    LongTimePattern: "H:mm:ss",
    MonthNames: "Январь Февраль Март Апрель Май Июнь Июль Август Сентябрь Октябрь Ноябрь Декабрь ".split(" "),
    ...NO_DESIGNATORS,
  },
  "sv-SE": { LongDatePattern: "'den 'd MMMM yyyy", ...NO_DESIGNATORS },
  "zh-CN": { LongDatePattern: HAN_DATE, ShortTimePattern: "H:mm", LongTimePattern: "H:mm:ss" },
  "zh-TW": { LongDatePattern: HAN_DATE, ShortTimePattern: "tt hh:mm", LongTimePattern: "tt hh:mm:ss" },
};
