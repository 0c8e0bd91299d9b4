/** Items by position: `items[0]`, `Count` and `for…of`. */
export class ReadOnlyCollection<T> implements Iterable<T> {
  readonly [index: number]: T;
  #count = 0;

  constructor(items?: Iterable<T>) {
    if (items !== undefined) for (const item of items) this.insertItem(this.#count, item);
  }

  get Count(): number {
    return this.#count;
  }

  IndexOf(item: T): number {
    for (let index = 0; index < this.#count; index++) if (this[index] === item) return index;
    return -1;
  }

  Contains(item: T): boolean {
    return this.IndexOf(item) !== -1;
  }

  ToArray(): T[] {
    const items: T[] = [];
    for (let index = 0; index < this.#count; index++) items.push(this[index]);
    return items;
  }

  /** Goes through the items as they are now, so the loop may add and remove. */
  [Symbol.iterator](): IterableIterator<T> {
    return this.ToArray().values();
  }

  /** @internal */
  protected insertItem(index: number, item: T): void {
    const items = this as Record<number, T>;
    for (let at = this.#count++; at > index; at--) items[at] = items[at - 1];
    items[index] = item;
  }

  /** @internal */
  protected removeItem(index: number): void {
    const items = this as Record<number, T>;
    const last = --this.#count;
    for (let at = index; at < last; at++) items[at] = items[at + 1];
    delete items[last];
  }
}

/** Items by position, which can be added and removed. Every change goes through `Insert` or `RemoveAt`. */
export class Collection<T> extends ReadOnlyCollection<T> {
  Add(item: T): void {
    this.Insert(this.Count, item);
  }

  AddRange(items: Iterable<T>): void {
    for (const item of items) this.Add(item);
  }

  Insert(index: number, item: T): void {
    checkIndex(index, this.Count + 1);
    this.insertItem(index, item);
    this.OnInserted(item, index);
  }

  Remove(item: T): void {
    const index = this.IndexOf(item);
    if (index !== -1) this.RemoveAt(index);
  }

  RemoveAt(index: number): void {
    checkIndex(index, this.Count);
    const item = this[index];
    this.removeItem(index);
    this.OnRemoved(item, index);
  }

  Clear(): void {
    while (this.Count > 0) this.RemoveAt(this.Count - 1);
  }

  protected OnInserted(_item: T, _index: number): void {}

  protected OnRemoved(_item: T, _index: number): void {}
}

export function checkIndex(index: number, limit: number): void {
  if (Number.isInteger(index) && index >= 0 && index < limit) return;
  const allowed = limit === 0 ? "the collection is empty" : `it must be from 0 to ${limit - 1}`;
  throw new RangeError(`The index ${index} is out of range: ${allowed}.`);
}
