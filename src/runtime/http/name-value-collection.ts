import { urlDecode, urlEncode } from "./url-encoding.js";

interface Entry {
  readonly name: string;
  readonly values: string[];
}

type ValueCheck = (name: string, value: string) => void;

/** Text values by name, in order. Names ignore case, and a name may have several values. Iterating gives the names. */
export class NameValueCollection implements Iterable<string> {
  #entries = new Map<string, Entry>();
  #check: ValueCheck | null = null;

  constructor(source?: NameValueCollection) {
    if (source) this.Add(source);
  }

  get Count(): number {
    return this.#entries.size;
  }

  get AllKeys(): string[] {
    return Array.from(this.#entries.values(), (entry) => entry.name);
  }

  get Keys(): string[] {
    return this.AllKeys;
  }

  /** The values under a name, or at a position, joined by commas. */
  Get(name: string | number): string | null {
    const values = this.#read(name);
    return values ? (values.length === 1 ? values[0] : values.join(",")) : null;
  }

  GetValues(name: string | number): string[] | null {
    return this.#read(name)?.slice() ?? null;
  }

  GetKey(index: number): string | null {
    return this.AllKeys[index] ?? null;
  }

  HasKeys(): boolean {
    return this.#entries.size > (this.#entries.has("") ? 1 : 0);
  }

  Add(name: string, value: string | null): void;
  Add(others: NameValueCollection): void;
  Add(name: string | NameValueCollection, value: string | null = null): void {
    if (typeof name !== "string") {
      for (const pair of name.pairs()) this.Add(...pair);
      return;
    }
    const key = name.toLowerCase();
    const entry = this.#entries.get(key);
    if (entry) entry.values.push(value ?? "");
    else this.#entries.set(key, { name, values: [value ?? ""] });
  }

  Set(name: string, value: string | null): void {
    const key = name.toLowerCase();
    this.#entries.set(key, { name: this.#entries.get(key)?.name ?? name, values: [value ?? ""] });
  }

  Remove(name: string): void {
    this.#entries.delete(name.toLowerCase());
  }

  Clear(): void {
    this.#entries.clear();
  }

  /** The collection as a query string, without the `?`. */
  ToString(): string {
    return this.pairs()
      .map(([name, value]) => (name ? `${urlEncode(name)}=` : "") + urlEncode(value))
      .join("&");
  }

  toString(): string {
    return this.ToString();
  }

  [Symbol.iterator](): Iterator<string> {
    return this.AllKeys.values();
  }

  /** @internal */
  has(name: string): boolean {
    return this.#entries.has(name.toLowerCase());
  }

  /** @internal Every name with each of its values. */
  pairs(): [name: string, value: string][] {
    const pairs: [string, string][] = [];
    for (const { name, values } of this.#entries.values()) {
      for (const value of values) {
        this.#check?.(name, value);
        pairs.push([name, value]);
      }
    }
    return pairs;
  }

  /** @internal A view of the same values that passes each to `check` as it is read. */
  checkedBy(check: ValueCheck): NameValueCollection {
    const view = new NameValueCollection();
    view.#entries = this.#entries;
    view.#check = check;
    return view;
  }

  #read(name: string | number): string[] | undefined {
    const entry = typeof name === "number" ? [...this.#entries.values()][name] : this.#entries.get(name.toLowerCase());
    if (entry && this.#check) for (const value of entry.values) this.#check(entry.name, value);
    return entry?.values;
  }
}

/** A value with no `=` before it goes under the empty name. */
export function parseUrlEncoded(text: string, charset = "utf-8"): NameValueCollection {
  const values = new NameValueCollection();
  if (text === "") return values;
  for (const pair of text.split("&")) {
    const equals = pair.indexOf("=");
    if (pair === "") continue;
    values.Add(equals < 0 ? "" : urlDecode(pair.slice(0, equals), charset), urlDecode(pair.slice(equals + 1), charset));
  }
  return values;
}
