import type { Out } from "./aliases.js";
import { compare } from "./compare.js";
import { ArgumentException, KeyNotFoundException } from "./exceptions.js";
import { folded } from "./strings.js";

export interface KeyValuePair<Key, Value> {
  readonly Key: Key;
  readonly Value: Value;
}

/** The members of `Dictionary` and `HashSet` that `Map` and `Set` lack. */
export const Maps = {
  /** `map[key]`, which throws for a key that is not there. */
  Get<Key, Value>(map: ReadonlyMap<Key, Value>, key: Key): Value {
    if (!map.has(key)) throw new KeyNotFoundException("The given key was not present in the dictionary.");
    return map.get(key)!;
  },

  Add<Key, Value>(map: Map<Key, Value>, key: Key, value: Value): void {
    if (map.has(key)) throw new ArgumentException("An item with the same key has already been added.");
    map.set(key, value);
  },

  TryGetValue<Key, Value>(map: ReadonlyMap<Key, Value>, key: Key, result: Out<Value>, otherwise: Value): boolean {
    result(map.has(key) ? map.get(key)! : otherwise);
    return map.has(key);
  },

  Pairs<Key, Value>(map: ReadonlyMap<Key, Value>): KeyValuePair<Key, Value>[] {
    return Array.from(map, ([Key, Value]) => ({ Key, Value }));
  },

  /** Gives whether the item is new. */
  AddToSet<T>(set: Set<T>, item: T): boolean {
    return set.size < set.add(item).size;
  },
};

/** `SortedDictionary` and `SortedList`: a map whose keys stay in order. */
export class SortedMap<Key, Value> extends Map<Key, Value> {
  override set(key: Key, value: Value): this {
    const later = this.has(key) ? [] : [...this].filter(([other]) => compare(other, key) > 0);
    for (const [other] of later) this.delete(other);
    for (const entry of [[key, value] as const, ...later]) super.set(...entry);
    return this;
  }
}

/** A dictionary made with `StringComparer.OrdinalIgnoreCase`. A key keeps the spelling that it first had. */
export class CaselessMap<Value> extends Map<string, Value> {
  readonly #spellings = new Map<string, string>();

  constructor(entries: Iterable<readonly [string, Value]> = []) {
    super();
    for (const [key, value] of entries) this.set(key, value);
  }

  override get(key: string): Value | undefined {
    return super.get(this.#spelled(key));
  }

  override has(key: string): boolean {
    return super.has(this.#spelled(key));
  }

  override set(key: string, value: Value): this {
    if (!this.has(key)) this.#spellings.set(folded(key, "OrdinalIgnoreCase"), key);
    return super.set(this.#spelled(key), value);
  }

  override delete(key: string): boolean {
    return super.delete(this.#spelled(key));
  }

  #spelled(key: string): string {
    return this.#spellings.get(folded(key, "OrdinalIgnoreCase")) ?? key;
  }
}
