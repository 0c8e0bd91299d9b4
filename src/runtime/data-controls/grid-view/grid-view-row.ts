import { TableRow } from "../../controls/table-row.js";
import type { ReadOnlyCollection } from "../../ui/collection.js";
import type { IDataItemContainer } from "../../ui/contracts.js";
import { CancelEventArgs, CommandEventArgs, EventArgs } from "../../ui/events.js";
import type { Integer } from "../../ui/values.js";
import type { DataControlRowState, DataControlRowType } from "../shared/enums.js";
import { DataCommandEventArgs, DeleteEventArgs, UpdateEventArgs } from "../shared/event-args.js";

export class GridViewRow extends TableRow implements IDataItemContainer {
  override readonly IsNamingContainer = true;
  /** The row's place on this page. -1 unless it shows data. */
  readonly RowIndex: Integer;
  /** The place of the row's item in the data. */
  readonly DataItemIndex: Integer;
  RowType: DataControlRowType;
  RowState: DataControlRowState;
  /** Null except while the row is being bound. */
  DataItem: unknown = null;

  constructor(rowIndex: number, dataItemIndex: number, rowType: DataControlRowType, rowState: DataControlRowState) {
    super();
    this.RowIndex = rowIndex;
    this.DataItemIndex = dataItemIndex;
    this.RowType = rowType;
    this.RowState = rowState;
  }

  get DisplayIndex(): Integer {
    return this.RowIndex;
  }

  protected override OnBubbleEvent(source: unknown, args: EventArgs): boolean {
    if (!(args instanceof CommandEventArgs)) return false;
    void this.RaiseBubbleEvent(this, new GridViewCommandEventArgs(this, source, args));
    return true;
  }
}

export type GridViewRowCollection = ReadOnlyCollection<GridViewRow>;

export class GridViewRowEventArgs extends EventArgs {
  readonly Row: GridViewRow;

  constructor(row: GridViewRow) {
    super();
    this.Row = row;
  }
}

export class GridViewCommandEventArgs extends DataCommandEventArgs {
  /** @internal Null if the command was posted to the grid, with the row's index as its argument. */
  readonly row: GridViewRow | null;

  constructor(row: GridViewRow | null, commandSource: unknown, original: CommandEventArgs) {
    super(commandSource, original);
    this.row = row;
  }
}

export class GridViewCancelEditEventArgs extends CancelEventArgs {
  readonly RowIndex: Integer;

  constructor(rowIndex: number) {
    super();
    this.RowIndex = rowIndex;
  }
}

export class GridViewUpdateEventArgs extends UpdateEventArgs {
  readonly RowIndex: Integer;

  constructor(rowIndex: number) {
    super();
    this.RowIndex = rowIndex;
  }
}

export class GridViewDeleteEventArgs extends DeleteEventArgs {
  readonly RowIndex: Integer;

  constructor(rowIndex: number) {
    super();
    this.RowIndex = rowIndex;
  }
}
