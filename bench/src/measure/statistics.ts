/** NaN when there are no values. */
export function median(values: readonly number[]): number {
  const sorted = values.toSorted((a, b) => a - b);
  return (sorted[Math.floor((sorted.length - 1) / 2)] + sorted[Math.floor(sorted.length / 2)]) / 2;
}

/** The medians of a series' second and last quarters. The first is the warm-up, and a median hides collections. */
export function earlyAndLate(series: readonly number[]): [early: number, late: number] {
  const quarter = Math.ceil(series.length / 4);
  return [median(series.slice(quarter, 2 * quarter)), median(series.slice(-quarter))];
}

export async function repeat<T>(times: number, action: (index: number) => Promise<T>): Promise<T[]> {
  const results: T[] = [];
  for (let index = 0; index < times; index++) results.push(await action(index));
  return results;
}
