import { equals } from "./compare.js";
import { IndexOutOfRangeException, InvalidOperationException } from "./exceptions.js";
import { checkRange } from "./strings.js";

/** The members of `List<T>` that an array lacks, or that throw in .NET where an array carries on. */
export const Lists = {
  At<T>(list: readonly T[], index: number): T {
    checkRange(list.length, index, 1);
    return list[index];
  },

  SetAt<T>(list: T[], index: number, item: T): void {
    checkRange(list.length, index, 1);
    list[index] = item;
  },

  IndexOf<T>(list: readonly T[], item: T): number {
    return list.findIndex((each) => equals(each, item));
  },

  GetRange<T>(list: readonly T[], start: number, count: number): T[] {
    checkRange(list.length, start, count);
    return list.slice(start, start + count);
  },

  Insert<T>(list: T[], index: number, item: T): void {
    checkRange(list.length, index, 0);
    list.splice(index, 0, item);
  },

  Remove<T>(list: T[], item: T): boolean {
    const index = Lists.IndexOf(list, item);
    if (index >= 0) list.splice(index, 1);
    return index >= 0;
  },

  RemoveRange(list: unknown[], start: number, count: number): void {
    checkRange(list.length, start, count);
    list.splice(start, count);
  },

  /** Gives how many it removed. */
  RemoveAll<T>(list: T[], test: (item: T) => boolean): number {
    const { length } = list;
    let kept = 0;
    for (const item of list) if (!test(item)) list[kept++] = item;
    list.length = kept;
    return length - kept;
  },

  /** `Dequeue` and `Pop`. */
  TakeFirst<T>(list: T[]): T {
    if (list.length === 0) throw new InvalidOperationException("The collection is empty.");
    return list.shift()!;
  },
};

/** Indexing an array or a string, with .NET's exception for a position that it does not have. */
export const Arrays = {
  At<T>(array: ArrayLike<T>, index: number): T {
    if (index < 0 || index >= array.length)
      throw new IndexOutOfRangeException("Index was outside the bounds of the array.");
    return array[index];
  },

  SetAt<T>(array: ArrayLike<T> & Record<number, T>, index: number, item: T): void {
    Arrays.At(array, index);
    array[index] = item;
  },

  /** `new T[rows, columns]` */
  Grid<T>(rows: number, columns: number, zero: T): T[][] {
    return Array.from({ length: rows }, () => Array.from({ length: columns }, () => zero));
  },
};
