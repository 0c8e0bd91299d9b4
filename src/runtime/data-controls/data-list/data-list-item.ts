import { WebControl } from "../../controls/web-control.js";
import type { ListItemType } from "../../data-binding/repeater-item.js";
import type { Style } from "../../rendering/style.js";
import { TableItemStyle } from "../../rendering/table-styles.js";
import type { ReadOnlyCollection } from "../../ui/collection.js";
import type { IDataItemContainer } from "../../ui/contracts.js";
import { CommandEventArgs, type EventArgs } from "../../ui/events.js";
import type { Integer } from "../../ui/values.js";
import { ListCommandEventArgs, ListItemEventArgs } from "./list-events.js";

export class DataListItem extends WebControl implements IDataItemContainer {
  override readonly IsNamingContainer = true;
  /** -1 for the header and the footer. */
  readonly ItemIndex: Integer;
  ItemType: ListItemType;
  /** Null except while the item is being bound. */
  DataItem: unknown = null;

  constructor(itemIndex: number, itemType: ListItemType) {
    super();
    this.ItemIndex = itemIndex;
    this.ItemType = itemType;
  }

  get DataItemIndex(): Integer {
    return this.ItemIndex;
  }

  get DisplayIndex(): Integer {
    return this.ItemIndex;
  }

  override get SupportsDisabledAttribute(): boolean {
    return false;
  }

  protected override CreateControlStyle(): Style {
    return new TableItemStyle();
  }

  protected override OnBubbleEvent(source: unknown, args: EventArgs): boolean {
    if (!(args instanceof CommandEventArgs)) return false;
    void this.RaiseBubbleEvent(this, new DataListCommandEventArgs(this, source, args));
    return true;
  }
}

export type DataListItemCollection = ReadOnlyCollection<DataListItem>;

export class DataListItemEventArgs extends ListItemEventArgs<DataListItem> {}

export class DataListCommandEventArgs extends ListCommandEventArgs<DataListItem> {}
