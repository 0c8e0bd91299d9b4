/** An object that keeps its changes across postbacks. */
export interface IStateManager {
  /** From now on, changes are saved. */
  TrackViewState(): void;
  /** The changes as plain data, or null if there are none. */
  SaveViewState(): unknown;
  LoadViewState(state: unknown): void;
}

const VALUE = 1;
const IS_DIRTY = 2;
const STRIDE = 3;

/** Values by key, of which those set after tracking began are kept across postbacks. */
export class StateBag implements IStateManager {
  // Key, value and dirty flag in turn. Most bags hold a value or two, for which a Map costs far more.
  #entries: unknown[] = [];
  #isTracking = false;
  readonly #ignoresCase: boolean;

  constructor(ignoreCase = false) {
    this.#ignoresCase = ignoreCase;
  }

  get Count(): number {
    return this.#entries.length / STRIDE;
  }

  get Keys(): string[] {
    return this.#entries.filter((_, index) => index % STRIDE === 0) as string[];
  }

  get Values(): unknown[] {
    return this.#entries.filter((_, index) => index % STRIDE === VALUE);
  }

  get IsTrackingViewState(): boolean {
    return this.#isTracking;
  }

  Get<T = unknown>(key: string): T | null {
    const index = this.#find(key);
    return index === -1 ? null : (this.#entries[index + VALUE] as T);
  }

  Set(key: string, value: unknown): void {
    // A null that is tracked stays, to override the markup's value on the next request.
    if (value == null && !this.#isTracking) this.Remove(key);
    else this.#put(key, value ?? null, this.#isTracking);
  }

  Add(key: string, value: unknown): void {
    this.Set(key, value);
  }

  Remove(key: string): void {
    const index = this.#find(key);
    if (index !== -1) this.#entries.splice(index, STRIDE);
  }

  Clear(): void {
    this.#entries = [];
  }

  IsItemDirty(key: string): boolean {
    const index = this.#find(key);
    return index !== -1 && this.#entries[index + IS_DIRTY] === true;
  }

  SetItemDirty(key: string, dirty: boolean): void {
    const index = this.#find(key);
    if (index !== -1) this.#entries[index + IS_DIRTY] = dirty;
  }

  SetDirty(dirty: boolean): void {
    for (let index = IS_DIRTY; index < this.#entries.length; index += STRIDE) this.#entries[index] = dirty;
  }

  TrackViewState(): void {
    this.#isTracking = true;
  }

  SaveViewState(): unknown[] | null {
    const entries = this.#entries;
    let saved: unknown[] | null = null;
    for (let index = 0; index < entries.length; index += STRIDE) {
      if (!entries[index + IS_DIRTY]) continue;
      if (saved === null) saved = [entries[index], entries[index + VALUE]];
      else saved.push(entries[index], entries[index + VALUE]);
    }
    return saved;
  }

  LoadViewState(state: unknown): void {
    if (state == null) return;
    const saved = state as unknown[];
    for (let index = 0; index + 1 < saved.length; index += 2) this.#put(saved[index] as string, saved[index + 1], true);
  }

  *[Symbol.iterator](): IterableIterator<[key: string, value: unknown]> {
    const entries = this.#entries.slice();
    for (let index = 0; index < entries.length; index += STRIDE)
      yield [entries[index] as string, entries[index + VALUE]];
  }

  /** @internal Quicker than the iterator. */
  forEach(visit: (key: string, value: unknown) => void): void {
    const entries = this.#entries;
    for (let index = 0; index < entries.length; index += STRIDE)
      visit(entries[index] as string, entries[index + VALUE]);
  }

  #put(key: string, value: unknown, isDirty: boolean): void {
    const index = this.#find(key);
    if (index !== -1) {
      this.#entries[index + VALUE] = value;
      this.#entries[index + IS_DIRTY] ||= isDirty;
    } else if (this.#entries.length === 0) this.#entries = [key, value, isDirty];
    else this.#entries.push(key, value, isDirty);
  }

  #find(key: string): number {
    const entries = this.#entries;
    for (let index = 0; index < entries.length; index += STRIDE) if (entries[index] === key) return index;
    if (!this.#ignoresCase) return -1;
    const lower = key.toLowerCase();
    for (let index = 0; index < entries.length; index += STRIDE) {
      if ((entries[index] as string).toLowerCase() === lower) return index;
    }
    return -1;
  }
}
