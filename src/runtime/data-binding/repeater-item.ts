import type { IDataItemContainer } from "../ui/contracts.js";
import { Control } from "../ui/control.js";
import { CommandEventArgs, EventArgs } from "../ui/events.js";
import { enumeration, type Integer } from "../ui/values.js";

export const ListItemType = enumeration(
  "Header",
  "Footer",
  "Item",
  "AlternatingItem",
  "SelectedItem",
  "EditItem",
  "Separator",
  "Pager",
);
export type ListItemType = keyof typeof ListItemType;

/** One use of one of a Repeater's templates. */
export class RepeaterItem extends Control implements IDataItemContainer {
  override readonly IsNamingContainer = true;
  /** -1 for the header and the footer. */
  readonly ItemIndex: Integer;
  readonly ItemType: ListItemType;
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

  protected override OnBubbleEvent(source: unknown, args: EventArgs): boolean {
    if (!(args instanceof CommandEventArgs)) return false;
    void this.RaiseBubbleEvent(this, new RepeaterCommandEventArgs(this, source, args));
    return true;
  }
}

export class RepeaterItemEventArgs extends EventArgs {
  readonly Item: RepeaterItem;

  constructor(item: RepeaterItem) {
    super();
    this.Item = item;
  }
}

export class RepeaterCommandEventArgs extends CommandEventArgs {
  readonly Item: RepeaterItem;
  /** The button that was pressed. */
  readonly CommandSource: unknown;

  constructor(item: RepeaterItem, commandSource: unknown, original: CommandEventArgs) {
    super(original);
    this.Item = item;
    this.CommandSource = commandSource;
  }
}
