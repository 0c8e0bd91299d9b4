import { BINDING } from "../../data-binding/base-data-bound-control.js";
import type { Rows } from "../../data-binding/rows.js";
import { stored } from "../../state/stored.js";
import { describe } from "../../ui/control-node.js";
import { event, EventArgs, raise, type EventHandler } from "../../ui/events.js";
import { steps, type Pending, type Steps } from "../../ui/steps.js";
import type { Integer } from "../../ui/values.js";
import { areSameKeys, keyArray, readKeys, type DataKey, type DataKeyArray } from "./data-key.js";
import { EditableDataControl } from "./editable-data-control.js";
import type { SortDirection } from "./enums.js";
import { EditEventArgs, SelectEventArgs, SortEventArgs } from "./event-args.js";
import { atLeast } from "./watched.js";

/** What GridView and ListView share: items that can be selected, edited and sorted. */
export abstract class MultiItemControl extends EditableDataControl {
  #suffixKeys: DataKeyArray | null = null;

  /** The selection follows the item's key through paging and sorting, rather than staying at its position. */
  @stored(false) declare EnablePersistedSelection: boolean;

  @event declare readonly SelectedIndexChanging: EventHandler<SelectEventArgs>;
  @event declare readonly SelectedIndexChanged: EventHandler<EventArgs>;
  @event declare readonly Sorting: EventHandler<SortEventArgs>;
  @event declare readonly Sorted: EventHandler<EventArgs>;

  /** The keys of the items on this page. */
  get DataKeys(): DataKeyArray {
    this[BINDING].expectItems();
    return this.dataKeys;
  }

  /** The fields whose values end the client IDs in an item, in place of its index. */
  get ClientIDRowSuffix(): string[] {
    return [...this.kept.suffixNames];
  }
  set ClientIDRowSuffix(value: string[] | null) {
    if (areSameKeys(value ?? [], this.kept.suffixNames)) return;
    this.kept.suffixes = [];
    this.change("suffixNames", [...(value ?? [])]);
  }

  get ClientIDRowSuffixDataKeys(): DataKeyArray {
    return (this.#suffixKeys ??= keyArray(this.kept.suffixNames, this.kept.suffixes));
  }

  /** -1 for none. */
  get EditIndex(): Integer {
    return this.kept.editIndex;
  }
  set EditIndex(value: Integer) {
    this.change("editIndex", atLeast(-1, value, "EditIndex"));
  }

  /** -1 for none. */
  get SelectedIndex(): Integer {
    return this.kept.selectedIndex;
  }
  set SelectedIndex(value: Integer) {
    const before = this.kept.selectedIndex;
    this.kept.selectedIndex = atLeast(-1, value, "SelectedIndex");
    if (this.EnablePersistedSelection) this.kept.selectedKey = this.kept.keys[value] ?? null;
    if (value !== before) this.showSelection();
  }

  get SelectedDataKey(): DataKey | null {
    this.#requireKeys("a selected key");
    return this.dataKeys[this.SelectedIndex] ?? null;
  }

  /**
   * With `EnablePersistedSelection`, the key of the selected item, whichever page that is on.
   * @codeOnly
   */
  get SelectedPersistedDataKey(): DataKey | null {
    const { keyNames, selectedKey } = this.kept;
    return selectedKey && keyArray(keyNames, [selectedKey])[0];
  }
  set SelectedPersistedDataKey(value: DataKey | null) {
    this.kept.selectedKey = value?.Values.Values ?? null;
  }

  get SelectedValue(): unknown {
    return this.SelectedDataKey?.Value ?? null;
  }

  get SortExpression(): string {
    return this.kept.sortExpression;
  }

  get SortDirection(): SortDirection {
    return this.kept.sortDirection;
  }

  Sort(sortExpression: string, sortDirection: SortDirection): Pending {
    return steps(this.sort(sortExpression, sortDirection));
  }

  /** @internal */
  protected abstract showSelection(): void;

  /** @internal Notes what depends on the items that are about to be bound. */
  protected noteItems(items: Rows): void {
    const { kept } = this;
    kept.suffixes = readKeys(items ?? [], kept.suffixNames);
    this.#suffixKeys = null;
    if (!this.EnablePersistedSelection) return;
    this.#requireKeys("EnablePersistedSelection");
    const key = (kept.selectedKey ??= kept.keys[kept.selectedIndex] ?? null);
    if (key !== null) kept.selectedIndex = kept.keys.findIndex((each) => areSameKeys(each, key));
  }

  #requireKeys(purpose: string): void {
    if (this.kept.keyNames.length === 0) throw new Error(`${describe(this)} needs DataKeyNames for ${purpose}.`);
  }

  /** @internal */
  protected *select(index: number): Steps {
    const e = new SelectEventArgs(index);
    yield this.OnSelectedIndexChanging(e);
    if (e.Cancel) return;
    this.SelectedIndex = e.NewSelectedIndex;
    yield this.OnSelectedIndexChanged(EventArgs.Empty);
  }

  /** @internal */
  protected *edit(index: number, announce: (e: EditEventArgs) => Pending): Steps {
    const e = new EditEventArgs(index);
    yield announce(e);
    if (e.Cancel) return;
    this.kept.editIndex = atLeast(-1, e.NewEditIndex, "NewEditIndex");
    this.RequiresDataBinding = true;
  }

  /** @internal */
  protected endEdit(): void {
    if (this.IsDataBindingAutomatic) this.kept.editIndex = -1;
    this.RequiresDataBinding = true;
  }

  /** @internal With no direction, sorting by the same expression again turns the order round. */
  protected *sort(expression: string, direction?: SortDirection): Steps {
    const turnsRound = expression === this.SortExpression && this.SortDirection === "Ascending";
    const e = new SortEventArgs(expression, direction ?? (turnsRound ? "Descending" : "Ascending"));
    yield this.OnSorting(e);
    if (e.Cancel) return;
    if (this.IsDataBindingAutomatic) {
      const order = { sortExpression: e.SortExpression, sortDirection: e.SortDirection };
      Object.assign(this.kept, order, { keys: [], editIndex: -1, pageIndex: 0, startRow: 0 });
    }
    yield this.OnSorted(EventArgs.Empty);
    this.RequiresDataBinding = true;
  }

  protected OnSelectedIndexChanging(e: SelectEventArgs): Pending {
    return raise(this, "SelectedIndexChanging", e);
  }

  protected OnSelectedIndexChanged(e: EventArgs): Pending {
    return raise(this, "SelectedIndexChanged", e);
  }

  protected OnSorting(e: SortEventArgs): Pending {
    return this.demand("Sorting", e);
  }

  protected OnSorted(e: EventArgs): Pending {
    return raise(this, "Sorted", e);
  }
}
