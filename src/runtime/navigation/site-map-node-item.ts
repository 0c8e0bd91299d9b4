import { WebControl } from "../controls/web-control.js";
import type { SiteMapNode } from "../data-sources/site-map/site-map-node.js";
import type { IDataItemContainer } from "../ui/contracts.js";
import { EventArgs } from "../ui/events.js";
import { enumeration, type Integer } from "../ui/values.js";

export const SiteMapNodeItemType = enumeration("Root", "Parent", "Current", "PathSeparator");
export type SiteMapNodeItemType = keyof typeof SiteMapNodeItemType;

/** One node or separator of a SiteMapPath. */
export class SiteMapNodeItem extends WebControl implements IDataItemContainer {
  override readonly IsNamingContainer = true;
  readonly ItemIndex: Integer;
  readonly ItemType: SiteMapNodeItemType;
  /** Null in a separator. */
  SiteMapNode: SiteMapNode | null = null;

  constructor(itemIndex: number, itemType: SiteMapNodeItemType) {
    super();
    this.ItemIndex = itemIndex;
    this.ItemType = itemType;
  }

  get DataItem(): unknown {
    return this.SiteMapNode;
  }

  get DataItemIndex(): Integer {
    return this.ItemIndex;
  }

  get DisplayIndex(): Integer {
    return this.ItemIndex;
  }
}

export class SiteMapNodeItemEventArgs extends EventArgs {
  readonly Item: SiteMapNodeItem;

  constructor(item: SiteMapNodeItem) {
    super();
    this.Item = item;
  }
}
