import { datePattern, type DatePattern, type DateToken } from "./date-pattern.js";
import type { DateTimeFormatInfo } from "./date-time-format-info.js";

/** A date as it reads in one time zone. `month` and `weekday` start at 0, and `offset` is in minutes east. */
type Clock = Readonly<
  Record<"year" | "month" | "day" | "weekday" | "hour" | "minute" | "second" | "millisecond" | "offset", number>
>;

export function formatDate(date: Date, format: string, info: DateTimeFormatInfo): string {
  if (Number.isNaN(date.getTime())) return String(date);
  const pattern = datePattern(format, info);
  const clock = pattern.universal ? universalClock(date) : localClock(date);
  let text = "";
  for (const token of pattern.tokens) {
    if (typeof token === "string") {
      text += token;
      continue;
    }
    const field = fieldOf(clock, token.letter, token.count, pattern);
    // "ss.FFF" loses its point along with a fraction of zero.
    text = field === "" && token.letter === "F" ? text.replace(/\.$/, "") : text + field;
  }
  return text;
}

function localClock(date: Date): Clock {
  return {
    year: date.getFullYear(),
    month: date.getMonth(),
    day: date.getDate(),
    weekday: date.getDay(),
    hour: date.getHours(),
    minute: date.getMinutes(),
    second: date.getSeconds(),
    millisecond: date.getMilliseconds(),
    offset: -Math.round(date.getTimezoneOffset()),
  };
}

function universalClock(date: Date): Clock {
  return {
    year: date.getUTCFullYear(),
    month: date.getUTCMonth(),
    day: date.getUTCDate(),
    weekday: date.getUTCDay(),
    hour: date.getUTCHours(),
    minute: date.getUTCMinutes(),
    second: date.getUTCSeconds(),
    millisecond: date.getUTCMilliseconds(),
    offset: 0,
  };
}

function fieldOf(clock: Clock, letter: string, count: number, { info, tokens }: DatePattern): string {
  switch (letter) {
    case "y":
      return padded(count > 2 ? clock.year : clock.year % 100, count);
    case "M":
      if (count <= 2) return padded(clock.month + 1, count);
      if (count === 3) return info.AbbreviatedMonthNames[clock.month];
      return (tokens.some(isDayNumber) ? info.MonthGenitiveNames : info.MonthNames)[clock.month];
    case "d":
      if (count <= 2) return padded(clock.day, count);
      return (count === 3 ? info.AbbreviatedDayNames : info.DayNames)[clock.weekday];
    case "h":
      return padded(clock.hour % 12 || 12, Math.min(count, 2));
    case "H":
      return padded(clock.hour, Math.min(count, 2));
    case "m":
      return padded(clock.minute, Math.min(count, 2));
    case "s":
      return padded(clock.second, Math.min(count, 2));
    case "f":
    case "F": {
      const digits = padded(clock.millisecond, 3).padEnd(count, "0").slice(0, count);
      return letter === "f" ? digits : digits.replace(/0+$/, "");
    }
    case "t":
      return (clock.hour < 12 ? info.AMDesignator : info.PMDesignator).slice(0, count === 1 ? 1 : undefined);
    case "z":
      return zone(clock.offset, count);
    case "K":
      return zone(clock.offset, 3);
    case "g":
      return "A.D.";
    case "/":
      return info.DateSeparator;
    default:
      return info.TimeSeparator;
  }
}

function isDayNumber(token: DateToken): boolean {
  return typeof token !== "string" && token.letter === "d" && token.count <= 2;
}

function padded(value: number, width: number): string {
  return String(value).padStart(width, "0");
}

function zone(offset: number, count: number): string {
  const minutes = Math.abs(offset);
  const hours = (offset < 0 ? "-" : "+") + padded(Math.floor(minutes / 60), Math.min(count, 2));
  return count < 3 ? hours : `${hours}:${padded(minutes % 60, 2)}`;
}
