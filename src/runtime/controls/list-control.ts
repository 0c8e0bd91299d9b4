import { BINDING } from "../data-binding/base-data-bound-control.js";
import { DataBoundControl } from "../data-binding/data-bound-control.js";
import { warnOfEarlyUse } from "../data-binding/too-early.js";
import type { HtmlTextWriterTag } from "../rendering/html-names.js";
import type { HtmlTextWriter } from "../rendering/html-text-writer.js";
import { part, stored } from "../state/stored.js";
import type { ITextControl } from "../ui/contracts.js";
import { describe } from "../ui/control-node.js";
import { event, EventArgs, raise, type EventHandler } from "../ui/events.js";
import { inOrder, isPromise, type Pending } from "../ui/steps.js";
import type { Integer } from "../ui/values.js";
import { ListItemCollection, type ListItem } from "./list-item.js";
import { itemFor, renderOption, select, selectedIndices } from "./list-items.js";
import { addInheritedDisabled, autoPostBackScript, offer, raiseChanged, verifyInForm } from "./posting.js";

const SELECTION = "!selection";

/**
 * The base of the lists. By itself it renders a `<select>`.
 * @defaultProperty Items
 */
export abstract class ListControl extends DataBoundControl implements ITextControl {
  @part(() => new ListItemCollection()) declare readonly Items: ListItemCollection;
  /**
   * Binding adds to the items, in place of replacing them.
   * @notThemeable
   */
  @stored(false) declare AppendDataBoundItems: boolean;
  /** @notThemeable */
  @stored(false) declare AutoPostBack: boolean;
  /** @notThemeable */
  @stored(false) declare CausesValidation: boolean;
  /** @notThemeable */
  @stored("") declare DataTextField: string;
  /** @notThemeable */
  @stored("") declare DataTextFormatString: string;
  /** @notThemeable */
  @stored("") declare DataValueField: string;
  /** @notThemeable */
  @stored("") declare ValidationGroup: string;

  @event declare readonly SelectedIndexChanged: EventHandler<EventArgs>;
  @event declare readonly TextChanged: EventHandler<EventArgs>;

  /** What was last asked for. It is applied again by the next binding, which may be what brings the item. */
  #wanted: { readonly index: number } | { readonly value: string } | null = null;
  #hasLoadedState = false;
  /** While a binding waits for its data: the number of items when it began. */
  #countAtBinding: number | null = null;

  /** Whether a selection can be judged by the items that the list has now. */
  get #hasFinalItems(): boolean {
    return this.#hasLoadedState && this.Items.Count > 0 && !this[BINDING].isJustBegun;
  }

  /** @notThemeable */
  get SelectedIndex(): Integer {
    return selectedIndices(this.Items)[0] ?? -1;
  }
  set SelectedIndex(index: Integer) {
    const { Items } = this;
    if (index >= -1 && index < Items.Count) select(Items, [index]);
    else if (this.#hasFinalItems) throw this.#notInList("SelectedIndex", index);
    this.#wanted = index < 0 ? null : { index };
  }

  get SelectedItem(): ListItem | null {
    return this.Items[this.SelectedIndex] ?? null;
  }

  /** @notThemeable */
  get SelectedValue(): string {
    return this.SelectedItem?.Value ?? "";
  }
  set SelectedValue(value: string | null) {
    this.#wanted = value === null ? null : { value };
    const index = this.#indexOf(value);
    if (index !== -1 || value === null) select(this.Items, [index]);
    else if (this.#hasFinalItems) throw this.#notInList("SelectedValue", value);
  }

  /**
   * The same as `SelectedValue`.
   * @notThemeable
   */
  get Text(): string {
    return this.SelectedValue;
  }
  set Text(value: string) {
    this.SelectedValue = value;
  }

  protected override get TagKey(): HtmlTextWriterTag {
    return "Select";
  }

  /** @internal */
  protected get isMultiSelect(): boolean {
    return false;
  }

  ClearSelection(): void {
    select(this.Items, []);
  }

  /** Selects what the browser posted. Unlike `SelectedIndex`, it does not outlast a binding. */
  protected SetPostDataSelection(selectedIndex: number): void {
    select(this.Items, [selectedIndex]);
  }

  /** The markup gives the selection before the items. */
  protected override OnInit(e: EventArgs): Pending {
    const index = this.#wantedIndex();
    if (index >= 0 && index < this.Items.Count) select(this.Items, [index]);
    return super.OnInit(e);
  }

  protected override PerformSelect(): Pending {
    this.#countAtBinding = null;
    const pending = super.PerformSelect();
    if (isPromise(pending)) this.#countAtBinding = this.Items.Count;
    return pending;
  }

  protected override PerformDataBinding(data: readonly unknown[] | null): Pending {
    const { Items, DataTextField, DataValueField, DataTextFormatString } = this;
    if (data !== null) {
      if (!this.AppendDataBoundItems) {
        if (Items.Count > (this.#countAtBinding ?? Infinity))
          warnOfEarlyUse(this, "lost the items that were added while it waited for its data");
        Items.Clear();
      }
      for (const each of data) Items.Add(itemFor(each, DataTextField, DataValueField, DataTextFormatString));
    }
    const wanted = this.#wanted;
    const index = this.#wantedIndex();
    this.#wanted = null;
    if (wanted === null) return;
    if (index !== -1 && index < Items.Count) select(Items, [index]);
    else if ("value" in wanted) throw this.#notInList("SelectedValue", wanted.value);
    else if (Items.Count > 0) throw this.#notInList("SelectedIndex", wanted.index);
  }

  protected RaisePostDataChangedEvent(): Pending {
    return raiseChanged(this, () => this.OnSelectedIndexChanged(EventArgs.Empty));
  }

  protected OnSelectedIndexChanged(e: EventArgs): Pending {
    return inOrder(
      () => raise(this, "SelectedIndexChanged", e),
      () => this.OnTextChanged(e),
    );
  }

  protected OnTextChanged(e: EventArgs): Pending {
    return raise(this, "TextChanged", e);
  }

  protected override SaveViewState(): unknown {
    this.ViewState.Set(SELECTION, selectedIndices(this.Items));
    return super.SaveViewState();
  }

  protected override LoadViewState(savedState: unknown): void {
    super.LoadViewState(savedState);
    select(this.Items, this.ViewState.Get<number[]>(SELECTION) ?? []);
    this.#hasLoadedState = true;
  }

  /** @internal */
  protected override get mergedAttributes(): readonly string[] | undefined {
    return this.AutoPostBack && this.TagKey === "Select" ? ["onchange"] : undefined;
  }

  protected override AddAttributesToRender(writer: HtmlTextWriter): void {
    if (this.TagKey === "Select") {
      verifyInForm(this);
      if (this.UniqueID) writer.AddAttribute("name", this.UniqueID);
      if (this.isMultiSelect) writer.AddAttribute("multiple", "multiple");
      if (this.AutoPostBack) writer.AddAttribute("onchange", autoPostBackScript(this, "onchange"));
      addInheritedDisabled(this, writer);
    }
    super.AddAttributesToRender(writer);
  }

  protected override RenderContents(writer: HtmlTextWriter): void {
    const items = this.Items.ToArray().filter((item) => item.Enabled);
    if (!this.isMultiSelect && items.filter((item) => item.Selected).length > 1) {
      throw new Error(
        `${describe(this)} cannot have multiple items selected. Call ClearSelection before selecting another.`,
      );
    }
    const name = this.UniqueID;
    for (const item of items) {
      offer(this, item.Value, name);
      renderOption(item, writer);
    }
  }

  #wantedIndex(): number {
    if (this.#wanted === null) return -1;
    return "index" in this.#wanted ? this.#wanted.index : this.#indexOf(this.#wanted.value);
  }

  #indexOf(value: string | null): number {
    return this.Items.ToArray().findIndex((item) => item.Value === value);
  }

  #notInList(property: string, value: string | number): Error {
    return new RangeError(
      `${describe(this)} has a ${property} which is invalid because it does not exist in the list of items: '${value}'.`,
    );
  }
}
