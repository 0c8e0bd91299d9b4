import type { Imports } from "./imports.js";
import { quote } from "./writer.js";

/** Plain data as TypeScript source, on one line. */
export function literal(value: unknown, imports: Pick<Imports, "global">): string {
  if (typeof value === "string") return quote(value);
  if (Array.isArray(value)) return `[${value.map((item) => literal(item, imports)).join(", ")}]`;
  if (value instanceof Date) {
    // With no zone in it, the text means that time of day wherever the site runs.
    return `new ${imports.global("Date")}(${quote(value.toISOString().slice(0, 19))})`;
  }
  if (typeof value !== "object" || value === null) return String(value);
  const entries = Object.entries(value).filter(([, each]) => each !== undefined);
  return entries.length === 0
    ? "{}"
    : `{ ${entries.map(([key, each]) => `${keyOf(key)}: ${literal(each, imports)}`).join(", ")} }`;
}

function keyOf(name: string): string {
  return name === "__proto__" ? `[${quote(name)}]` : isIdentifier(name) ? name : quote(name);
}

/** `.name`, or `["name"]` where it must be. */
export function access(name: string): string {
  return isIdentifier(name) ? `.${name}` : `[${quote(name)}]`;
}

function isIdentifier(name: string): boolean {
  return /^[\p{ID_Start}_$][\p{ID_Continue}$]*$/u.test(name);
}
