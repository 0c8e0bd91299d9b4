import { CultureInfo } from "../globalization/culture-info.js";
import { formatValue } from "../globalization/format.js";
import { enumeration } from "../ui/values.js";
import { compareOrdinal, compareWords } from "./compare.js";
import { ArgumentException, ArgumentOutOfRangeException } from "./exceptions.js";

export const StringComparison = enumeration(
  "CurrentCulture",
  "CurrentCultureIgnoreCase",
  "InvariantCulture",
  "InvariantCultureIgnoreCase",
  "Ordinal",
  "OrdinalIgnoreCase",
);
export type StringComparison = keyof typeof StringComparison;

export const StringSplitOptions = enumeration("None", "RemoveEmptyEntries");
export type StringSplitOptions = keyof typeof StringSplitOptions;

/** `value.ToString(format, culture)`, and nothing for null. */
export function toText(value: unknown, format?: string | null, culture?: CultureInfo | null): string {
  if (value instanceof Error && !("ToString" in value)) return value.stack ?? String(value);
  return formatValue(value, format ?? "", culture ?? undefined);
}

/** The members of `string` that mean something else in JavaScript, or that it lacks. */
export const Strings = {
  Join(separator: string | null, values: Iterable<unknown>): string {
    return Array.from(values, (value) => toText(value)).join(separator ?? "");
  },

  /** `how` is a `StringComparison`, or whether to ignore case. */
  Compare(a: string | null, b: string | null, how: StringComparison | boolean = false, culture?: CultureInfo): number {
    if (a == null || b == null) return Number(a != null) - Number(b != null);
    const name = typeof how === "string" ? how : how ? "CurrentCultureIgnoreCase" : "CurrentCulture";
    if (name.startsWith("Ordinal")) return compareOrdinal(folded(a, name), folded(b, name));
    culture ??= name.startsWith("Invariant") ? CultureInfo.InvariantCulture : CultureInfo.CurrentCulture;
    return compareWords(a, b, culture, name.endsWith("IgnoreCase"));
  },

  StartsWith(text: string, start: string, how: StringComparison): boolean {
    return folded(text, how).startsWith(folded(start, how));
  },

  EndsWith(text: string, end: string, how: StringComparison): boolean {
    return folded(text, how).endsWith(folded(end, how));
  },

  IndexOf(text: string, part: string, how: StringComparison, start = 0): number {
    return folded(text, how).indexOf(folded(part, how), start);
  },

  LastIndexOf(text: string, part: string, how: StringComparison): number {
    return folded(text, how).lastIndexOf(folded(part, how));
  },

  IndexOfAny(text: string, characters: readonly string[]): number {
    return text.split("").findIndex((character) => characters.includes(character));
  },

  /** `TextInfo.ToTitleCase`, which takes a word in capitals for an acronym. */
  ToTitleCase(text: string): string {
    return text.replace(/(\p{L})([\p{L}\p{N}\p{M}']*)/gu, (word, first: string, rest: string) =>
      /\p{Ll}/u.test(word) ? first.toUpperCase() + rest.toLowerCase() : word,
    );
  },

  Substring(text: string, start: number, length: number = text.length - start): string {
    checkRange(text.length, start, length);
    return text.slice(start, start + length);
  },

  Remove(text: string, start: number, count: number): string {
    checkRange(text.length, start, count);
    return text.slice(0, start) + text.slice(start + count);
  },

  Insert(text: string, index: number, part: string): string {
    checkRange(text.length, index, 0);
    return text.slice(0, index) + part + text.slice(index);
  },

  Replace(text: string, old: string, replacement: string | null): string {
    if (!old) throw new ArgumentException("String cannot be of zero length.", "oldValue");
    return text.replaceAll(old, () => replacement ?? "");
  },

  Trim(text: string, ...characters: string[]): string {
    return Strings.TrimEnd(Strings.TrimStart(text, ...characters), ...characters);
  },

  TrimStart(text: string, ...characters: string[]): string {
    let start = 0;
    while (characters.includes(text[start])) start++;
    return characters.length === 0 ? text.trimStart() : text.slice(start);
  },

  TrimEnd(text: string, ...characters: string[]): string {
    let end = text.length;
    while (characters.includes(text[end - 1])) end--;
    return characters.length === 0 ? text.trimEnd() : text.slice(0, end);
  },

  /** At most `count` parts, of which the last is all that is left. */
  SplitInto(text: string, separators: readonly string[], count: number): string[] {
    const parts = Strings.Split(text, separators);
    if (parts.length <= count) return parts;
    const first = parts.slice(0, count - 1);
    return count === 0 ? [] : [...first, text.slice(first.join("").length + first.length)];
  },

  /** With no separators it splits at white space. */
  Split(text: string, separators: readonly string[] | null, options: StringSplitOptions = "None"): string[] {
    const parts = text.split(
      separators?.length ? new RegExp(separators.filter(Boolean).map(escapePattern).join("|")) : /\s/,
    );
    return options === "None" ? parts : parts.filter(Boolean);
  },

  /** `Uri.EscapeDataString` */
  EscapeData(text: string): string {
    return encodeURIComponent(text).replace(/[!'()*]/g, (sign) => `%${sign.charCodeAt(0).toString(16).toUpperCase()}`);
  },
};

/** @internal .NET changes case letter by letter, so "ß" stays one letter and positions hold. */
export function folded(text: string, how: StringComparison): string {
  if (!how.endsWith("IgnoreCase")) return text;
  return text.replace(/./gs, (letter) => (letter.toUpperCase().length === 1 ? letter.toUpperCase() : letter));
}

/** @internal */
export function escapePattern(text: string): string {
  return text.replace(/[\\^$.*+?()[\]{}|]/g, "\\$&");
}

/** @internal */
export function checkRange(length: number, start: number, count: number): void {
  if (start < 0 || count < 0 || start + count > length) {
    throw new ArgumentOutOfRangeException(null, `${count} items from position ${start} do not lie within ${length}.`);
  }
}
