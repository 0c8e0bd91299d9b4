import type { Awaitable } from "../../data-binding/data-source.js";
import type { Rows } from "../../data-binding/rows.js";
import type { HtmlTextWriter } from "../../rendering/html-text-writer.js";
import type { ReadOnlyCollection } from "../../ui/collection.js";
import { describe } from "../../ui/control-node.js";
import { CommandEventArgs, EventArgs } from "../../ui/events.js";
import type { OrderedDictionary } from "../../ui/ordered-dictionary.js";
import { inOrder, steps, type Pending, type Steps } from "../../ui/steps.js";
import type { Integer } from "../../ui/values.js";
import { PageEventArgs, PagePropertiesChangingEventArgs, type IPageableItemContainer } from "../data-pager/pageable.js";
import { commandText, type Validation } from "../shared/commands.js";
import { extractBound } from "../shared/data-values.js";
import type { RowRange } from "../shared/keyed-data-control.js";
import { atLeast, CHANGED } from "../shared/watched.js";
import { ListItems, templateAt } from "./list-items.js";
import { ListLayout } from "./list-layout.js";
import { ListViewBase } from "./list-view-base.js";
import {
  ListViewCancelEventArgs,
  ListViewCommandEventArgs,
  ListViewDataItem,
  ListViewDeleteEventArgs,
  ListViewInsertEventArgs,
  ListViewItem,
  ListViewUpdateEventArgs,
  type ListViewItemType,
} from "./list-view-item.js";

/** Shows items by templates, with no markup of its own. It can sort, select, edit, insert, delete and be paged. */
export class ListView extends ListViewBase implements IPageableItemContainer {
  readonly #layout = new ListLayout(this);
  #items = new ListItems(this, this);

  /** The items for data, on this page. */
  get Items(): ReadOnlyCollection<ListViewDataItem> {
    this.ensureItems();
    return this.#items.data;
  }

  get EditItem(): ListViewItem | null {
    return this.Items[this.EditIndex] ?? null;
  }

  get InsertItem(): ListViewItem | null {
    this.ensureItems();
    return this.#items.insertItem;
  }

  get StartRowIndex(): Integer {
    return this.kept.startRow;
  }

  /** -1 unless the list is paged. */
  get MaximumRows(): Integer {
    return this.kept.maximumRows;
  }

  SetPageProperties(startRowIndex: number, maximumRows: number, databind: boolean): Pending {
    const page = {
      startRow: atLeast(0, startRowIndex, "startRowIndex"),
      maximumRows: atLeast(1, maximumRows, "maximumRows"),
    };
    const isNew = page.startRow !== this.StartRowIndex || page.maximumRows !== this.MaximumRows;
    const raises = isNew && databind;
    return inOrder(
      () => raises && this.OnPagePropertiesChanging(new PagePropertiesChangingEventArgs(startRowIndex, maximumRows)),
      () => Object.assign(this.kept, page),
      () => raises && this.OnPagePropertiesChanged(EventArgs.Empty),
      () => databind && (this.RequiresDataBinding = true),
    );
  }

  // Each of these does what its button does, events and all.

  SelectItem(itemIndex: number): Pending {
    return steps(this.select(itemIndex));
  }

  SetEditItem(itemIndex: number): Pending {
    return steps(this.edit(itemIndex, (e) => this.OnItemEditing(e)));
  }

  InsertNewItem(causesValidation: boolean): Pending {
    return this.runValidated(causesValidation, (validation) => this.#insert(validation));
  }

  UpdateItem(itemIndex: number, causesValidation: boolean): Pending {
    return this.runValidated(causesValidation, (validation) => this.#update(itemIndex, validation));
  }

  DeleteItem(itemIndex: number): Pending {
    return steps(this.#delete(itemIndex, null));
  }

  /** Adds the values of the item's `Bind` expressions. */
  ExtractItemValues(values: OrderedDictionary, item: ListViewItem | null, includePrimaryKey: boolean): void {
    if (item == null || item.ItemType === "EmptyItem") return;
    const template = item.ItemType === "InsertItem" ? this.InsertItemTemplate : templateAt(this, item.DisplayIndex);
    extractBound(values, template, item, this.ConvertEmptyStringToNull);
    if (!includePrimaryKey) this.removeKeys(values);
  }

  // Binding

  /** @internal */
  protected override get range(): RowRange | null {
    return this.MaximumRows > 0 ? { start: this.StartRowIndex, size: this.MaximumRows } : null;
  }

  /** @internal To the page before, or if that is past the end too, to the first. */
  protected override retreat(total: number): void {
    const previous = this.StartRowIndex - this.MaximumRows;
    this.kept.startRow = previous > 0 && previous < total ? previous : 0;
  }

  /** The layout comes first, because a pager in it says which rows are wanted. */
  protected override PerformSelect(): Pending {
    this.ChildControlsCreated = true;
    return inOrder(
      () => this.#layout.ensure(),
      () => super.PerformSelect(),
    );
  }

  /** @internal */
  protected override removeItems(): void {
    this.#items.isAbandoned = true;
    this.#layout.removeItems();
  }

  /** @internal */
  protected override *createItems(items: Rows, binds: boolean): Steps {
    if (binds) this.noteItems(items);
    if (items?.length || this.InsertItemPosition !== "None") {
      yield this.#layout.ensure();
      this.#items = new ListItems(this, this.#layout.holder);
      yield* this.#items.create(items ?? [], this.StartRowIndex, binds);
    } else {
      this.#layout.discard();
      this.#items = new ListItems(this, this);
      if (this.EmptyDataTemplate !== null) yield* this.#items.addEmptyItem(this.EmptyDataTemplate);
    }
    const total = Math.max(this.kept.total, 0);
    if (binds) yield this.OnTotalRowCountAvailable(new PageEventArgs(this.StartRowIndex, this.MaximumRows, total));
  }

  protected CreateDataItem(dataItemIndex: number, displayIndex: number): ListViewDataItem {
    return new ListViewDataItem(dataItemIndex, displayIndex);
  }

  protected CreateItem(itemType: ListViewItemType): ListViewItem {
    return new ListViewItem(itemType);
  }

  /** @internal */
  protected override extractEdited(values: OrderedDictionary): void {
    this.ExtractItemValues(values, this.EditItem, false);
  }

  /** @internal */
  protected override showSelection(): void {
    this[CHANGED]();
  }

  // Commands

  protected override OnBubbleEvent(source: unknown, args: EventArgs): Awaitable<boolean> {
    if (!(args instanceof CommandEventArgs)) return false;
    const isFromItem = args instanceof ListViewCommandEventArgs && source instanceof ListViewItem;
    const e = isFromItem ? args : new ListViewCommandEventArgs(new ListViewItem("EmptyItem"), source, args);
    return this.runCommand(e, () => this.OnItemCommand(e));
  }

  /** @internal */
  protected override obey(name: string, e: ListViewCommandEventArgs, validation: Validation): Steps | null {
    const index = (): number => {
      if (e.Item.ItemType === "DataItem") return e.Item.DisplayIndex;
      throw new Error(`${describe(this)} can take the command '${e.CommandName}' only from a button in a data item.`);
    };
    switch (name) {
      case "sort":
        return this.sort(commandText(e));
      case "select":
        return this.select(index());
      case "edit":
        return this.edit(index(), (e) => this.OnItemEditing(e));
      case "cancel":
        return this.#cancel(e.Item.DisplayIndex);
      case "insert":
        return this.#insert(validation);
      case "update":
        return this.#update(index(), validation);
      case "delete":
        return this.#delete(index(), validation);
      default:
        return null;
    }
  }

  *#cancel(index: number): Steps {
    const e = new ListViewCancelEventArgs(index, index === -1 ? "CancelingInsert" : "CancelingEdit");
    yield this.OnItemCanceling(e);
    if (e.Cancel) return;
    if (index === -1) this.RequiresDataBinding = true;
    else this.endEdit();
  }

  *#insert(validation: Validation): Steps {
    const item = this.InsertItem;
    if (item === null) throw new Error(`${describe(this)} cannot insert, because it has no InsertItemPosition.`);
    const e = new ListViewInsertEventArgs(item);
    const isSaved = yield* this.insert(e, validation, {
      extract: (values) => this.ExtractItemValues(values, item, true),
      before: () => this.OnItemInserting(e),
      after: (outcome) => this.OnItemInserted(outcome),
    });
    if (isSaved) this.RequiresDataBinding = true;
  }

  *#update(index: number, validation: Validation): Steps {
    const e = new ListViewUpdateEventArgs(index);
    const isSaved = yield* this.update(index, e, validation, {
      extract: (values) => this.ExtractItemValues(values, this.Items[index], true),
      before: () => this.OnItemUpdating(e),
      after: (outcome) => this.OnItemUpdated(outcome),
    });
    if (isSaved) this.endEdit();
  }

  *#delete(index: number, validation: Validation): Steps {
    const e = new ListViewDeleteEventArgs(index);
    const outcome = yield* this.delete(index, e, validation, {
      extract: (values) => this.ExtractItemValues(values, this.Items[index], false),
      before: () => this.OnItemDeleting(e),
      after: (outcome) => this.OnItemDeleted(outcome),
    });
    if (outcome !== null) this.endEdit();
  }

  protected override Render(writer: HtmlTextWriter): void {
    this.RenderContents(writer);
  }
}
