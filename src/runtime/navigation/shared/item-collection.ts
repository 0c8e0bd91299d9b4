import { StateManagedCollection } from "../../state/state-managed-collection.js";
import { checkIndex } from "../../ui/collection.js";
import { flatten, type NavigationItem } from "./item.js";
import type { NavigationControl } from "./navigation-control.js";

/** The items of one level. An item that is added leaves the place where it was. */
export abstract class NavigationItemCollection<Item extends NavigationItem<Item>> extends StateManagedCollection<Item> {
  /** @internal */
  readonly parent: Item | null;
  /** @internal Set at the top level only. */
  control: NavigationControl<Item> | null = null;
  /** @internal The ancestors' values, for an item that is made without its ancestors. */
  valuesAbove: readonly string[] = [];

  /** With no owner, it is a plain list, which leaves its items where they are. */
  constructor(owner: Item | null = null) {
    super();
    this.parent = owner;
  }

  AddAt(index: number, item: Item): void {
    this.Insert(index, item);
  }

  override Insert(index: number, item: Item): void {
    checkIndex(index, this.Count + 1);
    for (let above = this.parent; above !== null; above = above.Parent)
      if (above === item) throw new Error(`'${item.Text}' cannot be put inside itself.`);
    if (this.#givesPlace) item.siblings?.Remove(item);
    super.Insert(Math.min(index, this.Count), item);
  }

  protected override OnInserted(item: Item, index: number): void {
    if (!this.#givesPlace) return;
    super.OnInserted(item, index);
    item.siblings = this;
    if (item.ownerControl !== null) for (const each of flatten([item])) each.onAttached();
  }

  protected override OnRemoved(item: Item, index: number): void {
    if (!this.#givesPlace) return;
    super.OnRemoved(item, index);
    item.siblings = null;
  }

  get #givesPlace(): boolean {
    return this.parent !== null || this.control !== null;
  }
}
