import { existingPart, part, stored } from "../../state/stored.js";
import { CommandEventArgs } from "../../ui/events.js";
import type { Url } from "../../ui/values.js";
import { NavigationItem } from "../shared/item.js";
import { NavigationItemCollection } from "../shared/item-collection.js";

/** @defaultProperty ChildItems */
export class MenuItem extends NavigationItem<MenuItem> {
  /** False disables the items below it too. */
  @stored(true) declare Enabled: boolean;
  /** In Table rendering, the image that shows that the item has a pop-out. */
  @stored("") declare PopOutImageUrl: Url;
  /** False makes the item a heading, which only opens its pop-out. */
  @stored(true) declare Selectable: boolean;
  /** An image to put after the item. */
  @stored("") declare SeparatorImageUrl: Url;

  @part((item: MenuItem) => new MenuItemCollection(item)) declare readonly ChildItems: MenuItemCollection;

  /** @internal */
  override get childArray(): MenuItem[] {
    return existingPart(this, "ChildItems")?.ToArray() ?? [];
  }

  /** @internal Neither the item nor any above it is disabled. */
  get isEnabled(): boolean {
    return this.Enabled && (this.Parent?.isEnabled ?? true);
  }

  /** @internal */
  get canBeSelected(): boolean {
    return this.Selectable && this.isEnabled;
  }

  /** @internal */
  protected override checkSelectable(): void {
    if (this.ownerControl !== null && !this.Selected && !this.canBeSelected)
      throw new Error(`The menu item '${this.Text}' cannot be selected, because it is disabled or not Selectable.`);
  }
}

export class MenuItemCollection extends NavigationItemCollection<MenuItem> {
  protected override GetKnownTypes(): readonly (new () => MenuItem)[] {
    return [MenuItem];
  }
}

export class MenuEventArgs extends CommandEventArgs {
  readonly Item: MenuItem;
  /** The button in a template that raised the command, or null. */
  readonly CommandSource: unknown;

  constructor(
    item: MenuItem,
    commandSource: unknown = null,
    originalArgs: CommandEventArgs = new CommandEventArgs(""),
  ) {
    super(originalArgs);
    this.Item = item;
    this.CommandSource = commandSource;
  }
}
