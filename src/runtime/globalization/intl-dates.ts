import { DAYS_OF_WEEK, type DateTimeFormatInfo } from "./date-time-format-info.js";

// Every field has one digit, so that padding shows.
const SAMPLE = Date.UTC(2024, 2, 5, 4, 7, 9);
const AFTERNOON = Date.UTC(2024, 2, 5, 16);
const DAYS = Array.from({ length: 7 }, (_, day) => Date.UTC(2024, 8, 1 + day));
const MONTHS = Array.from({ length: 12 }, (_, month) => Date.UTC(2024, month, 5));

/** Learns a culture's way with dates from samples that Intl formats. */
export function datesFromIntl(locale: string): Partial<DateTimeFormatInfo> {
  const formatter = (options: Intl.DateTimeFormatOptions) =>
    new Intl.DateTimeFormat(locale, { calendar: "gregory", numberingSystem: "latn", timeZone: "UTC", ...options });
  const pattern = (options: Intl.DateTimeFormatOptions) => patternOf(formatter(options));
  const names = (dates: number[], options: Intl.DateTimeFormatOptions) => dates.map(formatter(options).format);
  const monthNames = names(MONTHS, { month: "long" });
  const fullDate = formatter({ dateStyle: "long" });
  const twelveHours = formatter({ hour: "numeric", hour12: true });
  const shortDate = pattern({ dateStyle: "short" });
  const longTime = pattern({ timeStyle: "medium" });
  const abbreviatedDays = names(DAYS, { weekday: "short" });
  const genitive = (date: number, month: number) => {
    const name = partOf(fullDate, date, "month");
    return /^\d/.test(name) ? monthNames[month] : name;
  };
  return {
    DateSeparator: /[dMy]([-./] ?)/.exec(shortDate)?.[1] ?? "/",
    TimeSeparator: /[Hh]([.:])m/.exec(longTime)?.[1] ?? ":",
    AMDesignator: partOf(twelveHours, SAMPLE, "dayPeriod"),
    PMDesignator: partOf(twelveHours, AFTERNOON, "dayPeriod"),
    FirstDayOfWeek: DAYS_OF_WEEK[firstDayOfWeek(locale) % 7],
    ShortDatePattern: shortDate,
    LongDatePattern: pattern({ dateStyle: "full" }),
    ShortTimePattern: pattern({ timeStyle: "short" }),
    LongTimePattern: longTime,
    MonthDayPattern: pattern({ month: "long", day: "numeric" }),
    YearMonthPattern: pattern({ month: "long", year: "numeric" }),
    DayNames: names(DAYS, { weekday: "long" }),
    AbbreviatedDayNames: abbreviatedDays,
    ShortestDayNames: abbreviatedDays.map((name) => name.slice(0, 2)),
    MonthNames: [...monthNames, ""],
    // Windows has three letters for September in English too.
    AbbreviatedMonthNames: [...names(MONTHS, { month: "short" }).map((name) => name.replace(/^Sept$/, "Sep")), ""],
    MonthGenitiveNames: [...MONTHS.map(genitive), ""],
  };
}

function partOf(formatter: Intl.DateTimeFormat, date: number, type: string): string {
  return plainSpaces(formatter.formatToParts(date).find((part) => part.type === type)?.value ?? "");
}

function plainSpaces(text: string): string {
  return text.replace(/\s/g, " ").replace(/[\u200e\u200f]/g, "");
}

function patternOf(formatter: Intl.DateTimeFormat): string {
  const hour = formatter.resolvedOptions().hour12 ? "h" : "H";
  const letters: Record<string, string> = { day: "d", month: "M", hour, minute: "m", second: "s" };
  const fixed: Record<string, string> = { year: "yyyy", weekday: "dddd", dayPeriod: "tt", era: "" };
  return formatter
    .formatToParts(SAMPLE)
    .map(({ type, value }) => {
      if (type === "month" && !/^\d+$/.test(value)) return "MMMM";
      return fixed[type] ?? letters[type]?.repeat(value.length) ?? quoted(plainSpaces(value));
    })
    .join("")
    .replace("  ", " ");
}

function quoted(literal: string): string {
  return /^[-/:., ]*$/.test(literal) ? literal : `'${literal.replaceAll("'", "\\'")}'`;
}

/** Monday is 1 and Sunday 7. Node 20 has a property where later versions have a method. */
function firstDayOfWeek(name: string): number {
  type Week = { firstDay: number };
  const locale: Intl.Locale & { weekInfo?: Week; getWeekInfo?(): Week } = new Intl.Locale(name);
  return (locale.getWeekInfo?.() ?? locale.weekInfo)?.firstDay ?? 1;
}
