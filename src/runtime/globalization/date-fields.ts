/** What was read from a date's text. */
export interface DateFields {
  year?: number;
  /** January is 1. */
  month?: number;
  day?: number;
  /** Sunday is 0. */
  weekday?: number;
  hour?: number;
  minute?: number;
  second?: number;
  millisecond?: number;
  afternoon?: boolean;
  /** Minutes ahead of universal time. Without it, the time is the server's. */
  offset?: number;
}

export const LAST_TWO_DIGIT_YEAR = 2029;

export function fullYear(digits: string): number {
  const year = Number(digits);
  if (digits.length > 2) return year;
  return 2000 + year <= LAST_TWO_DIGIT_YEAR ? 2000 + year : 1900 + year;
}

export function millisecondsOf(fraction: string): number {
  return Number(fraction.padEnd(3, "0").slice(0, 3));
}

/** Reads "Z", "GMT", "+2", "-0530" or "+05:30". */
export function offsetOf(zone: string): number {
  const [, sign, hours = 0, minutes = 0] = /([+-])(\d\d?):?(\d\d)?$/.exec(zone) ?? [];
  return (sign === "-" ? -1 : 1) * (Number(hours) * 60 + Number(minutes));
}

/** Null if there is no such date. A time alone is today's, and a date without a year is this year's. */
export function dateFrom(fields: DateFields): Date | null {
  const today = new Date();
  const timeOnly = (fields.year ?? fields.month ?? fields.day) === undefined;
  const { year = today.getFullYear(), minute = 0, second = 0, millisecond = 0, afternoon, offset } = fields;
  const { month = timeOnly ? today.getMonth() + 1 : 1, day = timeOnly ? today.getDate() : 1 } = fields;
  let { hour = 0 } = fields;
  if (afternoon === false && hour > 12) return null;
  if (afternoon !== undefined && hour <= 12) hour = (hour % 12) + (afternoon ? 12 : 0);
  if (year < 1 || year > 9999 || hour > 23 || minute > 59 || second > 59 || Math.abs(offset ?? 0) > 14 * 60)
    return null;

  const date = new Date(0);
  date.setUTCFullYear(year, month - 1, day);
  if (date.getUTCMonth() !== month - 1 || date.getUTCDate() !== day) return null;
  if (fields.weekday !== undefined && fields.weekday !== date.getUTCDay()) return null;
  if (offset === undefined) {
    date.setFullYear(year, month - 1, day);
    date.setHours(hour, minute, second, millisecond);
  } else {
    date.setUTCHours(hour, minute - offset, second, millisecond);
  }
  return date;
}
