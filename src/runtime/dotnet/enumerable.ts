import { tryCast, type Tested, type TypeTest } from "./casts.js";
import { compare, equals } from "./compare.js";
import { InvalidOperationException } from "./exceptions.js";
import { Maps } from "./maps.js";

/** The items that have one key. */
export type Grouping<Key, T> = T[] & { readonly Key: Key };

type Test<T> = (item: T) => boolean;
type Comparer<T> = (a: T, b: T) => number;

/** How each sorted array was sorted, for `ThenBy` to go on from. */
const orders = new WeakMap<readonly unknown[], Comparer<never>>();

function sorted<T>(items: readonly T[], key: (item: T) => unknown, direction: 1 | -1, first?: Comparer<T>): T[] {
  const keys = new Map(items.map((item) => [item, key(item)]));
  const order: Comparer<T> = (a, b) => first?.(a, b) || direction * compare(keys.get(a), keys.get(b));
  const result = items.toSorted(order);
  orders.set(result, order);
  return result;
}

function matching<T>(items: readonly T[], test: Test<T> | undefined): readonly T[] {
  const found = test ? items.filter((item) => test(item)) : items;
  if (found.length === 0)
    throw new InvalidOperationException(`Sequence contains no ${test ? "matching element" : "elements"}`);
  return found;
}

/** Null is left out of sums and extremes. A sequence of nothing else has null for its extreme. */
function extreme<T>(items: readonly T[], direction: 1 | -1): T {
  return matching(items, undefined).reduce((best, item) =>
    best == null || (item != null && direction * compare(item, best) > 0) ? item : best,
  );
}

/** LINQ's operators that an array has no method for. Each runs at once. */
export const Enumerable = {
  Range: (start: number, count: number): number[] => Array.from({ length: count }, (_, index) => start + index),

  OfType<Type extends TypeTest>(items: readonly unknown[], type: Type): Tested<Type>[] {
    return items.map((item) => tryCast(item, type)).filter((item) => item !== null) as Tested<Type>[];
  },

  First<T>(items: readonly T[], test?: Test<T>): T {
    const index = test ? items.findIndex((item) => test(item)) : 0;
    return index >= 0 && index < items.length ? items[index] : matching<T>([], test)[0];
  },

  Last: <T>(items: readonly T[], test?: Test<T>): T => matching(items, test).at(-1)!,

  Single: <T>(items: readonly T[], test?: Test<T>): T => Enumerable.SingleOrNull(matching(items, test))!,

  SingleOrNull<T>(items: readonly T[], test: Test<T> = () => true): T | null {
    const found = items.filter((item) => test(item));
    if (found.length > 1) throw new InvalidOperationException("Sequence contains more than one element");
    return found[0] ?? null;
  },

  Sum: (numbers: readonly (number | null)[]): number => numbers.reduce<number>((sum, number) => sum + (number ?? 0), 0),

  Average(numbers: readonly (number | null)[]): number {
    return (
      Enumerable.Sum(numbers) /
      matching(
        numbers.filter((number) => number != null),
        undefined,
      ).length
    );
  },

  Min: <T>(items: readonly T[]): T => extreme(items, -1),
  Max: <T>(items: readonly T[]): T => extreme(items, 1),

  OrderBy: <T>(items: readonly T[], key: (item: T) => unknown): T[] => sorted(items, key, 1),
  OrderByDescending: <T>(items: readonly T[], key: (item: T) => unknown): T[] => sorted(items, key, -1),

  /** `items` is what `OrderBy` or another `ThenBy` gave. */
  ThenBy: <T>(items: readonly T[], key: (item: T) => unknown): T[] =>
    sorted(items, key, 1, orders.get(items) as Comparer<T>),
  ThenByDescending: <T>(items: readonly T[], key: (item: T) => unknown): T[] =>
    sorted(items, key, -1, orders.get(items) as Comparer<T>),

  GroupBy<T, Key>(items: readonly T[], keyOf: (item: T) => Key): Grouping<Key, T>[] {
    const groups = new Map<Key, Grouping<Key, T>>();
    for (const item of items) {
      const own = keyOf(item);
      // Only objects can be equal without being the same.
      const Key =
        typeof own === "object" && !groups.has(own) ? ([...groups.keys()].find((key) => equals(key, own)) ?? own) : own;
      if (!groups.has(Key)) groups.set(Key, Object.assign([], { Key }));
      groups.get(Key)!.push(item);
    }
    return [...groups.values()];
  },

  Distinct: <T>(items: readonly T[]): T[] => Enumerable.GroupBy(items, (item) => item).map(({ Key }) => Key),

  Except<T>(items: readonly T[], others: readonly T[]): T[] {
    return Enumerable.Distinct(items).filter((item) => !others.some((other) => equals(item, other)));
  },

  Intersect<T>(items: readonly T[], others: readonly T[]): T[] {
    return Enumerable.Distinct(items).filter((item) => others.some((other) => equals(item, other)));
  },

  ToDictionary<T, Key, Value>(items: readonly T[], key: (item: T) => Key, value: (item: T) => Value): Map<Key, Value> {
    const map = new Map<Key, Value>();
    for (const item of items) Maps.Add(map, key(item), value(item));
    return map;
  },
};
