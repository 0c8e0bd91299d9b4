/** A length of time: milliseconds, or a `TimeSpan`. */
export type Duration = number | { readonly TotalMilliseconds: number };

export function millisecondsOf(duration: Duration): number {
  return typeof duration === "number" ? duration : duration.TotalMilliseconds;
}
