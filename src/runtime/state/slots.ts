import type { Events } from "../ui/events.js";
import { StateBag, type IStateManager } from "./state-bag.js";

/** Where an object keeps its slots. No member of a subclass can hide a symbol. */
export const SLOTS: unique symbol = Symbol("slots");

export interface HasSlots {
  [SLOTS]: Slots;
}

/** A part whose whole state can be marked for saving, as when it is made while changes are tracked. */
export interface Part extends IStateManager {
  SetDirty?(dirty: boolean): void;
}

/** What stands behind an object's `@stored`, `@part` and `@event` members. Each is made on first use. */
export class Slots {
  bag: StateBag | null = null;
  parts: Map<string, Part> | null = null;
  events: Events | null = null;
  isTracking = false;

  ensureBag(): StateBag {
    if (this.bag !== null) return this.bag;
    const bag = (this.bag = new StateBag());
    if (this.isTracking) bag.TrackViewState();
    return bag;
  }

  track(): void {
    this.isTracking = true;
    this.bag?.TrackViewState();
    if (this.parts !== null) for (const part of this.parts.values()) part.TrackViewState();
  }

  setDirty(): void {
    this.bag?.SetDirty(true);
    if (this.parts !== null) for (const part of this.parts.values()) part.SetDirty?.(true);
  }

  /** The bag's keys and values in turn, and then, if a part has changed, one list of the parts' names and states. */
  save(): unknown[] | null {
    const values = this.bag === null ? null : this.bag.SaveViewState();
    if (this.parts === null) return values;
    const parts: unknown[] = [];
    for (const [name, part] of this.parts) {
      const state = part.SaveViewState();
      if (state != null) parts.push(name, state);
    }
    return parts.length === 0 ? values : [...(values ?? []), parts];
  }

  load(owner: object, state: unknown): void {
    if (state == null) return;
    if (!Array.isArray(state) || (state.length > 1 && typeof state[0] !== "string")) throw stateMismatch(owner);
    if (state.length > 1) this.ensureBag().LoadViewState(state);
    if (state.length % 2 === 0) return;
    const parts: unknown = state.at(-1);
    if (!Array.isArray(parts)) throw stateMismatch(owner);
    for (let index = 0; index < parts.length; index += 2) {
      const part = (owner as Record<symbol, Part | undefined>)[partKey(parts[index])];
      if (part === undefined) throw stateMismatch(owner);
      part.LoadViewState(parts[index + 1]);
    }
  }
}

export function slotsOf(owner: object): Slots {
  return ((owner as HasSlots)[SLOTS] ??= new Slots());
}

/** The key under which a `@part` can be reached, past any member that hides it. */
export function partKey(name: string): symbol {
  return Symbol.for(`aspxc.part.${name}`);
}

function stateMismatch(owner: object): Error {
  return new Error(
    `Failed to load view state: what was saved at this place in the page is not the state of a ${owner.constructor.name}. ` +
      "Controls that are added in code must be added again on a postback, of the same types and in the same order.",
  );
}
