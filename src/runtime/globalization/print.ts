import { formatValue } from "./format.js";
import { htmlEncode } from "./html-encode.js";
import { isHtmlString } from "./html-string.js";

/** A value as .NET prints it, by the page's culture. */
export function text(value: unknown): string {
  if (typeof value === "string") return value;
  // These look the same in every culture, and finding the request's culture costs more than printing them.
  if (typeof value === "number" && value >>> 0 === value) return String(value);
  return formatValue(value);
}

/** The same, encoded, unless the value is HTML already. */
export function html(value: unknown): string {
  return typeof value === "object" && isHtmlString(value) ? value.ToHtmlString() : htmlEncode(text(value));
}
