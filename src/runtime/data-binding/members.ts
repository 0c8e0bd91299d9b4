import { DAYS_OF_WEEK } from "../globalization/date-time-format-info.js";

/** What `readMember` gives for a name that the item does not have. */
export const MISSING = Symbol("missing");

/** What markup written for .NET reads from a DateTime. */
const DATE_MEMBERS = new Map<string, (date: Date) => unknown>([
  ["year", (date) => date.getFullYear()],
  ["month", (date) => date.getMonth() + 1],
  ["day", (date) => date.getDate()],
  ["hour", (date) => date.getHours()],
  ["minute", (date) => date.getMinutes()],
  ["second", (date) => date.getSeconds()],
  ["dayofweek", (date) => DAYS_OF_WEEK[date.getDay()]],
  ["date", (date) => new Date(new Date(date).setHours(0, 0, 0, 0))],
]);

/** Reads one property by name, in any letter case. It remembers the spelling it found, as rows tend to be alike. */
export class MemberReader {
  readonly name: string;
  #spelling: string;

  constructor(name: string) {
    this.name = this.#spelling = name;
  }

  read(item: NonNullable<unknown>): unknown {
    const members = item as Record<string, unknown>;
    const value = members[this.name];
    if (value !== undefined && typeof value !== "function") return value;
    const remembered = this.#spelling === this.name ? undefined : members[this.#spelling];
    if (remembered !== undefined && typeof remembered !== "function") return remembered;
    const spelling = findProperty(item, this.name);
    if (spelling === undefined) return readBuiltIn(item, this.name);
    this.#spelling = spelling;
    return members[spelling] ?? null;
  }
}

/** How `item` spells a field or getter of that name. */
export function findProperty(item: NonNullable<unknown>, name: string): string | undefined {
  const lower = name.toLowerCase();
  for (let owner = Object(item); owner && owner !== Object.prototype; owner = Object.getPrototypeOf(owner)) {
    const key = Object.getOwnPropertyNames(owner).find(
      (key) => key.toLowerCase() === lower && typeof Object.getOwnPropertyDescriptor(owner, key)?.value !== "function",
    );
    if (key !== undefined) return key;
  }
  return undefined;
}

function readBuiltIn(item: NonNullable<unknown>, name: string): unknown {
  const lower = name.toLowerCase();
  if (item instanceof Date) return DATE_MEMBERS.get(lower)?.(item) ?? MISSING;
  if (item instanceof Map && item.has(name)) return item.get(name);
  if (item instanceof Map || item instanceof Set) return lower === "count" ? item.size : MISSING;
  if (!Array.isArray(item)) return MISSING;
  if (lower === "count") return item.length;
  // An entry of a Map or of Object.entries.
  return item.length === 2 && (lower === "key" || lower === "value") ? item[lower === "key" ? 0 : 1] : MISSING;
}

/** Reads `item[key]` from an array, a Map, a keyed collection or a row, whose columns also have positions. */
export function readIndex(item: NonNullable<unknown>, key: string | number): unknown {
  if (item instanceof Map) return item.get(key) ?? null;
  const { Get } = item as { Get?: unknown };
  if (typeof key === "string")
    return typeof Get === "function" ? Get.call(item, key) : new MemberReader(key).read(item);
  if (key in Object(item)) return (item as Record<number, unknown>)[key];
  const values = Symbol.iterator in Object(item) ? [...(item as Iterable<unknown>)] : Object.values(item);
  return key < values.length ? values[key] : MISSING;
}
