// What a DataPager and the control that it pages know of each other.
import { EventArgs, type EventHandler } from "../../ui/events.js";
import type { Pending } from "../../ui/steps.js";
import type { Integer } from "../../ui/values.js";

export interface IPageableItemContainer {
  readonly StartRowIndex: number;
  readonly MaximumRows: number;
  /** Raised each time the control has been bound. */
  readonly TotalRowCountAvailable: EventHandler<PageEventArgs>;
  SetPageProperties(startRowIndex: number, maximumRows: number, databind: boolean): Pending;
}

export function isPageable(control: unknown): control is IPageableItemContainer {
  return control != null && "TotalRowCountAvailable" in Object(control);
}

export class PagePropertiesChangingEventArgs extends EventArgs {
  readonly StartRowIndex: Integer;
  readonly MaximumRows: Integer;

  constructor(startRowIndex: number, maximumRows: number) {
    super();
    this.StartRowIndex = startRowIndex;
    this.MaximumRows = maximumRows;
  }
}

export class PageEventArgs extends PagePropertiesChangingEventArgs {
  readonly TotalRowCount: Integer;

  constructor(startRowIndex: number, maximumRows: number, totalRowCount: number) {
    super(startRowIndex, maximumRows);
    this.TotalRowCount = totalRowCount;
  }
}
