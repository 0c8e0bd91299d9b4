// What C# the language has and TypeScript has not.
import { setTimeout } from "node:timers/promises";
import { DivideByZeroException, NotImplementedException } from "./exceptions.js";

/** Stands for code that `aspxc port` could not translate. A site that calls it does not build. */
// oxlint-disable-next-line typescript/no-explicit-any -- it stands for a value of any type
export function notPorted(cause: string): any {
  throw new NotImplementedException(`Not ported: ${cause}.`);
}

/** An `out` or `ref` parameter. */
export interface Ref<T> {
  value: T;
}

/** A variable as an `out` or `ref` argument. */
export function ref<T>(read: () => T, write: (value: T) => void): Ref<T> {
  return {
    get value() {
      return read();
    },
    set value(value) {
      write(value);
    },
  };
}

/** Whole numbers and decimals cannot be divided by zero. */
export function divisor(value: number): number {
  if (value === 0) throw new DivideByZeroException("Attempted to divide by zero.");
  return value;
}

/** `value?.…`, where what follows is not a member in JavaScript. */
export function ifPresent<T, Result>(value: T | null | undefined, use: (value: T) => Result): Result | null {
  return value == null ? null : use(value);
}

/** Arithmetic on numbers that may be null. */
export function lifted(a: number | null, b: number | null, operate: (a: number, b: number) => number): number | null {
  return a == null || b == null ? null : operate(a, b);
}

/** A collection initialiser. */
export function filled<T>(collection: T, fill: (collection: T) => void): T {
  fill(collection);
  return collection;
}

/** `Thread.Sleep`, which lets other requests go on. */
export function sleep(milliseconds: number): Promise<void> {
  return setTimeout(milliseconds);
}
