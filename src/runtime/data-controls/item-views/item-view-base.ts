import { styled } from "../../controls/web-control.js";
import type { GridLines, HorizontalAlign, TableCaptionAlign } from "../../rendering/style-enums.js";
import type { TableItemStyle } from "../../rendering/table-styles.js";
import { part, stored } from "../../state/stored.js";
import { event, raise, type EventArgs, type EventHandler } from "../../ui/events.js";
import type { Pending } from "../../ui/steps.js";
import type { Integer, Url } from "../../ui/values.js";
import { EditableDataControl } from "../shared/editable-data-control.js";
import type { DataBoundControlMode } from "../shared/enums.js";
import type {
  DataCommandEventArgs,
  DeletedEventArgs,
  InsertedEventArgs,
  ModeEventArgs,
  PageChangingEventArgs,
  UpdatedEventArgs,
} from "../shared/event-args.js";
import { PagerSettings } from "../shared/pager-settings.js";
import { itemStyle } from "../shared/styles.js";
import { watched, watchedBy, type Watcher } from "../shared/watched.js";
import type { ItemViewDeleteEventArgs, ItemViewInsertEventArgs, ItemViewUpdateEventArgs } from "./item-view-row.js";

/** The settings, styles and events that DetailsView and FormView share. */
export abstract class ItemViewBase extends EditableDataControl {
  /** The mode in which the view begins, and to which it returns after an update, an insert or a cancel. */
  @stored("ReadOnly") declare DefaultMode: DataBoundControlMode;
  @watched(false) declare AllowPaging: boolean;
  @part((view: Watcher) => watchedBy(view, new PagerSettings())) declare readonly PagerSettings: PagerSettings;

  @stored("") declare Caption: string;
  @stored("NotSet") declare CaptionAlign: TableCaptionAlign;
  @stored("") declare EmptyDataText: string;
  @stored("") declare FooterText: string;
  @stored("") declare HeaderText: string;

  @styled declare BackImageUrl: Url;
  @styled declare CellPadding: Integer;
  @styled declare CellSpacing: Integer;
  @styled declare GridLines: GridLines;
  @styled declare HorizontalAlign: HorizontalAlign;

  @itemStyle declare readonly EditRowStyle: TableItemStyle;
  @itemStyle declare readonly EmptyDataRowStyle: TableItemStyle;
  @itemStyle declare readonly FooterStyle: TableItemStyle;
  @itemStyle declare readonly HeaderStyle: TableItemStyle;
  @itemStyle declare readonly InsertRowStyle: TableItemStyle;
  @itemStyle declare readonly PagerStyle: TableItemStyle;
  @itemStyle declare readonly RowStyle: TableItemStyle;

  @event declare readonly ItemCreated: EventHandler<EventArgs>;
  @event declare readonly ItemCommand: EventHandler<DataCommandEventArgs>;
  @event declare readonly ItemInserting: EventHandler<ItemViewInsertEventArgs>;
  @event declare readonly ItemInserted: EventHandler<InsertedEventArgs>;
  @event declare readonly ItemUpdating: EventHandler<ItemViewUpdateEventArgs>;
  @event declare readonly ItemUpdated: EventHandler<UpdatedEventArgs>;
  @event declare readonly ItemDeleting: EventHandler<ItemViewDeleteEventArgs>;
  @event declare readonly ItemDeleted: EventHandler<DeletedEventArgs>;
  @event declare readonly ModeChanging: EventHandler<ModeEventArgs>;
  @event declare readonly ModeChanged: EventHandler<EventArgs>;
  @event declare readonly PageIndexChanging: EventHandler<PageChangingEventArgs>;
  @event declare readonly PageIndexChanged: EventHandler<EventArgs>;

  protected OnItemCreated(e: EventArgs): Pending {
    return raise(this, "ItemCreated", e);
  }

  protected OnItemCommand(e: DataCommandEventArgs): Pending {
    return raise(this, "ItemCommand", e);
  }

  protected OnItemInserting(e: ItemViewInsertEventArgs): Pending {
    return this.demand("ItemInserting", e);
  }

  protected OnItemInserted(e: InsertedEventArgs): Pending {
    return raise(this, "ItemInserted", e);
  }

  protected OnItemUpdating(e: ItemViewUpdateEventArgs): Pending {
    return this.demand("ItemUpdating", e);
  }

  protected OnItemUpdated(e: UpdatedEventArgs): Pending {
    return raise(this, "ItemUpdated", e);
  }

  protected OnItemDeleting(e: ItemViewDeleteEventArgs): Pending {
    return this.demand("ItemDeleting", e);
  }

  protected OnItemDeleted(e: DeletedEventArgs): Pending {
    return raise(this, "ItemDeleted", e);
  }

  protected OnModeChanging(e: ModeEventArgs): Pending {
    return this.demand("ModeChanging", e);
  }

  protected OnModeChanged(e: EventArgs): Pending {
    return raise(this, "ModeChanged", e);
  }

  protected OnPageIndexChanging(e: PageChangingEventArgs): Pending {
    return this.demand("PageIndexChanging", e);
  }

  protected OnPageIndexChanged(e: EventArgs): Pending {
    return raise(this, "PageIndexChanged", e);
  }
}
