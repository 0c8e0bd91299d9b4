// Attribute text to the property's type, at compile time and in the invariant culture.
import * as problems from "../diagnostics/catalogue/controls.js";
import type { Report } from "../diagnostics/diagnostic.js";
import { didYouMean } from "../diagnostics/suggest.js";
import type { Attribute } from "../markup/tokens.js";
import type { ValueType } from "../schema/model.js";
import { colorNames } from "./colors.js";
import type { Constant } from "./model.js";

class Expected {
  constructor(
    readonly what: string,
    readonly hint = "",
  ) {}
}

/** `asFlags` lets an enumeration have several names, with commas between them. */
export function readConstant(
  { name, value }: Attribute,
  type: ValueType,
  report: Report,
  asFlags = false,
): Constant | undefined {
  const constant = asFlags && type.kind === "enum" ? flagsOf(value.text, type.values) : convert(value.text, type);
  if (!(constant instanceof Expected)) return constant;
  const hint = /<%[=:]/.test(value.text)
    ? " In a server tag <%= %> is plain text: bind with <%# %>, or set it in code."
    : constant.hint;
  report(problems.badValue(name, value.text, constant.what, hint), value.span);
  return undefined;
}

function convert(written: string, type: ValueType): Constant | Expected {
  const text = written.trim();
  switch (type.kind) {
    case "string":
    case "url":
    case "methodName":
    case "any":
      return written;
    case "strings":
      return text === "" ? [] : text.split(",").map((item) => item.trim());
    case "boolean":
      return /^(true|)$/i.test(text) ? true : /^false$/i.test(text) ? false : new Expected("true or false");
    case "integer":
      return /^([+-]?\d+|0x[\da-f]+)$/i.test(text) && Number.isSafeInteger(Number(text))
        ? Number(text)
        : (type.words?.find((word) => word.toLowerCase() === text.toLowerCase()) ??
            new Expected(["a whole number", ...(type.words ?? [])].join(" or ")));
    case "number":
      return /^[+-]?(\d+\.?\d*|\.\d+)(e[+-]?\d+)?$/i.test(text) && Number.isFinite(Number(text))
        ? Number(text)
        : new Expected("a number");
    case "date":
      return dateOf(text) ?? new Expected("a date such as 2024-03-31 or 03/31/2024");
    case "enum":
      return memberOf(text, type.values);
    case "unit":
      return (
        unitOf(text) ??
        new Expected("a length in px, pt, pc, in, mm, cm, %, em or ex", " For any other, use the style attribute.")
      );
    case "fontUnit":
      return fontSizeOf(text) ?? new Expected("a font size such as 12pt, 1.2em or Large");
    case "color":
      return colorOf(text) ?? new Expected("a colour's name or #RRGGBB", didYouMean(text, colorNames.values()));
    default:
      return new Expected("an object, which cannot be written as text", " Bind it with <%# %>, or set it in code.");
  }
}

type Members = Readonly<Record<string, string | number>>;

function memberOf(text: string, members: Members): string | number | Expected {
  const entries = Object.entries(members);
  const wanted = text.toLowerCase();
  const found =
    entries.find(([label]) => label === text) ??
    entries.find(([label, value]) => label.toLowerCase() === wanted || String(value).toLowerCase() === wanted) ??
    // .NET's enumerations count from zero, and markup may give the number.
    (/^\d+$/.test(text) && entries.every(([, value]) => typeof value === "string") ? entries[Number(text)] : undefined);
  const labels = Object.keys(members);
  return found?.[1] ?? new Expected(`one of ${labels.join(", ")}`, didYouMean(text, labels));
}

function flagsOf(text: string, members: Members): Constant | Expected {
  const flags = text.split(",").map((flag) => memberOf(flag.trim(), members));
  const wrong = flags.find((flag) => flag instanceof Expected);
  if (wrong) return wrong;
  if (flags.every((flag) => typeof flag === "number")) return flags.reduce((all, flag) => all | flag);
  // In the order of their declaration, so that a type can list the combinations.
  return Object.values(members)
    .filter((member) => flags.includes(member))
    .join(", ");
}

function unitOf(text: string, defaultUnit = "px"): string | undefined {
  if (text === "") return "";
  const match = /^(-?(?:\d+\.?\d*|\.\d+))\s*(px|pt|pc|in|mm|cm|%|em|ex|)$/i.exec(text);
  if (!match) return undefined;
  const unit = match[2].toLowerCase() || defaultUnit;
  const size = unit === "px" ? Math.trunc(Number(match[1])) : Number(match[1]);
  return size < -32768 || size > 32767 ? undefined : `${size}${unit}`;
}

const namedFontSizes = ["Smaller", "Larger", "XX-Small", "X-Small", "Small", "Medium", "Large", "X-Large", "XX-Large"];

function fontSizeOf(text: string): string | undefined {
  const plain = (name: string): string => name.toLowerCase().replace("-", "");
  return namedFontSizes.find((name) => plain(name) === plain(text)) ?? unitOf(text, "pt");
}

function colorOf(text: string): string | undefined {
  if (text === "") return "";
  if (/^#[\da-f]{3}$/i.test(text)) return text.replace(/\w/g, "$&$&").toUpperCase();
  // With eight digits, the first two are an opacity that ASP.NET does not write.
  if (/^(#|0x|&h)[\da-f]{1,8}$/i.test(text))
    return `#${text
      .replace(/^(#|0x|&h)/i, "")
      .padStart(6, "0")
      .slice(-6)
      .toUpperCase()}`;
  const parts = /^(?:\d+\s*,\s*)?(\d+)\s*,\s*(\d+)\s*,\s*(\d+)$/.exec(text)?.slice(1).map(Number);
  if (parts?.every((part) => part < 256)) return `#${Buffer.from(parts).toString("hex").toUpperCase()}`;
  return colorNames.get(text.toLowerCase());
}

/** The day and time are kept in UTC, so that the build's time zone cannot reach the output. */
function dateOf(text: string): Date | undefined {
  const time = String.raw`(?:[T ]\s*(?<hour>\d\d?):(?<minute>\d\d)(?::(?<second>\d\d))?\s*(?<half>[AP]M)?)?$`;
  const { year, month, day, hour, minute, second, half } =
    (
      new RegExp(String.raw`^(?<year>\d{4})[-/](?<month>\d\d?)[-/](?<day>\d\d?)${time}`, "i").exec(text) ??
      new RegExp(String.raw`^(?<month>\d\d?)[-/](?<day>\d\d?)[-/](?<year>\d{4})${time}`, "i").exec(text)
    )?.groups ?? {};
  const hours = half ? (Number(hour) % 12) + (half.toUpperCase() === "PM" ? 12 : 0) : Number(hour ?? 0);
  const date = new Date(
    Date.UTC(Number(year), Number(month) - 1, Number(day), hours, Number(minute ?? 0), Number(second ?? 0)),
  );
  return date.getUTCMonth() === Number(month) - 1 && date.getUTCDate() === Number(day) ? date : undefined;
}
