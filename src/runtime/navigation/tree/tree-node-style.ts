import { StateManagedCollection } from "../../state/state-managed-collection.js";
import { stored } from "../../state/stored.js";
import type { Unit, Url } from "../../ui/values.js";
import { PaddedStyle } from "../shared/css.js";

export class TreeNodeStyle extends PaddedStyle {
  /** The space above and below a node's children. */
  @stored("") declare ChildNodesPadding: Unit;
  @stored("") declare ImageUrl: Url;
  /** The space above and below a node. */
  @stored("") declare NodeSpacing: Unit;
}

export class TreeNodeStyleCollection extends StateManagedCollection<TreeNodeStyle> {
  protected override GetKnownTypes(): readonly (new () => TreeNodeStyle)[] {
    return [TreeNodeStyle];
  }
}
