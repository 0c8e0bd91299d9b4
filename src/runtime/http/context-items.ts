/** Values that last for one request. Keys are compared exactly, and may be objects. Iterating gives the entries. */
export class ContextItems implements Iterable<{ Key: unknown; Value: unknown }> {
  readonly #values = new Map<unknown, unknown>();

  get Count(): number {
    return this.#values.size;
  }

  get Keys(): unknown[] {
    return [...this.#values.keys()];
  }

  Get<T = unknown>(key: unknown): T | null {
    return (this.#values.get(key) ?? null) as T | null;
  }

  Set(key: unknown, value: unknown): void {
    this.#values.set(key, value);
  }

  Add(key: unknown, value: unknown): void {
    if (this.#values.has(key)) throw new Error(`An item with the key '${String(key)}' has already been added.`);
    this.#values.set(key, value);
  }

  Contains(key: unknown): boolean {
    return this.#values.has(key);
  }

  Remove(key: unknown): void {
    this.#values.delete(key);
  }

  Clear(): void {
    this.#values.clear();
  }

  *[Symbol.iterator](): Iterator<{ Key: unknown; Value: unknown }> {
    for (const [Key, Value] of this.#values) yield { Key, Value };
  }
}
