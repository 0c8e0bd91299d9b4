import { DataBinder } from "../../data-binding/data-binder.js";
import { isNavigateUIData } from "../../data-binding/hierarchy.js";
import { text } from "../../globalization/print.js";
import { StateManagedCollection } from "../../state/state-managed-collection.js";
import { stored } from "../../state/stored.js";
import type { Url } from "../../ui/values.js";
import { COMMON_FIELDS, NavigationItemBinding, readFields } from "../shared/item-binding.js";
import { MenuItem } from "./menu-item.js";

export class MenuItemBinding extends NavigationItemBinding {
  @stored(true) declare Enabled: boolean;
  @stored("") declare EnabledField: string;
  @stored("") declare PopOutImageUrl: Url;
  @stored("") declare PopOutImageUrlField: string;
  @stored(true) declare Selectable: boolean;
  @stored("") declare SelectableField: string;
  @stored("") declare SeparatorImageUrl: Url;
  @stored("") declare SeparatorImageUrlField: string;
}

export class MenuItemBindingCollection extends StateManagedCollection<MenuItemBinding> {
  protected override GetKnownTypes(): readonly (new () => MenuItemBinding)[] {
    return [MenuItemBinding];
  }
}

const FIELDS = [...COMMON_FIELDS, "PopOutImageUrl", "SeparatorImageUrl"] as const;

export function menuItemFor(data: unknown, binding: MenuItemBinding | undefined): MenuItem {
  if (binding !== undefined) {
    const values = readFields(binding, FIELDS, data);
    const item = Object.assign(new MenuItem(binding.TextField ? "" : text(data)), values);
    for (const name of ["Enabled", "Selectable"] as const)
      if (!(readBoolean(data, binding[`${name}Field`]) ?? binding[name])) item[name] = false;
    return item;
  }
  if (!isNavigateUIData(data)) return new MenuItem(text(data));
  const item = new MenuItem(data.Name, data.Value, null, data.NavigateUrl);
  if (data.Description) item.ToolTip = data.Description;
  if (!data.NavigateUrl) item.Selectable = false;
  return item;
}

function readBoolean(data: unknown, field: string): boolean | undefined {
  const value = field && DataBinder.GetPropertyValue(data, field, null).trim().toLowerCase();
  return value === "true" || value === "false" ? value === "true" : undefined;
}
