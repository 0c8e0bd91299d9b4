import { partKey, SLOTS, Slots, type HasSlots, type Part } from "./slots.js";
import type { IStateManager, StateBag } from "./state-bag.js";

type Decorator = (prototype: object, name: string) => void;

/** Declares a property that is kept in view state: `@stored("") declare Text: string`. */
export function stored(defaultValue: unknown, key?: string): Decorator {
  return (prototype, name) => {
    const entry = key ?? name;
    Object.defineProperty(prototype, name, {
      configurable: true,
      get(this: HasSlots) {
        return this[SLOTS].bag?.Get(entry) ?? defaultValue;
      },
      set(this: HasSlots, value: unknown) {
        this[SLOTS].ensureBag().Set(entry, value);
      },
    });
  };
}

/**
 * Declares a style, collection or other sub-object that is made on first use, and whose state is tracked, saved and
 * loaded with its owner's: `@part(() => new TableItemStyle()) declare readonly HeaderStyle: TableItemStyle`.
 */
export function part<Owner>(create: (owner: Owner) => IStateManager): Decorator {
  return (prototype, name) => {
    function get(this: Owner & HasSlots): Part {
      const slots = this[SLOTS];
      let made = slots.parts?.get(name);
      if (made === undefined) {
        made = create(this);
        (slots.parts ??= new Map()).set(name, made);
        if (slots.isTracking) made.TrackViewState();
      }
      return made;
    }
    Object.defineProperty(prototype, name, { configurable: true, get });
    Object.defineProperty(prototype, partKey(name), { configurable: true, get });
  };
}

/** A `@part` of `owner` if it has been made, and otherwise null. */
export function existingPart<Owner extends object, Name extends keyof Owner & string>(
  owner: Owner,
  name: Name,
): Owner[Name] | null {
  return ((owner as HasSlots)[SLOTS].parts?.get(name) as Owner[Name] | undefined) ?? null;
}

/** A `@part` of `owner`, past any member that hides it. */
export function partOf<Owner extends object, Name extends keyof Owner & string>(owner: Owner, name: Name): Owner[Name] {
  return Reflect.get(owner, partKey(name)) as Owner[Name];
}

/** Whether a `@stored` property has been given a value. */
export function isSet(owner: object, name: string): boolean {
  return (owner as HasSlots)[SLOTS].bag?.Get(name) != null;
}

/** The base of whatever has `@stored` and `@part` members and is no control: styles, fields, parameters, items. */
export class StateManager implements IStateManager {
  /** @internal */
  declare readonly [SLOTS]: Slots;

  constructor() {
    (this as HasSlots)[SLOTS] = new Slots();
  }

  protected get ViewState(): StateBag {
    return this[SLOTS].ensureBag();
  }

  get IsTrackingViewState(): boolean {
    return this[SLOTS].isTracking;
  }

  TrackViewState(): void {
    this[SLOTS].track();
  }

  SaveViewState(): unknown {
    return this[SLOTS].save();
  }

  LoadViewState(state: unknown): void {
    this[SLOTS].load(this, state);
  }

  /** Marks all of the state for saving, not only what has changed. */
  SetDirty(): void {
    this[SLOTS].setDirty();
  }
}
