// A calendar counts days from 1 January 2000, as its postbacks do. So no time zone or summer time can shift a date.
const DAY = 86_400_000;
const ORIGIN = Date.UTC(2000, 0, 1);

/** January is 0, and a month or day out of range carries over. */
function dayAt(year: number, month: number, day: number): number {
  return (new Date(0).setUTCFullYear(year, month, day) - ORIGIN) / DAY;
}

/** The range of .NET's dates. The first of them stands for no date at all. */
export const FIRST_DAY = dayAt(1, 0, 1);
export const LAST_DAY = dayAt(9999, 11, 31);

export function dayOf(date: Date | null): number {
  if (date == null) return FIRST_DAY;
  const day = date instanceof Date ? dayAt(date.getFullYear(), date.getMonth(), date.getDate()) : NaN;
  if (isDay(day)) return day;
  throw new RangeError(`A Calendar needs a Date in the years 1 to 9999, but it was given '${String(date)}'.`);
}

export function isDay(day: number): boolean {
  return day >= FIRST_DAY && day <= LAST_DAY;
}

/** The start of the day, in the server's time. */
export function dateOf(day: number): Date {
  const utc = new Date(ORIGIN + day * DAY);
  const date = new Date(2000, 0, 1, 12);
  date.setFullYear(utc.getUTCFullYear(), utc.getUTCMonth(), utc.getUTCDate());
  date.setHours(0);
  return date;
}

/** Sunday is 0. */
export function weekdayOf(day: number): number {
  return new Date(ORIGIN + day * DAY).getUTCDay();
}

/** The first day of the month that `day` is in, or of one so many months later. */
export function monthStart(day: number, monthsLater = 0): number {
  const utc = new Date(ORIGIN + day * DAY);
  return dayAt(utc.getUTCFullYear(), utc.getUTCMonth() + monthsLater, 1);
}

/** A run of days as a postback's argument. Its last two digits are the count. */
export function rangeArgument(first: number, last: number): string {
  return `R${first * 100 + (last - first + 1)}`;
}

export function rangeIn(packed: number): [first: number, last: number] {
  const first = Math.floor(packed / 100);
  return [first, first + (packed - first * 100) - 1];
}
