import { HierarchicalDataBoundControl } from "../../data-binding/hierarchical-data-bound-control.js";
import type { IHierarchyData } from "../../data-binding/hierarchy.js";
import { SiteMapDataSource } from "../../data-sources/site-map/site-map-data-source.js";
import type { Attributes } from "../../rendering/elements.js";
import { isSet, stored } from "../../state/stored.js";
import { resultOf, type Steps } from "../../ui/steps.js";
import type { NavigationItem } from "./item.js";

/**
 * What Menu and TreeView have in common.
 * @needsForm
 */
export abstract class NavigationControl<Item extends NavigationItem<Item>> extends HierarchicalDataBoundControl {
  /** What stands between the values in an item's `ValuePath`. */
  @stored("/") declare PathSeparator: string;
  /** The window or frame for the items that name none. */
  @stored("") declare Target: string;

  #selected: Item | null = null;

  get SelectedValue(): string {
    return this.selection?.Value ?? "";
  }

  /** @internal */
  get selection(): Item | null {
    return this.#selected?.ownerControl === this ? this.#selected : null;
  }

  /** @internal Called when an item may have become, or ceased to be, the selected one. */
  noteSelection(item: Item): void {
    const previous = this.selection;
    if (item === previous) this.#selected = item.Selected ? item : null;
    else if (item.Selected) {
      this.#selected = item;
      if (previous !== null) previous.Selected = false;
    }
  }

  /** @internal */
  get hasDataSource(): boolean {
    return this.IsBoundUsingDataSourceID || this.DataSource !== null;
  }

  /** @internal The data below `path`, and a test for the site map's node for this page. */
  *selectLevel(path: string): Steps<[Iterable<IHierarchyData>, isCurrent: (data: IHierarchyData) => boolean]> {
    const level = yield* resultOf(this.GetData(path).Select());
    const source = this.IsBoundUsingDataSourceID ? this.GetDataSource() : null;
    const current = source instanceof SiteMapDataSource ? source.Provider.CurrentNode?.Path : undefined;
    return [level ?? [], (data) => data.Path === current];
  }

  /** @internal The attributes of a link to the item's `NavigateUrl`. */
  linkTo(item: Item): Attributes {
    const target = isSet(item, "Target") ? item.Target : this.Target;
    return { href: this.ResolveClientUrl(item.NavigateUrl), target: target || undefined };
  }
}

export function atLeast(minimum: number, name: string, value: number): number {
  if (Number.isInteger(value) && value >= minimum) return value;
  throw new RangeError(`${name} must be a whole number of ${minimum} or more, not ${value}.`);
}
