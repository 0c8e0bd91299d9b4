const DAYS = "Sunday Monday Tuesday Wednesday Thursday Friday Saturday".split(" ");
const MONTHS = "January February March April May June July August September October November December ".split(" ");

export type DayOfWeek = "Sunday" | "Monday" | "Tuesday" | "Wednesday" | "Thursday" | "Friday" | "Saturday";

/** @internal In the order of `Date.getDay()`. */
export const DAYS_OF_WEEK = DAYS as readonly DayOfWeek[];

/** How a culture writes dates and times. A new one holds the invariant culture's values. */
export class DateTimeFormatInfo {
  DateSeparator = "/";
  TimeSeparator = ":";
  AMDesignator = "AM";
  PMDesignator = "PM";
  FirstDayOfWeek: DayOfWeek = "Sunday";

  ShortDatePattern = "MM/dd/yyyy";
  LongDatePattern = "dddd, dd MMMM yyyy";
  ShortTimePattern = "HH:mm";
  LongTimePattern = "HH:mm:ss";
  MonthDayPattern = "MMMM dd";
  YearMonthPattern = "yyyy MMMM";

  /** Sunday comes first. */
  DayNames: readonly string[] = DAYS;
  AbbreviatedDayNames: readonly string[] = DAYS.map((name) => name.slice(0, 3));
  ShortestDayNames: readonly string[] = DAYS.map((name) => name.slice(0, 2));
  /** Thirteen names, as in .NET: the last is empty. */
  MonthNames: readonly string[] = MONTHS;
  AbbreviatedMonthNames: readonly string[] = MONTHS.map((name) => name.slice(0, 3));
  /** The forms used beside a day's number. */
  MonthGenitiveNames: readonly string[] = MONTHS;

  get FullDateTimePattern(): string {
    return `${this.LongDatePattern} ${this.LongTimePattern}`;
  }

  /** January is 1. */
  GetMonthName(month: number): string {
    return nameAt(this.MonthNames, month - 1, month);
  }

  GetAbbreviatedMonthName(month: number): string {
    return nameAt(this.AbbreviatedMonthNames, month - 1, month);
  }

  /** Takes a day's English name, or what `Date.getDay()` gives. */
  GetDayName(day: DayOfWeek | number): string {
    return nameAt(this.DayNames, dayIndex(day), day);
  }

  GetAbbreviatedDayName(day: DayOfWeek | number): string {
    return nameAt(this.AbbreviatedDayNames, dayIndex(day), day);
  }

  GetShortestDayName(day: DayOfWeek | number): string {
    return nameAt(this.ShortestDayNames, dayIndex(day), day);
  }

  Clone(): DateTimeFormatInfo {
    return Object.assign(new DateTimeFormatInfo(), this);
  }
}

function dayIndex(day: DayOfWeek | number): number {
  return typeof day === "number" ? day : DAYS.indexOf(day);
}

function nameAt(names: readonly string[], index: number, asked: string | number): string {
  const name = names[index];
  if (name === undefined) throw new RangeError(`There is no day or month '${asked}'.`);
  return name;
}
