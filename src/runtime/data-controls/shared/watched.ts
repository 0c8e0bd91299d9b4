// Settings whose change calls for binding again, and the way that news travels from a field to its control.
import { SLOTS, type HasSlots } from "../../state/slots.js";
import { StateManagedCollection } from "../../state/state-managed-collection.js";
import { StateManager } from "../../state/stored.js";

export const CHANGED: unique symbol = Symbol("changed");

export interface Watcher {
  [CHANGED](): void;
}

/** Like `@stored`, and tells its owner of each change. A number may be given a minimum. */
export function watched(defaultValue: unknown, minimum?: number): (prototype: Watcher, name: string) => void {
  return (prototype, name) => {
    function get(this: HasSlots): unknown {
      return this[SLOTS].bag?.Get(name) ?? defaultValue;
    }
    function set(this: HasSlots & Watcher, value: unknown): void {
      if (minimum !== undefined) atLeast(minimum, value as number, name);
      const before = get.call(this);
      this[SLOTS].ensureBag().Set(name, value);
      if (value !== before) this[CHANGED]();
    }
    Object.defineProperty(prototype, name, { configurable: true, get, set });
  };
}

export function atLeast(minimum: number, value: number, name: string): number {
  if (Number.isInteger(value) && value >= minimum) return value;
  throw new RangeError(`${name} must be a whole number from ${minimum} up, but it is ${value}.`);
}

/** A field, column or group of settings, which passes its changes on. */
export class WatchedPart extends StateManager {
  /** @internal */
  watcher: Watcher | null = null;

  /** @internal */
  [CHANGED](): void {
    this.watcher?.[CHANGED]();
  }
}

export function watchedBy<T extends { watcher: Watcher | null }>(watcher: Watcher, part: T): T {
  part.watcher = watcher;
  return part;
}

/** The fields of a control or pager. Those of the markup keep their templates when code adds or removes others. */
export abstract class WatchedCollection<T extends WatchedPart> extends StateManagedCollection<T> {
  /** @internal */
  watcher: Watcher | null = null;
  #declared: readonly T[] = [];

  override TrackViewState(): void {
    if (!this.IsTrackingViewState) this.#declared = this.ToArray();
    super.TrackViewState();
  }

  protected override SaveItemType(item: T): unknown {
    const index = this.#declared.indexOf(item);
    return index === -1 ? super.SaveItemType(item) : [index];
  }

  protected override CreateItem(savedType: unknown): T {
    return Array.isArray(savedType) ? this.#declared[savedType[0]] : super.CreateItem(savedType);
  }

  protected override OnInserted(item: T, index: number): void {
    super.OnInserted(item, index);
    item.watcher = this.watcher;
    this.watcher?.[CHANGED]();
  }

  protected override OnRemoved(item: T, index: number): void {
    super.OnRemoved(item, index);
    item.watcher = null;
    this.watcher?.[CHANGED]();
  }
}
