import { CultureInfo } from "./culture-info.js";
import { dateFrom, fullYear, millisecondsOf, offsetOf, type DateFields } from "./date-fields.js";
import { datePattern, type DatePattern } from "./date-pattern.js";
import type { DateTimeFormatInfo } from "./date-time-format-info.js";

/** What a field looks like, as a regular expression without groups, and what its text means. */
type FieldReader = readonly [shape: string, read?: (text: string) => DateFields];

const NUMERIC: Readonly<Record<string, keyof DateFields>> = {
  M: "month",
  d: "day",
  H: "hour",
  h: "hour",
  m: "minute",
  s: "second",
};
const OFFSET = "[+-]\\d\\d?(?::?\\d\\d)?";

/** Reads text that has exactly one of the formats, like `DateTime.ParseExact`. It gives null for other text. */
export function parseExactDate(
  text: string,
  formats: string | readonly string[],
  culture = CultureInfo.CurrentCulture,
): Date | null {
  for (const format of [formats].flat()) {
    const date = parseByPattern(text, datePattern(format, culture.DateTimeFormat));
    if (date) return date;
  }
  return null;
}

function parseByPattern(text: string, { tokens, info, universal }: DatePattern): Date | null {
  const readers = tokens.map((token, index): FieldReader => {
    if (typeof token !== "string") return fieldReader(token.letter, token.count, info);
    const next = tokens[index + 1];
    return [token === "." && typeof next === "object" && next.letter === "F" ? "\\.?" : escaped(token)];
  });
  const match = new RegExp(`^${readers.map(([shape]) => `(${shape})`).join("")}$`, "i").exec(text);
  if (!match) return null;
  const fields: DateFields = { offset: universal ? 0 : undefined };
  readers.forEach(([, read], index) => Object.assign(fields, read?.(match[index + 1])));
  return dateFrom(fields);
}

function fieldReader(letter: string, count: number, info: DateTimeFormatInfo): FieldReader {
  const digits = count === 1 ? "\\d\\d?" : "\\d\\d";
  if (letter === "M" && count > 2) {
    const names = count === 3 ? info.AbbreviatedMonthNames : [...info.MonthNames, ...info.MonthGenitiveNames];
    return oneOf(names, (index) => ({ month: (index % info.MonthNames.length) + 1 }));
  }
  if (letter === "d" && count > 2) {
    return oneOf(count === 3 ? info.AbbreviatedDayNames : info.DayNames, (weekday) => ({ weekday }));
  }
  switch (letter) {
    case "y":
      return [count > 2 ? `\\d{${count},${Math.max(count, 4)}}` : digits, (text) => ({ year: fullYear(text) })];
    case "f":
    case "F":
      return [`\\d{${letter === "f" ? count : 0},${count}}`, (text) => ({ millisecond: millisecondsOf(text) })];
    case "t": {
      const names = [info.AMDesignator, info.PMDesignator].map((name) => (count === 1 ? name.slice(0, 1) : name));
      return names[0] === "" ? [""] : oneOf(names, (index) => ({ afternoon: index === 1 }));
    }
    case "z":
    case "K":
      return [letter === "z" ? OFFSET : `Z|${OFFSET}|`, (text) => (text ? { offset: offsetOf(text) } : {})];
    case "g":
      return ["A\\.?D\\.?"];
    case "/":
      return [escaped(info.DateSeparator)];
    case ":":
      return [escaped(info.TimeSeparator)];
    default:
      return [digits, (text) => ({ [NUMERIC[letter]]: Number(text) })];
  }
}

function oneOf(names: readonly string[], meaning: (index: number) => DateFields): FieldReader {
  const shape = names.filter(Boolean).map(escaped).join("|");
  return [shape, (text) => meaning(names.findIndex((name) => name.toLowerCase() === text.toLowerCase()))];
}

function escaped(text: string): string {
  return text.replace(/[\\^$.*+?()[\]{}|]/g, "\\$&");
}
