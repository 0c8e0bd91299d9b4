import { CultureInfo } from "../globalization/culture-info.js";
import { InvalidOperationException } from "./exceptions.js";

interface Comparable {
  Equals?(other: unknown): boolean;
  CompareTo?(other: unknown): number;
}

/** `Equals`: by value for dates and anonymous objects, and by a class's own `Equals` if it has one. */
export function equals(a: unknown, b: unknown): boolean {
  if (a == null || b == null) return a == null && b == null;
  if (typeof a !== "object" || a === b) return a === b;
  if (a instanceof Date) return b instanceof Date && a.getTime() === b.getTime();
  if (isAnonymous(a)) {
    const keys = Object.keys(a);
    const hasSameKeys = isAnonymous(b) && keys.length > 0 && keys.length === Object.keys(b).length;
    return hasSameKeys && keys.every((key) => key in b && equals(a[key], b[key]));
  }
  return (a as Comparable).Equals?.(b) ?? false;
}

function isAnonymous(value: unknown): value is Record<string, unknown> {
  return Object.getPrototypeOf(value) === Object.prototype;
}

/** The default order of .NET: null first, text by the page's culture, and objects by their `CompareTo`. */
export function compare(a: unknown, b: unknown): number {
  if (a == null || b == null) return Number(a != null) - Number(b != null);
  if (typeof a === "string") return compareWords(a, b as string, CultureInfo.CurrentCulture, false);
  if (typeof a !== "object" || a instanceof Date) return Math.sign(Number(a) - Number(b));
  const comparable = a as Comparable;
  if (!comparable.CompareTo)
    throw new InvalidOperationException("Failed to compare two elements: they have no CompareTo.");
  return comparable.CompareTo(b);
}

const collators = new Map<string, Intl.Collator>();

/** @internal As on Windows, hyphens and apostrophes only decide between words that are otherwise the same. */
export function compareWords(a: string, b: string, { Name }: CultureInfo, ignoreCase: boolean): number {
  const key = `${Name} ${ignoreCase}`;
  if (!collators.has(key))
    collators.set(key, new Intl.Collator(Name || "en", { sensitivity: ignoreCase ? "accent" : "variant" }));
  const collator = collators.get(key)!;
  const letters = (text: string): string => text.replace(/['-]/g, "");
  const signs = (text: string): number => text.length - letters(text).length;
  return collator.compare(letters(a), letters(b)) || Math.sign(signs(a) - signs(b)) || collator.compare(a, b);
}

/** The order of chars and GUIDs, and of strings that are compared by their code units. */
export function compareOrdinal(a: string, b: string): number {
  let at = 0;
  while (at < a.length && a[at] === b[at]) at++;
  return at < a.length && at < b.length ? a.charCodeAt(at) - b.charCodeAt(at) : a.length - b.length;
}
