/** By the name in lower case. */
export type StateEntries = Map<string, [name: string, value: unknown]>;

/** Values of any type by name, in order. Names ignore case. Iterating gives the names. */
export class StateCollection implements Iterable<string> {
  readonly #entries: StateEntries;

  /** @internal */
  constructor(entries: StateEntries = new Map()) {
    this.#entries = entries;
  }

  get Count(): number {
    return this.#entries.size;
  }

  get Keys(): string[] {
    return Array.from(this.#entries.values(), ([name]) => name);
  }

  /** The value under a name, or at a position; null if there is none. */
  Get<T = unknown>(name: string | number): T | null {
    const entry = typeof name === "number" ? this.pairs()[name] : this.#entries.get(name.toLowerCase());
    return (entry?.[1] ?? null) as T | null;
  }

  Set(name: string, value: unknown): void {
    const key = name.toLowerCase();
    this.#entries.set(key, [this.#entries.get(key)?.[0] ?? name, value]);
  }

  Add(name: string, value: unknown): void {
    this.Set(name, value);
  }

  ContainsKey(name: string): boolean {
    return this.#entries.has(name.toLowerCase());
  }

  Remove(name: string): void {
    this.#entries.delete(name.toLowerCase());
  }

  Clear(): void {
    this.#entries.clear();
  }

  [Symbol.iterator](): Iterator<string> {
    return this.Keys.values();
  }

  /** @internal */
  pairs(): [name: string, value: unknown][] {
    return [...this.#entries.values()];
  }
}
