import { CultureInfo } from "./culture-info.js";
import { dateFrom, fullYear, millisecondsOf, offsetOf, type DateFields } from "./date-fields.js";
import { datePattern } from "./date-pattern.js";
import type { DateTimeFormatInfo } from "./date-time-format-info.js";
import { parseExactDate } from "./parse-exact-date.js";

const LONGEST_DATE = 200;
const ISO = /^(\d{4})-(\d\d)-(\d\d)(?:[T ](\d\d):(\d\d)(?::(\d\d)(?:\.(\d+))?)?(Z|[+-]\d\d(?::?\d\d)?)?)?$/;
const TIME = /(?:(?<=\d)t)?(\d\d?):(\d\d?)(?::(\d\d?)(?:[.,](\d+))?)?/;
const ZONE = /(?<![a-z])(?:z|gmt|utc)\s*$|(?:gmt|utc)?[+-]\d\d?(?::?\d\d)?\s*$/;
const OWN_FORMATS = ["d", "G", "g", "D", "F", "f"];

/** Reads "2024-03-05", with or without a time and a zone. Unlike `new Date`, it takes a day alone as a local one. */
export function parseIsoDate(text: string): Date | null {
  const match = ISO.exec(text);
  if (!match) return null;
  const [year, month, day, hour, minute, second] = match.slice(1, 7).map((digits = "0") => Number(digits));
  const offset = match[8] ? offsetOf(match[8]) : undefined;
  return dateFrom({ year, month, day, hour, minute, second, millisecond: millisecondsOf(match[7] ?? ""), offset });
}

/** Reads a date, a time or both as people write them, like `DateTime.Parse`. It gives null for other text. */
export function parseDate(text: string, culture = CultureInfo.CurrentCulture): Date | null {
  const trimmed = text.trim();
  if (trimmed === "" || trimmed.length > LONGEST_DATE) return null;
  return (
    parseIsoDate(trimmed) ??
    parseExactDate(trimmed, OWN_FORMATS, culture) ??
    parseFreely(trimmed.toLowerCase(), culture.DateTimeFormat)
  );
}

function parseFreely(text: string, info: DateTimeFormatInfo): Date | null {
  const fields: DateFields = {};
  const numbers: string[] = [];
  for (const [word] of withoutTime(text, fields, info).matchAll(/\d+|[^\d\s,./-]+/g)) {
    if (/^\d/.test(word)) numbers.push(word);
    else if (!readWord(word, fields, info)) return null;
  }
  const timeOnly = numbers.length === 0 && fields.month === undefined && fields.hour !== undefined;
  return timeOnly || placeNumbers(numbers, fields, info) ? dateFrom(fields) : null;
}

/** Moves the time, its half of the day and its zone into `fields`. */
function withoutTime(text: string, fields: DateFields, info: DateTimeFormatInfo): string {
  const time = TIME.exec(text) ?? /(\d\d?)(?= ?[ap]m\b)/.exec(text);
  if (!time) return text;
  [fields.hour, fields.minute, fields.second] = [1, 2, 3].map((group) => Number(time[group] ?? 0));
  fields.millisecond = millisecondsOf(time[4] ?? "");
  let after = text.slice(time.index + time[0].length);
  // In "10:30 3-5-24" the ending is a year.
  const zone = ZONE.exec(after);
  if (zone && !/\d$/.test(after.slice(0, zone.index))) {
    fields.offset = offsetOf(zone[0].trim());
    after = after.slice(0, zone.index);
  }
  const rest = ` ${text.slice(0, time.index)} ${after} `;
  const designators = [info.AMDesignator, info.PMDesignator, "AM", "PM"].map((name) => ` ${name.toLowerCase()} `);
  const found = designators.findIndex((name) => name.trim() !== "" && rest.includes(name));
  if (found < 0) return rest;
  fields.afternoon = found % 2 === 1;
  return rest.replace(designators[found], " ");
}

function readWord(word: string, fields: DateFields, info: DateTimeFormatInfo): boolean {
  const among = (...lists: (readonly string[])[]) =>
    Math.max(...lists.map((names) => names.findIndex((name) => name.toLowerCase().replace(/\.$/, "") === word)));
  for (const names of [info, CultureInfo.InvariantCulture.DateTimeFormat]) {
    const month = among(names.MonthNames, names.MonthGenitiveNames, names.AbbreviatedMonthNames);
    if (month >= 0 && fields.month === undefined) {
      fields.month = month + 1;
      return true;
    }
    const weekday = among(names.DayNames, names.AbbreviatedDayNames);
    if (weekday >= 0) {
      fields.weekday = weekday;
      return true;
    }
  }
  // Words such as the "de" of "5 de marzo".
  return datePattern("D", info).tokens.some((token) => typeof token === "string" && token.split(/[ .]/).includes(word));
}

/** Decides which number is the day, the month and the year, by their sizes and the culture's order. */
function placeNumbers(numbers: readonly string[], fields: DateFields, info: DateTimeFormatInfo): boolean {
  const yearAt = numbers.findIndex((digits) => digits.length > 2);
  let order = [...new Set(info.ShortDatePattern.replace(/'.*?'|[^dMy]/g, ""))];
  if (yearAt === 0) order = ["y", "M", "d"];
  else if (yearAt > 0) order = order.filter((letter) => letter !== "y").toSpliced(yearAt, 0, "y");
  if (fields.month !== undefined) {
    order = yearAt === 0 || (yearAt < 0 && order[0] === "y") ? ["y", "d"] : ["d", "y"];
  }
  if (numbers.length === order.length - 1) order = order.filter((letter) => letter !== (yearAt < 0 ? "y" : "d"));
  if (numbers.length !== order.length) return false;
  order.forEach((letter, index) => {
    if (letter === "y") fields.year = fullYear(numbers[index]);
    else fields[letter === "M" ? "month" : "day"] = Number(numbers[index]);
  });
  return true;
}
