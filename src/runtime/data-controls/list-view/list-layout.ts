import { Control, controlsOf } from "../../ui/control.js";
import { EventArgs } from "../../ui/events.js";
import type { Pending } from "../../ui/steps.js";
import type { ListView } from "./list-view.js";
import { openPlaceholder } from "./placeholders.js";

/** A ListView's LayoutTemplate. It outlasts the items, so that a pager or a text box in it is not made anew. */
export class ListLayout {
  readonly #list: ListView;
  #isMade = false;
  #frame: Control | null = null;
  #holder: Control | null = null;

  constructor(list: ListView) {
    this.#list = list;
  }

  ensure(): Pending {
    const list = this.#list;
    if (this.#isMade && this.#frame?.Parent !== null) return undefined;
    this.discard();
    this.#isMade = true;
    if (list.LayoutTemplate !== null) {
      this.#frame = new Control();
      list.LayoutTemplate.InstantiateIn(this.#frame);
      controlsOf(list).Add(this.#frame);
    }
    return list["OnLayoutCreated"](EventArgs.Empty);
  }

  discard(): void {
    controlsOf(this.#list).Clear();
    this.#isMade = false;
    this.#frame = this.#holder = null;
  }

  /** The control that the items or their groups go in. */
  get holder(): Control {
    const list = this.#list;
    if (this.#frame === null) return list;
    return (this.#holder ??= openPlaceholder(list, list, list.GroupTemplate === null ? "Item" : "Group"));
  }

  removeItems(): void {
    const holder = this.#frame === null ? this.#list : this.#holder;
    if (holder !== null) controlsOf(holder).Clear();
  }
}
