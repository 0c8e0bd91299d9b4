import { enumeration } from "../ui/values.js";
import type { CacheDependency } from "./cache-dependency.js";
import { type Duration, millisecondsOf } from "./duration.js";
import { type CacheItemRemovedReason, ExpiringStore } from "./expiring-store.js";

/** Only `NotRemovable` matters: of the other items, the one used longest ago goes first. */
export const CacheItemPriority = enumeration(
  "Low",
  "BelowNormal",
  "Normal",
  "Default",
  "AboveNormal",
  "High",
  "NotRemovable",
);
export type CacheItemPriority = keyof typeof CacheItemPriority;

export type CacheItemRemovedCallback = (key: string, value: unknown, reason: CacheItemRemovedReason) => unknown;

type Lifetime = [
  dependencies?: CacheDependency | null,
  absoluteExpiration?: Date | null,
  slidingExpiration?: Duration | null,
  priority?: CacheItemPriority,
  onRemoved?: CacheItemRemovedCallback | null,
];

/** Values that all visitors share, and that may be dropped at any time. Keys are compared exactly. */
export class Cache implements Iterable<{ Key: string; Value: unknown }> {
  static readonly NoAbsoluteExpiration: Date = new Date("9999-12-31T23:59:59.999Z");
  static readonly NoSlidingExpiration: number = 0;

  /** @internal */
  readonly store: ExpiringStore<unknown>;

  /** @internal */
  constructor(maxEntries: number) {
    this.store = new ExpiringStore(maxEntries);
  }

  get Count(): number {
    return this.store.keys().length;
  }

  Get<T = unknown>(key: string): T | null {
    return (this.store.get(key) ?? null) as T | null;
  }

  Set(key: string, value: unknown): void {
    this.Insert(key, value);
  }

  /** Adds or replaces an item. */
  Insert(key: string, value: unknown, ...[dependency, absolute, slidingTime, priority, onRemoved]: Lifetime): void {
    const sliding = millisecondsOf(slidingTime ?? 0);
    const isAbsolute = absolute != null && absolute.getUTCFullYear() < 9999;
    if (value == null) throw new TypeError(`The value to cache as '${key}' is null. Use Remove to take an item out.`);
    if (!(sliding >= 0) || Number.isNaN(absolute?.getTime()))
      throw new RangeError(`The expiry of '${key}' is not valid.`);
    if (isAbsolute && sliding > 0) throw new RangeError("Give an absolute expiration or a sliding one, not both.");
    this.store.set(key, {
      value,
      expires: isAbsolute ? absolute.getTime() : Date.now() + (sliding || Infinity),
      sliding,
      isPinned: priority === "NotRemovable",
      dependencies: dependency ? [dependency] : undefined,
      // Being async, a callback that fails is logged, and does not fail the request that happened to drop the item.
      onRemoved: onRemoved ? async (reason) => onRemoved(key, value, reason) : undefined,
    });
  }

  /** Adds an item unless there is one already, which it then gives. */
  Add<T>(key: string, value: T, ...lifetime: Lifetime): T | null {
    const existing = this.Get<T>(key);
    if (existing === null) this.Insert(key, value, ...lifetime);
    return existing;
  }

  Remove<T = unknown>(key: string): T | null {
    return this.store.peek(key) ? (this.store.remove(key) as T) : null;
  }

  *[Symbol.iterator](): Iterator<{ Key: string; Value: unknown }> {
    for (const Key of this.store.keys()) {
      const item = this.store.peek(Key);
      if (item) yield { Key, Value: item.value };
    }
  }

  /** @internal What stands for the present value of `key`: another object after every Insert. */
  itemAt(key: string): object | undefined {
    return this.store.peek(key);
  }
}
