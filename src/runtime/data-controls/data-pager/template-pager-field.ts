import type { ITemplate } from "../../ui/contracts.js";
import { describe } from "../../ui/control-node.js";
import { CommandEventArgs, event, hasHandlers, raise, type EventHandler } from "../../ui/events.js";
import { inOrder, type Pending } from "../../ui/steps.js";
import type { Integer } from "../../ui/values.js";
import type { DataPager } from "./data-pager.js";
import { DataPagerField, type DataPagerFieldCommandEventArgs, type DataPagerFieldItem } from "./data-pager-field.js";

export class DataPagerCommandEventArgs extends CommandEventArgs {
  readonly PagerField: DataPagerField;
  readonly TotalRowCount: Integer;
  readonly Item: DataPagerFieldItem;
  /** Set it to move to another page. */
  NewStartRowIndex: Integer = -1;
  /** -1 keeps the size of the page. */
  NewMaximumRows: Integer = -1;

  constructor(field: DataPagerField, totalRowCount: number, original: CommandEventArgs, item: DataPagerFieldItem) {
    super(original);
    this.PagerField = field;
    this.TotalRowCount = totalRowCount;
    this.Item = item;
  }
}

export class TemplatePagerField extends DataPagerField {
  PagerTemplate: ITemplate<DataPager> | null = null;

  @event declare readonly PagerCommand: EventHandler<DataPagerCommandEventArgs>;

  override CreateDataPagers(container: DataPagerFieldItem): void {
    this.PagerTemplate?.InstantiateIn(container);
  }

  override HandleEvent(command: DataPagerFieldCommandEventArgs): Pending {
    const pager = this.DataPager;
    const e = new DataPagerCommandEventArgs(this, pager.TotalRowCount, command, command.Item);
    const size = (): number => (e.NewMaximumRows === -1 ? pager.PageSize : e.NewMaximumRows);
    return inOrder(
      () => this.OnPagerCommand(e),
      () => e.NewStartRowIndex !== -1 && pager.SetPageProperties(e.NewStartRowIndex, size(), true),
    );
  }

  protected OnPagerCommand(e: DataPagerCommandEventArgs): Pending {
    if (hasHandlers(this, "PagerCommand")) return raise(this, "PagerCommand", e);
    throw new Error(
      `${describe(this.DataPager)} has a TemplatePagerField with a button and no OnPagerCommand handler.`,
    );
  }
}
