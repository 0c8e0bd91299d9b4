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

/** Chars and enums are strings here, and need an order of their own. */
type Order = Comparer<never>;

function sorted<T>(
  items: readonly T[],
  key: (item: T) => unknown,
  direction: 1 | -1,
  byKey: Order = compare,
  first?: Comparer<T>,
): T[] {
  const keys = new Map(items.map((item) => [item, key(item)]));
  const order: Comparer<T> = (a, b) => first?.(a, b) || direction * ordered(keys.get(a), keys.get(b), byKey);
  const result = items.toSorted(order);
  orders.set(result, order);
  return result;
}

function ordered(a: unknown, b: unknown, order: Order): number {
  return a == null || b == null ? compare(a, b) : order(a as never, b as never);
}

function matching<T>(items: readonly T[], test: Test<T> | undefined): readonly T[] {
  const found = test ? items.filter((item) => test(item)) : items;
  if (found.length === 0)
    throw new InvalidOperationException(`Sequence contains no ${test ? "matching element" : "elements"}`);
  return found;
}

function leading<T>(items: readonly T[], test: Test<T>): number {
  const end = items.findIndex((item) => !test(item));
  return end < 0 ? items.length : end;
}

/** Null is left out of sums and extremes. A sequence of nothing else has null for its extreme. */
function extreme<T>(items: readonly T[], direction: 1 | -1, order: Order = compare): T {
  return matching(items, undefined).reduce((best, item) =>
    best == null || (item != null && direction * ordered(item, best, order) > 0) ? item : best,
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

  Min: <T>(items: readonly T[], order?: Order): T => extreme(items, -1, order),
  Max: <T>(items: readonly T[], order?: Order): T => extreme(items, 1, order),

  /** For items that may be null: with none, the result is null and not an exception. */
  MinOrNull: <T>(items: readonly T[], order?: Order): T | null => extreme([null, ...items], -1, order),
  MaxOrNull: <T>(items: readonly T[], order?: Order): T | null => extreme([null, ...items], 1, order),
  AverageOrNull: (numbers: readonly (number | null)[]): number | null =>
    numbers.some((number) => number != null) ? Enumerable.Average(numbers) : null,

  OrderBy: <T>(items: readonly T[], key: (item: T) => unknown, order?: Order): T[] => sorted(items, key, 1, order),
  OrderByDescending: <T>(items: readonly T[], key: (item: T) => unknown, order?: Order): T[] =>
    sorted(items, key, -1, order),

  /** `items` is what `OrderBy` or another `ThenBy` gave. */
  ThenBy: <T>(items: readonly T[], key: (item: T) => unknown, order?: Order): T[] =>
    sorted(items, key, 1, order, orders.get(items) as Comparer<T>),
  ThenByDescending: <T>(items: readonly T[], key: (item: T) => unknown, order?: Order): T[] =>
    sorted(items, key, -1, order, orders.get(items) as Comparer<T>),

  TakeWhile: <T>(items: readonly T[], test: Test<T>): T[] => items.slice(0, leading(items, test)),
  SkipWhile: <T>(items: readonly T[], test: Test<T>): T[] => items.slice(leading(items, test)),

  SequenceEqual: <T>(items: readonly T[], others: readonly T[]): boolean =>
    items.length === others.length && items.every((item, index) => equals(item, others[index])),

  Zip: <A, B, Result>(first: readonly A[], second: readonly B[], join: (a: A, b: B) => Result): Result[] =>
    first.slice(0, second.length).map((item, index) => join(item, second[index])),

  /** A null key matches nothing. */
  Join<A, B, Result>(
    outer: readonly A[],
    inner: readonly B[],
    outerKey: (item: A) => unknown,
    innerKey: (item: B) => unknown,
    join: (a: A, b: B) => Result,
  ): Result[] {
    const groups = Enumerable.GroupBy(inner, innerKey).filter(({ Key }) => Key != null);
    const byKey = new Map(groups.map((group) => [group.Key, group]));
    return outer.flatMap((a) => {
      const key = outerKey(a);
      const group = typeof key === "object" ? groups.find(({ Key }) => equals(Key, key)) : byKey.get(key);
      return group?.map((b) => join(a, b)) ?? [];
    });
  },

  GroupBy<T, Key, Element = T>(
    items: readonly T[],
    keyOf: (item: T) => Key,
    elementOf: (item: T) => Element = (item) => item as unknown as Element,
  ): Grouping<Key, Element>[] {
    const groups = new Map<Key, Grouping<Key, Element>>();
    for (const item of items) {
      const own = keyOf(item);
      // Only objects can be equal without being the same.
      const Key =
        typeof own === "object" && !groups.has(own) ? ([...groups.keys()].find((key) => equals(key, own)) ?? own) : own;
      if (!groups.has(Key)) groups.set(Key, Object.assign([], { Key }));
      groups.get(Key)!.push(elementOf(item));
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
