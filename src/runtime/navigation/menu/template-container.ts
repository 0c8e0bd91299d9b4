import type { IDataItemContainer } from "../../ui/contracts.js";
import { Control } from "../../ui/control.js";
import { CommandEventArgs, type EventArgs } from "../../ui/events.js";
import type { Integer } from "../../ui/values.js";
import { MenuEventArgs, type MenuItem } from "./menu-item.js";

/** Holds a template's controls for one item. `Eval` reads the MenuItem, not the data that it was made from. */
export class MenuItemTemplateContainer extends Control implements IDataItemContainer {
  override readonly IsNamingContainer = true;
  readonly ItemIndex: Integer;
  DataItem: MenuItem;

  constructor(itemIndex: number, dataItem: MenuItem) {
    super();
    this.ItemIndex = itemIndex;
    this.DataItem = dataItem;
  }

  get DataItemIndex(): Integer {
    return this.ItemIndex;
  }

  get DisplayIndex(): Integer {
    return this.ItemIndex;
  }

  protected override OnBubbleEvent(source: unknown, e: EventArgs): boolean {
    if (!(e instanceof CommandEventArgs)) return false;
    void this.RaiseBubbleEvent(this, e instanceof MenuEventArgs ? e : new MenuEventArgs(this.DataItem, source, e));
    return true;
  }
}
