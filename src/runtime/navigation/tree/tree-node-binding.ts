import { StateManagedCollection } from "../../state/state-managed-collection.js";
import { stored } from "../../state/stored.js";
import { NavigationItemBinding } from "../shared/item-binding.js";
import type { TreeNodeSelectAction } from "./enums.js";

export class TreeNodeBinding extends NavigationItemBinding {
  @stored("") declare ImageToolTip: string;
  @stored("") declare ImageToolTipField: string;
  @stored(false) declare PopulateOnDemand: boolean;
  @stored("Select") declare SelectAction: TreeNodeSelectAction;
  @stored(null) declare ShowCheckBox: boolean | null;
}

export class TreeNodeBindingCollection extends StateManagedCollection<TreeNodeBinding> {
  protected override GetKnownTypes(): readonly (new () => TreeNodeBinding)[] {
    return [TreeNodeBinding];
  }
}
