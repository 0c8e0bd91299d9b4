import { TableRow } from "../../controls/table-row.js";
import type { ListItemType } from "../../data-binding/repeater-item.js";
import type { ReadOnlyCollection } from "../../ui/collection.js";
import type { IDataItemContainer } from "../../ui/contracts.js";
import { CommandEventArgs, EventArgs } from "../../ui/events.js";
import type { Integer } from "../../ui/values.js";
import { ListCommandEventArgs, ListItemEventArgs } from "../data-list/list-events.js";
import { commandText } from "../shared/commands.js";

export class DataGridItem extends TableRow implements IDataItemContainer {
  override readonly IsNamingContainer = true;
  /** The row's place on this page. -1 unless it shows data. */
  readonly ItemIndex: Integer;
  /** The place of the row's item in the data. */
  readonly DataSetIndex: Integer;
  ItemType: ListItemType;
  /** Null except while the row is being bound. */
  DataItem: unknown = null;

  constructor(itemIndex: number, dataSetIndex: number, itemType: ListItemType) {
    super();
    this.ItemIndex = itemIndex;
    this.DataSetIndex = dataSetIndex;
    this.ItemType = itemType;
  }

  get DataItemIndex(): Integer {
    return this.DataSetIndex;
  }

  get DisplayIndex(): Integer {
    return this.ItemIndex;
  }

  protected override OnBubbleEvent(source: unknown, args: EventArgs): boolean {
    if (!(args instanceof CommandEventArgs)) return false;
    void this.RaiseBubbleEvent(this, new DataGridCommandEventArgs(this, source, args));
    return true;
  }
}

export type DataGridItemCollection = ReadOnlyCollection<DataGridItem>;

export class DataGridItemEventArgs extends ListItemEventArgs<DataGridItem> {}

export class DataGridCommandEventArgs extends ListCommandEventArgs<DataGridItem> {}

export class DataGridPageChangedEventArgs extends EventArgs {
  readonly CommandSource: unknown;
  readonly NewPageIndex: Integer;

  constructor(commandSource: unknown, newPageIndex: number) {
    super();
    this.CommandSource = commandSource;
    this.NewPageIndex = newPageIndex;
  }
}

export class DataGridSortCommandEventArgs extends EventArgs {
  readonly CommandSource: unknown;
  readonly SortExpression: string;

  constructor(commandSource: unknown, command: DataGridCommandEventArgs) {
    super();
    this.CommandSource = commandSource;
    this.SortExpression = commandText(command);
  }
}
