// The arguments of events that several controls have. index.ts exports each under the names that ASP.NET gives it.
import { CancelEventArgs, CommandEventArgs, EventArgs } from "../../ui/events.js";
import { OrderedDictionary } from "../../ui/ordered-dictionary.js";
import type { Integer } from "../../ui/values.js";
import type { DataBoundControlMode, SortDirection } from "./enums.js";

export class DataCommandEventArgs extends CommandEventArgs {
  /** The button that was pressed, or the control itself for a field's button that posts to it. */
  readonly CommandSource: unknown;
  /** Set it to keep the control from carrying out the command. */
  Handled = false;

  constructor(commandSource: unknown, original: CommandEventArgs) {
    super(original);
    this.CommandSource = commandSource;
  }
}

export class PageChangingEventArgs extends CancelEventArgs {
  NewPageIndex: Integer;

  constructor(newPageIndex: number) {
    super();
    this.NewPageIndex = newPageIndex;
  }
}

export class SortEventArgs extends CancelEventArgs {
  SortExpression: string;
  SortDirection: SortDirection;

  constructor(sortExpression: string, sortDirection: SortDirection) {
    super();
    this.SortExpression = sortExpression;
    this.SortDirection = sortDirection;
  }
}

export class SelectEventArgs extends CancelEventArgs {
  NewSelectedIndex: Integer;

  constructor(newSelectedIndex: number) {
    super();
    this.NewSelectedIndex = newSelectedIndex;
  }
}

export class EditEventArgs extends CancelEventArgs {
  NewEditIndex: Integer;

  constructor(newEditIndex: number) {
    super();
    this.NewEditIndex = newEditIndex;
  }
}

export class ModeEventArgs extends CancelEventArgs {
  NewMode: DataBoundControlMode;
  readonly CancelingEdit: boolean;

  constructor(mode: DataBoundControlMode, cancelingEdit: boolean) {
    super();
    this.NewMode = mode;
    this.CancelingEdit = cancelingEdit;
  }
}

export class InsertEventArgs extends CancelEventArgs {
  readonly Values: OrderedDictionary = new OrderedDictionary();
}

export class UpdateEventArgs extends CancelEventArgs {
  readonly Keys: OrderedDictionary = new OrderedDictionary();
  readonly NewValues: OrderedDictionary = new OrderedDictionary();
  /** What was shown when editing began. Empty unless the control binds itself. */
  readonly OldValues: OrderedDictionary = new OrderedDictionary();
}

export class DeleteEventArgs extends CancelEventArgs {
  readonly Keys: OrderedDictionary = new OrderedDictionary();
  /** The item's other values, as they are shown. */
  readonly Values: OrderedDictionary = new OrderedDictionary();
}

/** How an insert, update or delete went. */
export class OutcomeEventArgs extends EventArgs {
  readonly AffectedRows: Integer;
  readonly Exception: Error | null;
  /** Set it to keep `Exception` from failing the page. */
  ExceptionHandled = false;

  constructor(affectedRows: number, exception: Error | null) {
    super();
    this.AffectedRows = affectedRows;
    this.Exception = exception;
  }
}

export class InsertedEventArgs extends OutcomeEventArgs {
  readonly Values: OrderedDictionary;
  KeepInInsertMode = false;

  constructor(affectedRows: number, exception: Error | null, request: InsertEventArgs = new InsertEventArgs()) {
    super(affectedRows, exception);
    this.Values = request.Values;
  }
}

export class UpdatedEventArgs extends OutcomeEventArgs {
  readonly Keys: OrderedDictionary;
  readonly NewValues: OrderedDictionary;
  readonly OldValues: OrderedDictionary;
  KeepInEditMode = false;

  constructor(affectedRows: number, exception: Error | null, request: UpdateEventArgs = new UpdateEventArgs()) {
    super(affectedRows, exception);
    this.Keys = request.Keys;
    this.NewValues = request.NewValues;
    this.OldValues = request.OldValues;
  }
}

export class DeletedEventArgs extends OutcomeEventArgs {
  readonly Keys: OrderedDictionary;
  readonly Values: OrderedDictionary;

  constructor(affectedRows: number, exception: Error | null, request: DeleteEventArgs = new DeleteEventArgs()) {
    super(affectedRows, exception);
    this.Keys = request.Keys;
    this.Values = request.Values;
  }
}
