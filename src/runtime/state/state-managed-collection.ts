import { Collection } from "../ui/collection.js";
import type { IStateManager } from "./state-bag.js";

export interface IStateManagedItem extends IStateManager {
  /** Marks all of the item's state for saving. */
  SetDirty(): void;
}

/** Saved first: whether each item follows with its type, or only the changed ones, each with its index. */
const WHOLE = 1;
const CHANGES = 0;

/** Items that are kept in view state: only their changes, until one is added or removed, and then all of them. */
export abstract class StateManagedCollection<T extends IStateManagedItem>
  extends Collection<T>
  implements IStateManager
{
  #isTracking = false;
  #savesWhole = false;

  /** The classes that an item can be made again as. An item of a subclass comes back as the nearest of them. */
  protected abstract GetKnownTypes(): readonly (new () => T)[];

  get IsTrackingViewState(): boolean {
    return this.#isTracking;
  }

  SetDirty(): void {
    this.#savesWhole = true;
  }

  TrackViewState(): void {
    this.#isTracking = true;
    for (let index = 0; index < this.Count; index++) this[index].TrackViewState();
  }

  SaveViewState(): unknown {
    const saved: unknown[] = [this.#savesWhole ? WHOLE : CHANGES];
    for (let index = 0; index < this.Count; index++) {
      const item = this[index];
      if (this.#savesWhole) item.SetDirty();
      const state = item.SaveViewState();
      if (this.#savesWhole) saved.push(this.SaveItemType(item), state);
      else if (state != null) saved.push(index, state);
    }
    return this.#savesWhole || saved.length > 1 ? saved : null;
  }

  LoadViewState(state: unknown): void {
    if (state == null) return;
    const saved = state as unknown[];
    if (saved[0] === CHANGES) {
      for (let at = 1; at < saved.length; at += 2) this[saved[at] as number]?.LoadViewState(saved[at + 1]);
      return;
    }
    this.Clear();
    this.#savesWhole = true;
    for (let at = 1; at < saved.length; at += 2) {
      const item = this.CreateItem(saved[at]);
      item.TrackViewState();
      item.LoadViewState(saved[at + 1]);
      this.Add(item);
    }
  }

  /** What `CreateItem` needs to make this item again. */
  protected SaveItemType(item: T): unknown {
    const types = this.GetKnownTypes();
    for (let type = item.constructor; type !== null; type = Object.getPrototypeOf(type)) {
      const index = types.indexOf(type as new () => T);
      if (index !== -1) return index;
    }
    throw new Error(`A ${item.constructor.name} cannot be kept in the view state of a ${this.constructor.name}.`);
  }

  protected CreateItem(savedType: unknown): T {
    return new (this.GetKnownTypes()[savedType as number])();
  }

  protected override OnInserted(item: T, _index: number): void {
    if (!this.#isTracking) return;
    this.#savesWhole = true;
    item.TrackViewState();
  }

  protected override OnRemoved(_item: T, _index: number): void {
    if (this.#isTracking) this.#savesWhole = true;
  }
}
