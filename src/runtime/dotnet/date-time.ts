import type { CultureInfo } from "../globalization/culture-info.js";
import { DAYS_OF_WEEK } from "../globalization/date-time-format-info.js";
import { FormatException } from "../globalization/format-exception.js";
import { parseDate } from "../globalization/parse-date.js";
import { parseExactDate } from "../globalization/parse-exact-date.js";
import { enumeration } from "../ui/values.js";
import type { Out } from "./aliases.js";
import { ArgumentNullException, ArgumentOutOfRangeException } from "./exceptions.js";
import { TimeSpan } from "./time-span.js";

export const DayOfWeek = enumeration("Sunday", "Monday", "Tuesday", "Wednesday", "Thursday", "Friday", "Saturday");
export type DayOfWeek = keyof typeof DayOfWeek;

/** `(int)day` */
export const DayOfWeekNumbers: Readonly<Record<DayOfWeek, number>> = Object.fromEntries(
  DAYS_OF_WEEK.map((day, number) => [day, number]),
) as Record<DayOfWeek, number>;

/** .NET counts on the clock's face, where every day has 24 hours. This is that reading, as if it were UTC. */
function clockOf(date: Date): Date {
  const clock = new Date(0);
  clock.setUTCFullYear(date.getFullYear(), date.getMonth(), date.getDate());
  clock.setUTCHours(date.getHours(), date.getMinutes(), date.getSeconds(), date.getMilliseconds());
  return clock;
}

function dateAt(clock: Date): Date {
  const year = clock.getUTCFullYear();
  if (!(year >= 1 && year <= 9999))
    throw new ArgumentOutOfRangeException(null, "The result is an un-representable DateTime.");
  const date = new Date(2000, 0, 1, 12);
  date.setFullYear(year, clock.getUTCMonth(), clock.getUTCDate());
  date.setHours(clock.getUTCHours(), clock.getUTCMinutes(), clock.getUTCSeconds(), clock.getUTCMilliseconds());
  return date;
}

function parsed(text: string | null, read: (text: string) => Date | null): Date {
  if (text == null) throw new ArgumentNullException("String");
  const date = read(text);
  if (!date) throw new FormatException("String was not recognized as a valid DateTime.");
  return date;
}

/** The members of .NET's `DateTime`, for a `Date`. None of them changes the date that it is given. */
export const DateTime = {
  get MinValue(): Date {
    return DateTime.Of(1, 1, 1);
  },
  get MaxValue(): Date {
    return DateTime.Of(9999, 12, 31, 23, 59, 59, 999);
  },
  get Today(): Date {
    return DateTime.DateOf(new Date());
  },

  /** `new DateTime(…)`: January is 1, and a day that does not exist is refused. */
  Of(year: number, month: number, day: number, hour = 0, minute = 0, second = 0, millisecond = 0): Date {
    const clock = new Date(0);
    clock.setUTCFullYear(year, month - 1, day);
    clock.setUTCHours(hour, minute, second, millisecond);
    const back = [
      clock.getUTCMonth() + 1,
      clock.getUTCDate(),
      clock.getUTCHours(),
      clock.getUTCMinutes(),
      clock.getUTCSeconds(),
    ];
    if ([month, day, hour, minute, second].some((part, index) => part !== back[index])) {
      throw new ArgumentOutOfRangeException(null, "The parameters describe an un-representable DateTime.");
    }
    return dateAt(clock);
  },

  Parse(text: string | null, culture?: CultureInfo | null): Date {
    return parsed(text, (given) => parseDate(given, culture ?? undefined));
  },

  ParseExact(text: string | null, format: string, culture?: CultureInfo | null): Date {
    return parsed(text, (given) => parseExactDate(given, format, culture ?? undefined));
  },

  TryParse(text: string | null, result: Out<Date>, culture?: CultureInfo | null): boolean {
    const date = parseDate(text ?? "", culture ?? undefined);
    result(date ?? DateTime.MinValue);
    return date !== null;
  },

  TryParseExact(
    text: string | null,
    formats: string | readonly string[],
    culture: CultureInfo | null,
    result: Out<Date>,
  ): boolean {
    const date = parseExactDate(text ?? "", formats, culture ?? undefined);
    result(date ?? DateTime.MinValue);
    return date !== null;
  },

  DaysInMonth(year: number, month: number): number {
    const last = new Date(0);
    last.setUTCFullYear(year, month, 0);
    return last.getUTCDate();
  },

  /** `date.Date` */
  DateOf(date: Date): Date {
    return DateTime.Of(date.getFullYear(), date.getMonth() + 1, date.getDate());
  },

  TimeOfDay(date: Date): TimeSpan {
    return new TimeSpan(0, date.getHours(), date.getMinutes(), date.getSeconds(), date.getMilliseconds());
  },

  DayOfWeek(date: Date): DayOfWeek {
    return DAYS_OF_WEEK[date.getDay()];
  },

  DayOfYear(date: Date): number {
    return DateTime.Subtract(date, DateTime.Of(date.getFullYear(), 1, 1)).Days + 1;
  },

  Subtract(later: Date, earlier: Date): TimeSpan {
    return TimeSpan.FromMilliseconds(clockOf(later).getTime() - clockOf(earlier).getTime());
  },

  Add(date: Date, span: TimeSpan): Date {
    return dateAt(new Date(clockOf(date).getTime() + span.TotalMilliseconds));
  },

  /** The last days of a long month become the last day of a short one. */
  AddMonths(date: Date, months: number): Date {
    const clock = clockOf(date);
    clock.setUTCMonth(clock.getUTCMonth() + months + 1, 0);
    clock.setUTCDate(Math.min(date.getDate(), clock.getUTCDate()));
    return dateAt(clock);
  },

  AddYears: (date: Date, years: number): Date => DateTime.AddMonths(date, 12 * years),
  AddDays: (date: Date, days: number): Date => DateTime.Add(date, TimeSpan.FromDays(days)),
  AddHours: (date: Date, hours: number): Date => DateTime.Add(date, TimeSpan.FromHours(hours)),
  AddMinutes: (date: Date, minutes: number): Date => DateTime.Add(date, TimeSpan.FromMinutes(minutes)),
  AddSeconds: (date: Date, seconds: number): Date => DateTime.Add(date, TimeSpan.FromSeconds(seconds)),
  AddMilliseconds: (date: Date, count: number): Date => DateTime.Add(date, TimeSpan.FromMilliseconds(count)),
};
