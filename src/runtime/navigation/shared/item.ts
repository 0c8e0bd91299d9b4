import { StateManager, stored } from "../../state/stored.js";
import type { Url } from "../../ui/values.js";
import type { NavigationItemCollection } from "./item-collection.js";
import type { NavigationControl } from "./navigation-control.js";

/** What a MenuItem and a TreeNode have in common. `Text` and `Value` stand in for each other when one is not set. */
export abstract class NavigationItem<Item extends NavigationItem<Item>> extends StateManager {
  @stored("") declare ImageUrl: Url;
  /** Without it, a click posts back. */
  @stored("") declare NavigateUrl: Url;
  @stored("") declare Target: string;
  @stored("") declare ToolTip: string;

  @stored(false) declare readonly DataBound: boolean;
  /** The `Path` of the data that the item was made from. */
  @stored("") declare readonly DataPath: string;
  /** Null except while the item's DataBound event is raised. */
  readonly DataItem: unknown = null;

  /** @internal The collection that gives the item its place. */
  siblings: NavigationItemCollection<Item> | null = null;

  constructor(
    text: string | null = null,
    value: string | null = null,
    imageUrl: string | null = null,
    navigateUrl: string | null = null,
    target: string | null = null,
  ) {
    super();
    if (text !== null) this.Text = text;
    if (value !== null) this.Value = value;
    if (imageUrl) this.ImageUrl = imageUrl;
    if (navigateUrl) this.NavigateUrl = navigateUrl;
    if (target) this.Target = target;
  }

  /** HTML, as in a Label. */
  get Text(): string {
    return String(this.ViewState.Get("Text") ?? this.ViewState.Get("Value") ?? "");
  }
  set Text(value: string) {
    this.ViewState.Set("Text", value);
  }

  get Value(): string {
    return String(this.ViewState.Get("Value") ?? this.Text);
  }
  set Value(value: string) {
    this.ViewState.Set("Value", value);
  }

  /** Selecting an item ends the selection of any other. */
  get Selected(): boolean {
    return this.ViewState.Get<boolean>("Selected") ?? false;
  }
  set Selected(value: boolean) {
    if (value) this.checkSelectable();
    this.ViewState.Set("Selected", value);
    this.#reportSelection();
  }

  get Parent(): Item | null {
    return this.siblings?.parent ?? null;
  }

  /** 0 at the top. */
  get Depth(): number {
    const parent = this.Parent;
    return parent === null ? (this.siblings?.valuesAbove.length ?? 0) : parent.Depth + 1;
  }

  /** The values from the top down to this item, with the control's `PathSeparator` between them. */
  get ValuePath(): string {
    return this.siblings === null ? "" : this.pathValues.join(this.ownerControl?.PathSeparator ?? "/");
  }

  override LoadViewState(state: unknown): void {
    super.LoadViewState(state);
    this.#reportSelection();
  }

  /** @internal */
  get ownerControl(): NavigationControl<Item> | null {
    return this.Parent?.ownerControl ?? this.siblings?.control ?? null;
  }

  /** @internal */
  get pathValues(): string[] {
    return [...(this.Parent?.pathValues ?? this.siblings?.valuesAbove ?? []), this.Value];
  }

  /** @internal The children, read without making a collection for a leaf. */
  abstract get childArray(): Item[];

  /** @internal Called when the item, or one that it is in, has been added to a control. */
  onAttached(): void {
    this.#reportSelection();
  }

  /** @internal */
  protected checkSelectable(): void {}

  #reportSelection(): void {
    this.ownerControl?.noteSelection(this as NavigationItem<Item> as Item);
  }
}

/** The items and all below them, each before its children. */
export function flatten<Item extends NavigationItem<Item>>(items: Iterable<Item>, into: Item[] = []): Item[] {
  for (const item of items) {
    into.push(item);
    flatten(item.childArray, into);
  }
  return into;
}
