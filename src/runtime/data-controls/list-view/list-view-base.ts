import { stored } from "../../state/stored.js";
import type { IBindableTemplate, ITemplate } from "../../ui/contracts.js";
import { describe } from "../../ui/control-node.js";
import { event, raise, type EventArgs, type EventHandler } from "../../ui/events.js";
import type { Pending } from "../../ui/steps.js";
import { enumeration, type Integer } from "../../ui/values.js";
import type { PageEventArgs, PagePropertiesChangingEventArgs } from "../data-pager/pageable.js";
import type {
  DeletedEventArgs,
  EditEventArgs,
  InsertedEventArgs,
  SelectEventArgs,
  UpdatedEventArgs,
} from "../shared/event-args.js";
import { MultiItemControl } from "../shared/multi-item-control.js";
import { watched } from "../shared/watched.js";
import type { ListView } from "./list-view.js";
import type {
  ListViewCancelEventArgs,
  ListViewCommandEventArgs,
  ListViewDataItem,
  ListViewDeleteEventArgs,
  ListViewInsertEventArgs,
  ListViewItem,
  ListViewItemEventArgs,
  ListViewUpdateEventArgs,
} from "./list-view-item.js";

export const InsertItemPosition = enumeration("None", "FirstItem", "LastItem");
export type InsertItemPosition = keyof typeof InsertItemPosition;

type DataTemplate = IBindableTemplate<ListViewDataItem> | ITemplate<ListViewDataItem> | null;

/** The templates, settings and events of a ListView. */
export abstract class ListViewBase extends MultiItemControl {
  LayoutTemplate: ITemplate<ListView> | null = null;
  GroupTemplate: ITemplate | null = null;
  GroupSeparatorTemplate: ITemplate | null = null;
  ItemTemplate: DataTemplate = null;
  AlternatingItemTemplate: DataTemplate = null;
  SelectedItemTemplate: DataTemplate = null;
  EditItemTemplate: DataTemplate = null;
  InsertItemTemplate: IBindableTemplate<ListViewItem> | ITemplate<ListViewItem> | null = null;
  ItemSeparatorTemplate: ITemplate | null = null;
  /** Fills up the last group. */
  EmptyItemTemplate: ITemplate<ListViewItem> | null = null;
  /** Takes the place of the layout when there are no items. */
  EmptyDataTemplate: ITemplate<ListViewItem> | null = null;

  @stored(true) declare ConvertEmptyStringToNull: boolean;
  @watched(1, 1) declare GroupItemCount: Integer;
  @stored("groupPlaceholder") declare GroupPlaceholderID: string;
  @watched("None") declare InsertItemPosition: InsertItemPosition;
  @stored("itemPlaceholder") declare ItemPlaceholderID: string;

  /** @unsupported A ListView has no element of its own. Set this in its LayoutTemplate. */
  declare AccessKey: never;
  /** @unsupported A ListView has no element of its own. Set this in its LayoutTemplate. */
  declare BackColor: never;
  /** @unsupported A ListView has no element of its own. Set this in its LayoutTemplate. */
  declare BorderColor: never;
  /** @unsupported A ListView has no element of its own. Set this in its LayoutTemplate. */
  declare BorderStyle: never;
  /** @unsupported A ListView has no element of its own. Set this in its LayoutTemplate. */
  declare BorderWidth: never;
  /** @unsupported A ListView has no element of its own. Set this in its LayoutTemplate. */
  declare CssClass: never;
  /** @unsupported A ListView has no element of its own. Set this in its LayoutTemplate. */
  declare ForeColor: never;
  /** @unsupported A ListView has no element of its own. Set this in its LayoutTemplate. */
  declare Height: never;
  /** @unsupported A ListView has no element of its own. Set this in its LayoutTemplate. */
  declare TabIndex: never;
  /** @unsupported A ListView has no element of its own. Set this in its LayoutTemplate. */
  declare ToolTip: never;
  /** @unsupported A ListView has no element of its own. Set this in its LayoutTemplate. */
  declare Width: never;
  /** @unsupported A ListView has no element of its own. Set this in its LayoutTemplate. */
  override get Font(): never {
    throw new Error(`${describe(this)} has no element of its own, and so no Font.`);
  }

  @event declare readonly LayoutCreated: EventHandler<EventArgs>;
  @event declare readonly ItemCreated: EventHandler<ListViewItemEventArgs>;
  @event declare readonly ItemDataBound: EventHandler<ListViewItemEventArgs>;
  @event declare readonly ItemCommand: EventHandler<ListViewCommandEventArgs>;
  @event declare readonly ItemEditing: EventHandler<EditEventArgs>;
  @event declare readonly ItemCanceling: EventHandler<ListViewCancelEventArgs>;
  @event declare readonly ItemInserting: EventHandler<ListViewInsertEventArgs>;
  @event declare readonly ItemInserted: EventHandler<InsertedEventArgs>;
  @event declare readonly ItemUpdating: EventHandler<ListViewUpdateEventArgs>;
  @event declare readonly ItemUpdated: EventHandler<UpdatedEventArgs>;
  @event declare readonly ItemDeleting: EventHandler<ListViewDeleteEventArgs>;
  @event declare readonly ItemDeleted: EventHandler<DeletedEventArgs>;
  @event declare readonly PagePropertiesChanging: EventHandler<PagePropertiesChangingEventArgs>;
  @event declare readonly PagePropertiesChanged: EventHandler<EventArgs>;
  @event declare readonly TotalRowCountAvailable: EventHandler<PageEventArgs>;

  protected override OnSelectedIndexChanging(e: SelectEventArgs): Pending {
    return this.demand("SelectedIndexChanging", e);
  }

  protected OnLayoutCreated(e: EventArgs): Pending {
    return raise(this, "LayoutCreated", e);
  }

  protected OnItemCreated(e: ListViewItemEventArgs): Pending {
    return raise(this, "ItemCreated", e);
  }

  protected OnItemDataBound(e: ListViewItemEventArgs): Pending {
    return raise(this, "ItemDataBound", e);
  }

  protected OnItemCommand(e: ListViewCommandEventArgs): Pending {
    return raise(this, "ItemCommand", e);
  }

  protected OnItemEditing(e: EditEventArgs): Pending {
    return this.demand("ItemEditing", e);
  }

  protected OnItemCanceling(e: ListViewCancelEventArgs): Pending {
    return this.demand("ItemCanceling", e);
  }

  protected OnItemInserting(e: ListViewInsertEventArgs): Pending {
    return this.demand("ItemInserting", e);
  }

  protected OnItemInserted(e: InsertedEventArgs): Pending {
    return raise(this, "ItemInserted", e);
  }

  protected OnItemUpdating(e: ListViewUpdateEventArgs): Pending {
    return this.demand("ItemUpdating", e);
  }

  protected OnItemUpdated(e: UpdatedEventArgs): Pending {
    return raise(this, "ItemUpdated", e);
  }

  protected OnItemDeleting(e: ListViewDeleteEventArgs): Pending {
    return this.demand("ItemDeleting", e);
  }

  protected OnItemDeleted(e: DeletedEventArgs): Pending {
    return raise(this, "ItemDeleted", e);
  }

  protected OnPagePropertiesChanging(e: PagePropertiesChangingEventArgs): Pending {
    return raise(this, "PagePropertiesChanging", e);
  }

  protected OnPagePropertiesChanged(e: EventArgs): Pending {
    return raise(this, "PagePropertiesChanged", e);
  }

  protected OnTotalRowCountAvailable(e: PageEventArgs): Pending {
    return raise(this, "TotalRowCountAvailable", e);
  }
}
