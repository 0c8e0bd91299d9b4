import { TableRow } from "../../controls/table-row.js";
import type { HtmlTextWriter } from "../../rendering/html-text-writer.js";
import type { ReadOnlyCollection } from "../../ui/collection.js";
import { CommandEventArgs, type EventArgs } from "../../ui/events.js";
import type { Integer } from "../../ui/values.js";
import type { DataControlRowState, DataControlRowType } from "../shared/enums.js";
import { DataCommandEventArgs, DeleteEventArgs, InsertEventArgs, UpdateEventArgs } from "../shared/event-args.js";

/** A row of a DetailsView or FormView. Its controls are in the view's own scope of IDs, but for those of a pager. */
export abstract class ItemViewRow extends TableRow {
  override readonly IsNamingContainer: boolean;
  readonly RowType: DataControlRowType;
  readonly RowState: DataControlRowState;

  constructor(rowType: DataControlRowType, rowState: DataControlRowState) {
    super();
    this.IsNamingContainer = rowType === "Pager";
    this.RowType = rowType;
    this.RowState = rowState;
  }

  /** @internal */
  override get isBindingContainer(): boolean {
    return false;
  }

  protected override OnBubbleEvent(source: unknown, args: EventArgs): boolean {
    if (!(args instanceof CommandEventArgs)) return false;
    void this.RaiseBubbleEvent(this, new DataCommandEventArgs(source, args));
    return true;
  }
}

export class DetailsViewRow extends ItemViewRow {
  readonly RowIndex: Integer;

  constructor(rowIndex: number, rowType: DataControlRowType, rowState: DataControlRowState) {
    super(rowType, rowState);
    this.RowIndex = rowIndex;
  }
}

export type DetailsViewRowCollection = ReadOnlyCollection<DetailsViewRow>;

export class FormViewRow extends ItemViewRow {
  readonly ItemIndex: Integer;

  constructor(itemIndex: number, rowType: DataControlRowType, rowState: DataControlRowState) {
    super(rowType, rowState);
    this.ItemIndex = itemIndex;
  }

  /** @internal Writes what is in the cells, without their tags. */
  renderBare(writer: HtmlTextWriter): void {
    if (this.Visible) for (const cell of this.Cells) cell["RenderContents"](writer);
  }
}

export class ItemViewInsertEventArgs extends InsertEventArgs {
  readonly CommandArgument: unknown;

  constructor(commandArgument: unknown) {
    super();
    this.CommandArgument = commandArgument;
  }
}

export class ItemViewUpdateEventArgs extends UpdateEventArgs {
  readonly CommandArgument: unknown;

  constructor(commandArgument: unknown) {
    super();
    this.CommandArgument = commandArgument;
  }
}

export class ItemViewDeleteEventArgs extends DeleteEventArgs {
  readonly RowIndex: Integer;

  constructor(rowIndex: number) {
    super();
    this.RowIndex = rowIndex;
  }
}
