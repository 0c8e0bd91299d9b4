import { DataBinder } from "../../data-binding/data-binder.js";
import { ReadOnlyCollection } from "../../ui/collection.js";
import { OrderedDictionary } from "../../ui/ordered-dictionary.js";

/** One item's key values, in the order of their names. */
export type KeyValues = readonly unknown[];

/** The values of one item's `DataKeyNames`. They keep their types across postbacks. */
export class DataKey {
  readonly [index: number]: unknown;
  readonly Values: OrderedDictionary;

  constructor(values: OrderedDictionary) {
    this.Values = values;
    Object.assign(this, values.Values);
  }

  /** The first value. */
  get Value(): unknown {
    return this[0] ?? null;
  }

  Get<T = unknown>(name: string | number): T | null {
    return this.Values.Get(name) as T | null;
  }

  Equals(other: DataKey | null): boolean {
    return other !== null && areSameKeys(this.Values.Values, other.Values.Values);
  }
}

export type DataKeyArray = ReadOnlyCollection<DataKey>;

export function readKeys(items: readonly unknown[], names: readonly string[]): KeyValues[] {
  return names.length === 0 ? [] : items.map((item) => names.map((name) => DataBinder.GetPropertyValue(item, name)));
}

function namedKeys(names: readonly string[], values: KeyValues): OrderedDictionary {
  return new OrderedDictionary(values.map((value, index) => [names[index], value]));
}

export function keyArray(names: readonly string[], keys: readonly KeyValues[]): DataKeyArray {
  return new ReadOnlyCollection(keys.map((values) => new DataKey(namedKeys(names, values))));
}

export function areSameKeys(first: KeyValues, second: KeyValues): boolean {
  const plain = (value: unknown): unknown => (value instanceof Date ? value.getTime() : value);
  return first.length === second.length && first.every((value, index) => plain(value) === plain(second[index]));
}
