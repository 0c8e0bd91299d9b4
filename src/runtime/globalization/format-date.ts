import { datePattern, type DatePattern, type DateToken } from "./date-pattern.js";
import type { DateTimeFormatInfo } from "./date-time-format-info.js";

const MINUTE = 60_000;

export function formatDate(date: Date, format: string, info: DateTimeFormatInfo): string {
  if (Number.isNaN(date.getTime())) return String(date);
  const pattern = datePattern(format, info);
  const clock = pattern.universal ? date : wallClock(date);
  const offset = Math.round((clock.getTime() - date.getTime()) / MINUTE);
  let text = "";
  for (const token of pattern.tokens) {
    if (typeof token === "string") {
      text += token;
      continue;
    }
    const field = fieldOf(clock, offset, token.letter, token.count, pattern);
    // "ss.FFF" loses its point along with a fraction of zero.
    text = field === "" && token.letter === "F" ? text.replace(/\.$/, "") : text + field;
  }
  return text;
}

/** The date whose UTC fields are the local fields of `date`. Old zones have seconds, which getTimezoneOffset drops. */
function wallClock(date: Date): Date {
  const clock = new Date(0);
  clock.setUTCFullYear(date.getFullYear(), date.getMonth(), date.getDate());
  clock.setUTCHours(date.getHours(), date.getMinutes(), date.getSeconds(), date.getMilliseconds());
  return clock;
}

function fieldOf(clock: Date, offset: number, letter: string, count: number, { info, tokens }: DatePattern): string {
  switch (letter) {
    case "y":
      return padded(count > 2 ? clock.getUTCFullYear() : clock.getUTCFullYear() % 100, count);
    case "M":
      if (count <= 2) return padded(clock.getUTCMonth() + 1, count);
      if (count === 3) return info.AbbreviatedMonthNames[clock.getUTCMonth()];
      return (tokens.some(isDayNumber) ? info.MonthGenitiveNames : info.MonthNames)[clock.getUTCMonth()];
    case "d":
      if (count <= 2) return padded(clock.getUTCDate(), count);
      return (count === 3 ? info.AbbreviatedDayNames : info.DayNames)[clock.getUTCDay()];
    case "h":
      return padded(clock.getUTCHours() % 12 || 12, Math.min(count, 2));
    case "H":
      return padded(clock.getUTCHours(), Math.min(count, 2));
    case "m":
      return padded(clock.getUTCMinutes(), Math.min(count, 2));
    case "s":
      return padded(clock.getUTCSeconds(), Math.min(count, 2));
    case "f":
    case "F": {
      const digits = padded(clock.getUTCMilliseconds(), 3).padEnd(count, "0").slice(0, count);
      return letter === "f" ? digits : digits.replace(/0+$/, "");
    }
    case "t":
      return (clock.getUTCHours() < 12 ? info.AMDesignator : info.PMDesignator).slice(0, count === 1 ? 1 : undefined);
    case "z":
      return zone(offset, count);
    case "K":
      return zone(offset, 3);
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
