const LIMIT = 1000;

/** Remembers what `compute` gave for each key. Keys can come from visitors, so it starts afresh when it is full. */
export function memoize<T>(compute: (key: string) => T): (key: string) => T {
  const known = new Map<string, T>();
  return (key) => {
    let value = known.get(key);
    if (value === undefined) {
      value = compute(key);
      if (known.size >= LIMIT) known.clear();
      known.set(key, value);
    }
    return value;
  };
}
