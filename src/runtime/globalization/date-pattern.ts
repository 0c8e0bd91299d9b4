import { DateTimeFormatInfo } from "./date-time-format-info.js";
import { FormatException } from "./format-exception.js";
import { memoize } from "./memoize.js";

/** Literal text, or a run of one letter such as "MMM". The separators `/` and `:` count as letters. */
export type DateToken = string | { readonly letter: string; readonly count: number };

export interface DatePattern {
  readonly tokens: readonly DateToken[];
  readonly info: DateTimeFormatInfo;
  /** The time is universal time, not the server's. */
  readonly universal: boolean;
}

const INVARIANT = new DateTimeFormatInfo();
const PIECES = /([dfFghHmMstyz])\1*|([K/:])|(['"])((?:\\.|(?!\3)[^\\])*)\3|\\(.)|%(?=[^%])|(.)/gs;

/** Takes a standard format, which is one letter or none, or a custom one. */
export function datePattern(format: string, info: DateTimeFormatInfo): DatePattern {
  if (format.length > 1) return { tokens: tokensOf(format), info, universal: false };
  return {
    tokens: tokensOf(standardPattern(format || "G", info)),
    info: /[oOrRsu]/.test(format) ? INVARIANT : info,
    universal: /[rRuU]/.test(format),
  };
}

function standardPattern(letter: string, info: DateTimeFormatInfo): string {
  switch (letter) {
    case "d":
      return info.ShortDatePattern;
    case "D":
      return info.LongDatePattern;
    case "f":
      return `${info.LongDatePattern} ${info.ShortTimePattern}`;
    case "F":
    case "U":
      return info.FullDateTimePattern;
    case "g":
      return `${info.ShortDatePattern} ${info.ShortTimePattern}`;
    case "G":
      return `${info.ShortDatePattern} ${info.LongTimePattern}`;
    case "m":
    case "M":
      return info.MonthDayPattern;
    case "o":
    case "O":
      return "yyyy-MM-ddTHH:mm:ss.fffffffK";
    case "r":
    case "R":
      return "ddd, dd MMM yyyy HH:mm:ss 'GMT'";
    case "s":
      return "yyyy-MM-ddTHH:mm:ss";
    case "t":
      return info.ShortTimePattern;
    case "T":
      return info.LongTimePattern;
    case "u":
      return "yyyy-MM-dd HH:mm:ssZ";
    case "y":
    case "Y":
      return info.YearMonthPattern;
    default:
      throw new FormatException(
        `'${letter}' is not a standard date format. For a custom one of one letter, write '%${letter}'.`,
      );
  }
}

const tokensOf = memoize((pattern): readonly DateToken[] =>
  [...pattern.matchAll(PIECES)].map(([piece, run, single, , quoted, escaped, other]) => {
    if (other !== undefined && `'"\\%`.includes(other)) {
      throw new FormatException(`The date format '${pattern}' has a ${other} with nothing to complete it.`);
    }
    if (/^f{8}/i.test(piece)) throw new FormatException(`The date format '${pattern}' has more than 7 decimals.`);
    if (run ?? single) return { letter: piece[0], count: piece.length };
    return quoted?.replace(/\\(.)/gs, "$1") ?? escaped ?? other ?? "";
  }),
);
