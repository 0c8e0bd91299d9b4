import { StateManagedCollection } from "../../state/state-managed-collection.js";
import { stored } from "../../state/stored.js";
import type { Unit } from "../../ui/values.js";
import { PaddedStyle } from "../shared/css.js";

export class MenuItemStyle extends PaddedStyle {
  /** The space around an item, in Table rendering. */
  @stored("") declare ItemSpacing: Unit;
}

/** The style of a whole level. Its items take their font and color from their own styles. */
export class SubMenuStyle extends PaddedStyle {}

export class MenuItemStyleCollection extends StateManagedCollection<MenuItemStyle> {
  protected override GetKnownTypes(): readonly (new () => MenuItemStyle)[] {
    return [MenuItemStyle];
  }
}

export class SubMenuStyleCollection extends StateManagedCollection<SubMenuStyle> {
  protected override GetKnownTypes(): readonly (new () => SubMenuStyle)[] {
    return [SubMenuStyle];
  }
}
