import { CultureInfo } from "../globalization/culture-info.js";
import { memoize } from "../globalization/memoize.js";
import { text } from "../globalization/print.js";

const collatorOf = memoize((culture) => new Intl.Collator(culture || "en", { sensitivity: "accent" }));

/** Orders values as a DataView does: nulls first, and text by the page's culture without regard to case. */
export function compareValues(a: unknown, b: unknown): number {
  if (a == null || b == null) return Number(a != null) - Number(b != null);
  if (typeof a === "string" || typeof b === "string") {
    return collatorOf(CultureInfo.CurrentCulture.Name).compare(text(a), text(b));
  }
  return a < b ? -1 : Number(a > b);
}
