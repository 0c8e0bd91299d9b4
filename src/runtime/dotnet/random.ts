import type { Real } from "./aliases.js";
import { ArgumentOutOfRangeException } from "./exceptions.js";

/** It takes no seed, since it would not give .NET's numbers for one. */
export class Random {
  /** From 0, or `min`, up to but not including `max`. */
  Next(max?: number): number;
  Next(min: number, max: number): number;
  Next(first = 2 ** 31 - 1, second?: number): number {
    const [min, max] = second === undefined ? [0, first] : [first, second];
    if (min > max) throw new ArgumentOutOfRangeException("minValue", "'minValue' cannot be greater than maxValue.");
    return min + Math.floor(Math.random() * (max - min));
  }

  NextDouble(): Real {
    return Math.random();
  }
}
