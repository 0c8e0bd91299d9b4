import { outsideRequest } from "../http/current.js";
import { enumeration } from "../ui/values.js";
import type { CacheDependency } from "./cache-dependency.js";

export const CacheItemRemovedReason = enumeration("Removed", "Expired", "Underused", "DependencyChanged");
export type CacheItemRemovedReason = keyof typeof CacheItemRemovedReason;

export interface StoredItem<Value> {
  readonly value: Value;
  /** As `Date.now` gives it. */
  expires: number;
  /** How many milliseconds each use keeps the item for. */
  sliding?: number;
  /** Its share of the store's `maxSize`. */
  readonly size?: number;
  /** It is never dropped to make room. */
  readonly isPinned?: boolean;
  readonly dependencies?: readonly CacheDependency[];
  readonly onRemoved?: (reason: CacheItemRemovedReason) => void;
}

const sweepInterval = 10_000;

/** A bounded map whose items expire. When it is full, the one used longest ago goes. */
export class ExpiringStore<Value> {
  /** In the order of their last use. */
  readonly #items = new Map<string, StoredItem<Value>>();
  readonly #maxCount: number;
  readonly #maxSize: number;
  #size = 0;
  #sweeper: NodeJS.Timeout | undefined;

  constructor(maxCount: number, maxSize = Infinity) {
    this.#maxCount = maxCount;
    this.#maxSize = maxSize;
  }

  get count(): number {
    return this.#items.size;
  }

  keys(): string[] {
    this.#sweep();
    return [...this.#items.keys()];
  }

  /** The item, if it is still good, without counting this as a use. */
  peek(key: string): StoredItem<Value> | undefined {
    const item = this.#items.get(key);
    if (!item) return undefined;
    if (item.expires <= Date.now()) this.remove(key, "Expired");
    else if (item.dependencies?.some((dependency) => dependency.HasChanged)) this.remove(key, "DependencyChanged");
    return this.#items.get(key);
  }

  get(key: string): Value | undefined {
    const item = this.peek(key);
    if (!item) return undefined;
    if (item.sliding) item.expires = Date.now() + item.sliding;
    this.#items.delete(key);
    this.#items.set(key, item);
    return item.value;
  }

  set(key: string, item: StoredItem<Value>): void {
    const replaced = this.#take(key);
    this.#items.set(key, item);
    this.#size += item.size ?? 0;
    replaced?.onRemoved?.("Removed");
    while (this.#items.size > this.#maxCount || this.#size > this.#maxSize) if (!this.evict()) break;
    // The timer must not hold on to the request that happened to start it.
    this.#sweeper ??= outsideRequest(() => setInterval(() => this.#sweep(), sweepInterval).unref());
  }

  remove(key: string, reason: CacheItemRemovedReason = "Removed"): Value | undefined {
    const item = this.#take(key);
    item?.onRemoved?.(reason);
    return item?.value;
  }

  /** Drops the item that was used longest ago, and says whether there was one to drop. */
  evict(): boolean {
    for (const [key, item] of this.#items) {
      if (item.isPinned) continue;
      this.remove(key, "Underused");
      return true;
    }
    return false;
  }

  /** Stops looking for expired items. */
  close(): void {
    clearInterval(this.#sweeper);
    this.#sweeper = undefined;
  }

  #take(key: string): StoredItem<Value> | undefined {
    const item = this.#items.get(key);
    this.#items.delete(key);
    this.#size -= item?.size ?? 0;
    return item;
  }

  #sweep(): void {
    for (const key of Array.from(this.#items.keys())) this.peek(key);
    if (this.#items.size === 0) this.close();
  }
}
