// How the comparing validators read text. The server and the browser both run this, so they agree.

/** A validator's type and the parts of a culture that it needs, named as the `data-val-…` attributes are. */
export interface ValueFormat {
  readonly type?: string;
  readonly decimalchar?: string;
  readonly groupchar?: string;
  /** The most decimals in an amount of money. */
  readonly digits?: string;
  /** Absent where groups differ in size. */
  readonly groupsize?: string;
  readonly dateorder?: string;
  /** The latest year that two digits can mean. */
  readonly cutoffyear?: string;
}

/** A date is its time in milliseconds. */
export type TypedValue = string | number;

const INT32_LIMIT = 2 ** 31;
const YEAR_FIRST = /^(?<year>\d{4}|\d\d)([-/]|\. ?)(?<month>\d\d?)\2(?<day>\d\d?)\.?$/;
// Russian and Bulgarian dates may end in "г." for "year".
const YEAR_LAST = /^(?<first>\d\d?)([-/]|\. ?)(?<second>\d\d?)(?:\s|\2)(?<year>\d{4}|\d\d)(?:\s\u0433\.|\.)?$/;

/** Null for text that is not of the format's type. */
export function readValue(text: string, format: ValueFormat): TypedValue | null {
  switch (format.type) {
    case "Integer": {
      const value = readNumber(text, "\\d+", "", format);
      return value !== null && value >= -INT32_LIMIT && value < INT32_LIMIT ? value : null;
    }
    case "Double":
      return readNumber(text, "\\d*", "\\d*", format);
    case "Currency":
      return readMoney(text, format);
    case "Date":
      return readDate(text.trim(), format);
    default:
      return text;
  }
}

/** A bad left side fails. A bad right side passes: it is another validator's to report. */
export function compareValues(
  left: TypedValue | null,
  operator: string,
  right: TypedValue | null,
  compareText: (a: string, b: string) => number,
): boolean {
  if (left === null) return false;
  if (operator === "DataTypeCheck" || right === null) return true;
  // Collation ignores some characters, and two passwords that differ by one are not equal.
  if (operator === "Equal" || operator === "NotEqual") return (left === right) === (operator === "Equal");
  const order = typeof left === "string" ? compareText(left, String(right)) : left - Number(right);
  return (operator.startsWith("Greater") ? order > 0 : order < 0) || (order === 0 && operator.endsWith("Equal"));
}

function readMoney(text: string, format: ValueFormat): number | null {
  const { groupchar = ",", groupsize, digits = "2" } = format;
  const separator = groupchar.trim() === "" ? "\\s" : escaped(groupchar);
  const grouped = groupsize ? `\\d{1,${groupsize}}(?:${separator}\\d{${groupsize}})+` : `\\d+(?:${separator}\\d+)+`;
  return readNumber(text, `${grouped}|\\d*`, Number(digits) > 0 ? `\\d{0,${digits}}` : "", format);
}

function readNumber(text: string, whole: string, decimals: string, { decimalchar = "." }: ValueFormat): number | null {
  const fraction = decimals && `(?:${escaped(decimalchar)}(${decimals}))?`;
  const parts = new RegExp(`^([-+]?)(${whole})${fraction}$`).exec(text.trim());
  if (!parts || !(parts[2] || parts[3])) return null;
  return Number(`${parts[1]}0${parts[2].replace(/\D/g, "")}.${parts[3] ?? ""}`);
}

function readDate(text: string, { dateorder, cutoffyear }: ValueFormat): number | null {
  let parts = YEAR_FIRST.exec(text)?.groups;
  if (dateorder !== "ymd" && parts?.year.length !== 4) {
    const found = YEAR_LAST.exec(text)?.groups;
    const [month, day] = dateorder === "mdy" ? [found?.first, found?.second] : [found?.second, found?.first];
    parts = found && { year: found.year, month: month!, day: day! };
  }
  if (!parts) return null;
  const year = parts.year.length === 4 ? Number(parts.year) : fullYear(Number(parts.year), Number(cutoffyear));
  const date = new Date(2000, 0, 1);
  date.setFullYear(year, Number(parts.month) - 1, Number(parts.day));
  const exists = year > 0 && date.getMonth() === Number(parts.month) - 1 && date.getDate() === Number(parts.day);
  return exists ? date.getTime() : null;
}

function fullYear(twoDigits: number, latest: number): number {
  return latest - ((latest - twoDigits) % 100);
}

function escaped(text: string): string {
  return text.replace(/[$()*+.?[\\\]^{|}]/g, "\\$&");
}
