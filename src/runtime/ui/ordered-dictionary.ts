/** Values by key, in the order they were added. Keys match in any letter case. */
export class OrderedDictionary<Value = unknown> implements Iterable<[string, Value]> {
  readonly #entries = new Map<string, [key: string, value: Value]>();

  constructor(entries: Iterable<readonly [string, Value]> = []) {
    for (const [key, value] of entries) this.Set(key, value);
  }

  get Count(): number {
    return this.#entries.size;
  }

  get Keys(): string[] {
    return Array.from(this.#entries.values(), ([key]) => key);
  }

  get Values(): Value[] {
    return Array.from(this.#entries.values(), ([, value]) => value);
  }

  /** The value with this key, or at this position; null if there is none. */
  Get<T extends Value = Value>(key: string | number): T | null {
    const value = typeof key === "number" ? this.Values[key] : this.#entries.get(key.toLowerCase())?.[1];
    return (value as T | undefined) ?? null;
  }

  Set(key: string, value: Value): void {
    const lower = key.toLowerCase();
    this.#entries.set(lower, [this.#entries.get(lower)?.[0] ?? key, value]);
  }

  /** Like `Set`, for a key that must be new. */
  Add(key: string, value: Value): void {
    if (this.Contains(key)) throw new Error(`The key '${key}' has already been added.`);
    this.Set(key, value);
  }

  Contains(key: string): boolean {
    return this.#entries.has(key.toLowerCase());
  }

  Remove(key: string): void {
    this.#entries.delete(key.toLowerCase());
  }

  Clear(): void {
    this.#entries.clear();
  }

  [Symbol.iterator](): IterableIterator<[string, Value]> {
    return [...this.#entries.values()].values();
  }
}
