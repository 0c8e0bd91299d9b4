import { findOutwards } from "../../data-binding/find-control.js";
import { urlEncode, escapePath } from "../../http/url-encoding.js";
import { AttributeCollection } from "../../rendering/attribute-collection.js";
import type { HtmlTextWriter } from "../../rendering/html-text-writer.js";
import { existingPart, part, stored } from "../../state/stored.js";
import type { IAttributeAccessor } from "../../ui/contracts.js";
import { Control, controlsOf } from "../../ui/control.js";
import type { ControlCollection } from "../../ui/control-collection.js";
import { describe, nodeOf } from "../../ui/control-node.js";
import type { EventArgs } from "../../ui/events.js";
import { nearestContainer } from "../../ui/naming.js";
import { inOrder, steps, type Pending, type Steps } from "../../ui/steps.js";
import type { Integer } from "../../ui/values.js";
import { atLeast, CHANGED, watchedBy, WatchedCollection, type Watcher } from "../shared/watched.js";
import { DataPagerFieldCommandEventArgs, DataPagerFieldItem, type DataPagerField } from "./data-pager-field.js";
import { NextPreviousPagerField } from "./next-previous-pager-field.js";
import { NumericPagerField } from "./numeric-pager-field.js";
import { isPageable, type IPageableItemContainer, type PageEventArgs } from "./pageable.js";
import { TemplatePagerField } from "./template-pager-field.js";

const KNOWN_TYPES = [NextPreviousPagerField, NumericPagerField, TemplatePagerField];

export class DataPagerFieldCollection extends WatchedCollection<DataPagerField> {
  protected override GetKnownTypes(): readonly (new () => DataPagerField)[] {
    return KNOWN_TYPES;
  }
}

/**
 * Pages a ListView, from inside its layout or by `PagedControlID`.
 * @children properties
 * @expandos
 */
export class DataPager extends Control implements IAttributeAccessor {
  override readonly IsNamingContainer = true;
  #paged: IPageableItemContainer | null = null;
  #start = 0;
  #size = 10;
  /** Null until the list has been bound. */
  #total: number | null = null;
  #isRestoring = false;

  /** @codeOnly */
  @part(() => new AttributeCollection()) declare readonly Attributes: AttributeCollection;
  @part((pager: Watcher) => watchedBy(pager, new DataPagerFieldCollection()))
  declare readonly Fields: DataPagerFieldCollection;

  /**
   * @controlID
   * @notThemeable
   */
  @stored("") declare PagedControlID: string;
  /** Makes the buttons plain links, with the page's number in this field of the query string. */
  @stored("") declare QueryStringField: string;

  get PageSize(): Integer {
    return this.#size;
  }
  set PageSize(value: Integer) {
    if (value === this.#size) return;
    this.#size = atLeast(1, value, "PageSize");
    this[CHANGED]();
  }

  get MaximumRows(): Integer {
    return this.#size;
  }

  get StartRowIndex(): Integer {
    return this.#start;
  }

  get TotalRowCount(): Integer {
    return this.#total ?? 0;
  }

  override get Controls(): ControlCollection {
    this.EnsureChildControls();
    return super.Controls;
  }

  SetPageProperties(startRowIndex: number, maximumRows: number, databind: boolean): Pending {
    const paged = this.#connect();
    [this.#start, this.#size] = [startRowIndex, maximumRows];
    return paged.SetPageProperties(startRowIndex, maximumRows, databind);
  }

  GetAttribute(name: string): string | null {
    return this.Attributes.Get(name);
  }

  SetAttribute(name: string, value: string | null): void {
    this.Attributes.Set(name, value);
  }

  /** @internal */
  [CHANGED](): void {
    if (this.#paged !== null && !this.#isRestoring) void this.SetPageProperties(this.#start, this.#size, true);
  }

  /** @internal The address of this request, with another page number. */
  urlOfPage(pageNumber: number): string {
    const { Path, QueryString } = this.Context.Request;
    const field = this.QueryStringField;
    const others = QueryString.AllKeys.filter((key) => key && key.toLowerCase() !== field.toLowerCase());
    const pairs = others.flatMap((key) => QueryString.GetValues(key)!.map((value) => [key, value]));
    const query = [...pairs, [field, String(pageNumber)]].map((pair) => pair.map((text) => urlEncode(text)).join("="));
    return `${escapePath(Path)}?${query.join("&")}`;
  }

  protected FindPageableItemContainer(): IPageableItemContainer | null {
    const id = this.PagedControlID;
    const found = id ? findOutwards(this, id) : nearestContainer(nodeOf(this).namingContainer, isPageable)?.control;
    return isPageable(found) ? found : null;
  }

  #connect(): IPageableItemContainer {
    if (this.#paged !== null) return this.#paged;
    const paged = (this.#paged = this.FindPageableItemContainer());
    if (paged === null) {
      throw new Error(
        `${describe(this)} has nothing to page. Put it in the LayoutTemplate of a ListView, or give it the ` +
          "PagedControlID of one.",
      );
    }
    paged.TotalRowCountAvailable.Add(this.OnTotalRowCountAvailable, this);
    return paged;
  }

  /** Tells the list which rows it is to show at first. */
  #begin(): Pending {
    const number = this.QueryStringField && this.Context.Request.QueryString.Get(this.QueryStringField);
    const page = number && /^\d{1,9}$/.test(number) ? Math.max(Number(number) - 1, 0) : null;
    return this.SetPageProperties(page === null ? this.#start : page * this.#size, this.#size, false);
  }

  protected override OnInit(e: EventArgs): Pending {
    return inOrder(
      () => super.OnInit(e),
      () => this.FindPageableItemContainer() && this.#begin(),
      () => nodeOf(this).run?.controlStates.register(this),
    );
  }

  protected override OnLoad(e: EventArgs): Pending {
    return inOrder(
      () => this.#paged ?? this.#begin(),
      () => super.OnLoad(e),
    );
  }

  protected override OnUnload(e: EventArgs): Pending {
    this.#paged?.TotalRowCountAvailable.Remove(this.OnTotalRowCountAvailable, this);
    this.#paged = null;
    return super.OnUnload(e);
  }

  protected override LoadViewState(savedState: unknown): void {
    this.#isRestoring = true;
    super.LoadViewState(savedState);
    this.#isRestoring = false;
  }

  protected override SaveControlState(): unknown {
    return [this.#start, this.#size, this.#total];
  }

  protected override LoadControlState(savedState: unknown): void {
    [this.#start, this.#size, this.#total] = savedState as [number, number, number | null];
    void this.#paged?.SetPageProperties(this.#start, this.#size, false);
  }

  protected OnTotalRowCountAvailable(_sender: unknown, e: PageEventArgs): Pending {
    [this.#start, this.#size, this.#total] = [e.StartRowIndex, e.MaximumRows, e.TotalRowCount];
    this.ChildControlsCreated = true;
    this.ClearChildViewState();
    return this.CreateChildControls();
  }

  protected override CreateChildControls(): Pending {
    return steps(this.#createFields());
  }

  *#createFields(): Steps {
    controlsOf(this).Clear();
    if (this.#total === null) return;
    for (const [index, field] of this.Fields.ToArray().entries()) {
      const item = new DataPagerFieldItem(field, this);
      if (field.Visible) field.CreateDataPagers(item, this.#start, this.#size, this.#total, index);
      yield controlsOf(this).Add(item);
      yield item.DataBind();
    }
  }

  protected override OnBubbleEvent(_source: unknown, e: EventArgs): boolean {
    if (!(e instanceof DataPagerFieldCommandEventArgs)) return false;
    void inOrder(() => e.Item.PagerField.HandleEvent(e));
    return true;
  }

  protected override Render(writer: HtmlTextWriter): void {
    if (this.ID !== null) writer.AddAttribute("id", this.ClientID);
    existingPart(this as DataPager, "Attributes")?.AddAttributes(writer);
    writer.RenderBeginTag("span");
    this.RenderChildren(writer);
    writer.RenderEndTag();
  }
}
