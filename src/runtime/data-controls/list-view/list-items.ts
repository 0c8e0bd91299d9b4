import { Collection } from "../../ui/collection.js";
import type { ITemplate } from "../../ui/contracts.js";
import { Control, controlsOf } from "../../ui/control.js";
import { describe } from "../../ui/control-node.js";
import type { Steps } from "../../ui/steps.js";
import type { DataKeyArray } from "../shared/data-key.js";
import { addItem } from "../shared/item-binding.js";
import type { ListView } from "./list-view.js";
import { ListViewItemEventArgs, type ListViewDataItem, type ListViewItem } from "./list-view-item.js";
import { openPlaceholder } from "./placeholders.js";

/** One making of a ListView's items, with their groups and separators, from data or from view state. */
export class ListItems {
  readonly data: Collection<ListViewDataItem> = new Collection();
  insertItem: ListViewItem | null = null;
  /** Set when the list is bound anew while this waits for a handler. */
  isAbandoned = false;

  readonly #list: ListView;
  /** Where the groups go, or the items if there are no groups. */
  readonly #outer: Control;
  #inner: Control;
  #placed = 0;
  #named = 0;

  constructor(list: ListView, holder: Control) {
    this.#list = list;
    this.#outer = this.#inner = holder;
  }

  get #isGrouped(): boolean {
    return this.#list.GroupTemplate !== null;
  }

  *create(items: readonly unknown[], firstItemIndex: number, binds: boolean): Steps {
    const list = this.#list;
    if (list.GroupItemCount !== 1 && !this.#isGrouped)
      throw new Error(`${describe(list)} has a GroupItemCount, so it needs a GroupTemplate.`);
    if (list.InsertItemPosition === "FirstItem") yield* this.#addInsertItem();
    for (let index = 0; index < items.length && !this.isAbandoned; index++) {
      this.#makeRoom();
      const item = list["CreateDataItem"](firstItemIndex + index, index);
      if (!this.#isGrouped) this.#name(item);
      templateAt(list, index).InstantiateIn(item);
      this.data.Add(item);
      yield* this.#add(item, items[index], binds);
    }
    if (this.isAbandoned) return;
    if (list.InsertItemPosition === "LastItem") yield* this.#addInsertItem();
    while (list.EmptyItemTemplate !== null && this.#placed % list.GroupItemCount !== 0) {
      this.#makeRoom();
      yield* this.addEmptyItem(list.EmptyItemTemplate);
    }
  }

  addEmptyItem(template: ITemplate): Steps {
    const item = this.#name(this.#list["CreateItem"]("EmptyItem"));
    template.InstantiateIn(item);
    return this.#add(item, null, false);
  }

  *#addInsertItem(): Steps {
    const list = this.#list;
    if (list.InsertItemTemplate === null)
      throw new Error(`${describe(list)} has an InsertItemPosition, so it needs an InsertItemTemplate.`);
    this.#makeRoom();
    const item = (this.insertItem = this.#name(list["CreateItem"]("InsertItem")));
    list.InsertItemTemplate.InstantiateIn(item);
    yield* this.#add(item, null, false);
    yield item.DataBind();
  }

  #add(item: ListViewItem, dataItem: unknown, binds: boolean): Steps {
    const e = new ListViewItemEventArgs(item);
    return addItem(this.#inner, item, dataItem, {
      created: () => this.#list["OnItemCreated"](e),
      bound: binds ? () => this.#list["OnItemDataBound"](e) : null,
    });
  }

  /** Before an item: begins a group if the last is full, and otherwise separates the item from the one before. */
  #makeRoom(): void {
    const list = this.#list;
    const position = this.#placed++;
    if (list.GroupTemplate !== null && position % list.GroupItemCount === 0) {
      if (position > 0 && list.GroupSeparatorTemplate) this.#addContainer(this.#outer, list.GroupSeparatorTemplate);
      this.#inner = openPlaceholder(list, this.#addContainer(this.#outer, list.GroupTemplate), "Item");
    } else if (position > 0 && list.ItemSeparatorTemplate) this.#addContainer(this.#inner, list.ItemSeparatorTemplate);
  }

  #addContainer(parent: Control, template: ITemplate): Control {
    const container = new ListViewContainer(this.#list);
    if (parent === this.#outer) this.#name(container);
    template.InstantiateIn(container);
    controlsOf(parent).Add(container);
    return container;
  }

  #name<T extends Control>(control: T): T {
    control.ID = `ctrl${this.#named++}`;
    return control;
  }
}

export function templateAt(list: ListView, index: number): ITemplate {
  if (list.ItemTemplate === null) throw new Error(`${describe(list)} needs an ItemTemplate.`);
  return (
    (index === list.EditIndex && list.EditItemTemplate) ||
    (index === list.SelectedIndex && list.SelectedItemTemplate) ||
    (index % 2 === 1 && list.AlternatingItemTemplate) ||
    list.ItemTemplate
  );
}

/** A group or a separator. The items in a group ask it, as their naming container, how their client IDs end. */
class ListViewContainer extends Control {
  override readonly IsNamingContainer = true;
  readonly #list: ListView;

  constructor(list: ListView) {
    super();
    this.#list = list;
  }

  get ClientIDRowSuffix(): string[] {
    return this.#list.ClientIDRowSuffix;
  }

  get ClientIDRowSuffixDataKeys(): DataKeyArray {
    return this.#list.ClientIDRowSuffixDataKeys;
  }
}
