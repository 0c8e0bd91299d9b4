import type { IDataItemContainer } from "../../ui/contracts.js";
import { Control } from "../../ui/control.js";
import { CancelEventArgs, CommandEventArgs, EventArgs } from "../../ui/events.js";
import { enumeration, type Integer } from "../../ui/values.js";
import { DataCommandEventArgs, DeleteEventArgs, InsertEventArgs, UpdateEventArgs } from "../shared/event-args.js";

export const ListViewItemType = enumeration("DataItem", "InsertItem", "EmptyItem");
export type ListViewItemType = keyof typeof ListViewItemType;

export const ListViewCancelMode = enumeration("CancelingEdit", "CancelingInsert");
export type ListViewCancelMode = keyof typeof ListViewCancelMode;

export class ListViewItem extends Control implements IDataItemContainer {
  override readonly IsNamingContainer = true;
  readonly ItemType: ListViewItemType;
  /** Null except while a data item is being bound. */
  DataItem: unknown = null;
  /** The place of the item in the data. -1 unless it shows data. */
  readonly DataItemIndex: Integer = -1;
  /** The item's place on this page. -1 unless it shows data. */
  readonly DisplayIndex: Integer = -1;

  constructor(itemType: ListViewItemType) {
    super();
    this.ItemType = itemType;
  }

  protected override OnBubbleEvent(source: unknown, args: EventArgs): boolean {
    if (!(args instanceof CommandEventArgs)) return false;
    void this.RaiseBubbleEvent(this, new ListViewCommandEventArgs(this, source, args));
    return true;
  }
}

export class ListViewDataItem extends ListViewItem {
  override readonly DataItemIndex: Integer;
  override readonly DisplayIndex: Integer;

  constructor(dataItemIndex: number, displayIndex: number) {
    super("DataItem");
    this.DataItemIndex = dataItemIndex;
    this.DisplayIndex = displayIndex;
  }
}

export class ListViewItemEventArgs extends EventArgs {
  readonly Item: ListViewItem;

  constructor(item: ListViewItem) {
    super();
    this.Item = item;
  }
}

export class ListViewCommandEventArgs extends DataCommandEventArgs {
  /** An empty item, for a button that is in the layout. */
  readonly Item: ListViewItem;

  constructor(item: ListViewItem, commandSource: unknown, original: CommandEventArgs) {
    super(commandSource, original);
    this.Item = item;
  }
}

export class ListViewCancelEventArgs extends CancelEventArgs {
  readonly ItemIndex: Integer;
  readonly CancelMode: ListViewCancelMode;

  constructor(itemIndex: number, cancelMode: ListViewCancelMode) {
    super();
    this.ItemIndex = itemIndex;
    this.CancelMode = cancelMode;
  }
}

export class ListViewInsertEventArgs extends InsertEventArgs {
  readonly Item: ListViewItem;

  constructor(item: ListViewItem) {
    super();
    this.Item = item;
  }
}

export class ListViewUpdateEventArgs extends UpdateEventArgs {
  readonly ItemIndex: Integer;

  constructor(itemIndex: number) {
    super();
    this.ItemIndex = itemIndex;
  }
}

export class ListViewDeleteEventArgs extends DeleteEventArgs {
  readonly ItemIndex: Integer;

  constructor(itemIndex: number) {
    super();
    this.ItemIndex = itemIndex;
  }
}
