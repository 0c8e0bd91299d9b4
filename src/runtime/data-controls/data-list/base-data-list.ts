import { styled, type WebControl } from "../../controls/web-control.js";
import { CompositeDataBoundControl } from "../../data-binding/composite-data-bound-control.js";
import { DataBinder } from "../../data-binding/data-binder.js";
import type { Awaitable } from "../../data-binding/data-source.js";
import type { ListItemType } from "../../data-binding/repeater-item.js";
import type { Rows } from "../../data-binding/rows.js";
import type { HtmlTextWriter } from "../../rendering/html-text-writer.js";
import type { GridLines, HorizontalAlign, TableCaptionAlign } from "../../rendering/style-enums.js";
import type { TableItemStyle } from "../../rendering/table-styles.js";
import { stored } from "../../state/stored.js";
import { Collection, ReadOnlyCollection } from "../../ui/collection.js";
import { nodeOf } from "../../ui/control-node.js";
import { event, EventArgs, raise, type EventHandler } from "../../ui/events.js";
import { steps, type Pending, type Steps } from "../../ui/steps.js";
import type { Integer } from "../../ui/values.js";
import { commandName } from "../shared/commands.js";
import { addItem } from "../shared/item-binding.js";
import { itemStyle, mergeStyles } from "../shared/styles.js";
import { atLeast } from "../shared/watched.js";
import type { ListCommandEventArgs, ListItemEventArgs } from "./list-events.js";

const KEYS = "!keys";

export interface BaseDataListItem extends WebControl {
  readonly ItemIndex: number;
  ItemType: ListItemType;
  DataItem: unknown;
}

export type DataKeyCollection = ReadOnlyCollection<unknown>;

/** What DataList and DataGrid share. They raise an event for each command, and leave the work to its handler. */
export abstract class BaseDataList<Item extends BaseDataListItem = BaseDataListItem> extends CompositeDataBoundControl {
  #items = new Collection<Item>();
  #keys: DataKeyCollection | null = null;

  @stored("") declare Caption: string;
  @stored("NotSet") declare CaptionAlign: TableCaptionAlign;
  /** The field whose values `DataKeys` keeps. */
  @stored("") declare DataKeyField: string;
  /** -1 for none. */
  @stored(-1) declare EditItemIndex: Integer;
  @stored(true) declare ShowHeader: boolean;
  @stored(true) declare ShowFooter: boolean;
  @stored(false) declare UseAccessibleHeader: boolean;

  /** @unsupported Handle ItemCommand, or use a ListView. */
  declare InsertMethod: never;
  /** @unsupported Handle UpdateCommand, or use a GridView or ListView. */
  declare UpdateMethod: never;
  /** @unsupported Handle DeleteCommand, or use a GridView or ListView. */
  declare DeleteMethod: never;

  @styled declare CellPadding: Integer;
  @styled declare CellSpacing: Integer;
  @styled declare GridLines: GridLines;
  @styled declare HorizontalAlign: HorizontalAlign;

  @itemStyle declare readonly AlternatingItemStyle: TableItemStyle;
  @itemStyle declare readonly EditItemStyle: TableItemStyle;
  @itemStyle declare readonly FooterStyle: TableItemStyle;
  @itemStyle declare readonly HeaderStyle: TableItemStyle;
  @itemStyle declare readonly ItemStyle: TableItemStyle;
  @itemStyle declare readonly SelectedItemStyle: TableItemStyle;

  @event declare readonly ItemCreated: EventHandler<ListItemEventArgs<Item>>;
  @event declare readonly ItemDataBound: EventHandler<ListItemEventArgs<Item>>;
  @event declare readonly ItemCommand: EventHandler<ListCommandEventArgs<Item>>;
  @event declare readonly CancelCommand: EventHandler<ListCommandEventArgs<Item>>;
  @event declare readonly DeleteCommand: EventHandler<ListCommandEventArgs<Item>>;
  @event declare readonly EditCommand: EventHandler<ListCommandEventArgs<Item>>;
  @event declare readonly UpdateCommand: EventHandler<ListCommandEventArgs<Item>>;
  @event declare readonly SelectedIndexChanged: EventHandler<EventArgs>;

  /** The items for data, without the header, footer, separators and pagers. */
  get Items(): ReadOnlyCollection<Item> {
    this.ensureItems();
    return this.#items;
  }

  get DataKeys(): DataKeyCollection {
    return (this.#keys ??= new ReadOnlyCollection(this.ViewState.Get<unknown[]>(KEYS) ?? []));
  }

  /** -1 for none. */
  get SelectedIndex(): Integer {
    return this.ViewState.Get<number>("SelectedIndex") ?? -1;
  }
  set SelectedIndex(value: Integer) {
    const before = this.SelectedIndex;
    this.ViewState.Set("SelectedIndex", atLeast(-1, value, "SelectedIndex"));
    for (const item of [this.#items[before], this.#items[value]])
      if (item !== undefined && item.ItemType !== "EditItem") item.ItemType = this.#restingTypeAt(item.ItemIndex);
  }

  get SelectedItem(): Item | null {
    return this.Items[this.SelectedIndex] ?? null;
  }

  /** @internal Makes the controls, and gives the number of data items among them. */
  protected abstract createItems(data: readonly unknown[], items: Collection<Item>, binds: boolean): Steps<number>;

  protected override CreateControlHierarchy(data: Rows, dataBinding: boolean): Awaitable<number> {
    this.#items = new Collection();
    if (data !== null) return steps(this.createItems(data, this.#items, dataBinding));
    this.keepKeys([]);
    return -1;
  }

  /** @internal */
  protected keepKeys(data: readonly unknown[]): void {
    const field = this.DataKeyField;
    this.#keys = null;
    if (field !== "")
      this.ViewState.Set(
        KEYS,
        data.map((item) => DataBinder.GetPropertyValue(item, field)),
      );
  }

  /** @internal */
  protected typeAt(index: number): ListItemType {
    return index === this.EditItemIndex ? "EditItem" : this.#restingTypeAt(index);
  }

  #restingTypeAt(index: number): ListItemType {
    if (index === this.SelectedIndex) return "SelectedItem";
    return index % 2 === 0 ? "Item" : "AlternatingItem";
  }

  /** @internal */
  protected addItem(parent: WebControl, e: ListItemEventArgs<Item>, dataItem: unknown, binds: boolean): Steps {
    const bound = binds ? () => this.OnItemDataBound(e) : null;
    return addItem(parent, e.Item, dataItem, { created: () => this.OnItemCreated(e), bound });
  }

  /** @internal Gives `target` the styles of a header, a footer or a data item. */
  protected styleItem({ ItemType: type, ItemIndex: index }: Item, target: WebControl): void {
    if (type === "Header" || type === "Footer") return mergeStyles<BaseDataList<Item>>(target, this, `${type}Style`);
    const isSelected = type === "SelectedItem" || (type === "EditItem" && index === this.SelectedIndex);
    mergeStyles<BaseDataList<Item>>(
      target,
      this,
      type === "EditItem" && "EditItemStyle",
      isSelected && "SelectedItemStyle",
      index % 2 === 1 && "AlternatingItemStyle",
      "ItemStyle",
    );
  }

  /** @internal */
  protected *runCommand(e: ListCommandEventArgs<Item>): Steps {
    yield this.OnItemCommand(e);
    const name = commandName(e);
    if (name === "edit") yield this.OnEditCommand(e);
    else if (name === "update") yield this.OnUpdateCommand(e);
    else if (name === "cancel") yield this.OnCancelCommand(e);
    else if (name === "delete") yield this.OnDeleteCommand(e);
    else if (name === "select") {
      this.SelectedIndex = e.Item.ItemIndex;
      yield this.OnSelectedIndexChanged(EventArgs.Empty);
    }
  }

  protected override OnInit(e: EventArgs): Pending {
    const run = nodeOf(this).run;
    if (run !== null && this.DataKeyField !== "") run.isEncryptionRequested = true;
    return super.OnInit(e);
  }

  protected abstract PrepareControlHierarchy(): void;

  protected override Render(writer: HtmlTextWriter): void {
    this.PrepareControlHierarchy();
    this.RenderContents(writer);
  }

  protected OnItemCreated(e: ListItemEventArgs<Item>): Pending {
    return raise(this, "ItemCreated", e);
  }

  protected OnItemDataBound(e: ListItemEventArgs<Item>): Pending {
    return raise(this, "ItemDataBound", e);
  }

  protected OnItemCommand(e: ListCommandEventArgs<Item>): Pending {
    return raise(this, "ItemCommand", e);
  }

  protected OnCancelCommand(e: ListCommandEventArgs<Item>): Pending {
    return raise(this, "CancelCommand", e);
  }

  protected OnDeleteCommand(e: ListCommandEventArgs<Item>): Pending {
    return raise(this, "DeleteCommand", e);
  }

  protected OnEditCommand(e: ListCommandEventArgs<Item>): Pending {
    return raise(this, "EditCommand", e);
  }

  protected OnUpdateCommand(e: ListCommandEventArgs<Item>): Pending {
    return raise(this, "UpdateCommand", e);
  }

  protected OnSelectedIndexChanged(e: EventArgs): Pending {
    return raise(this, "SelectedIndexChanged", e);
  }
}
