import type { Out } from "./aliases.js";
import { ArgumentException, KeyNotFoundException } from "./exceptions.js";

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
