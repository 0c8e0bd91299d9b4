import type { CallingDataMethodsEventArgs } from "../data-sources/model/model-view.js";
import { SLOTS } from "../state/slots.js";
import { ReadOnlyCollection } from "../ui/collection.js";
import type { ITemplate } from "../ui/contracts.js";
import { Control, controlsOf } from "../ui/control.js";
import type { ControlCollection } from "../ui/control-collection.js";
import { event, EventArgs, raise, type EventHandler } from "../ui/events.js";
import { inOrder, keep, mustWait, steps, type Pending, type Steps } from "../ui/steps.js";
import type { MethodName } from "../ui/values.js";
import { BINDING } from "./base-data-bound-control.js";
import { DataSourceSelectArguments } from "./data-source.js";
import { ListBinding, OVERTAKEN } from "./list-binding.js";
import { RepeaterCommandEventArgs, RepeaterItem, RepeaterItemEventArgs, type ListItemType } from "./repeater-item.js";
import { ITEM_COUNT, placeholderRows } from "./rows.js";

export type RepeaterItemCollection = ReadOnlyCollection<RepeaterItem>;

/**
 * Repeats a template for each data item, with no markup of its own.
 * @children properties
 */
export class Repeater extends Control {
  override readonly IsNamingContainer = true;
  /** @internal */
  readonly [BINDING]: ListBinding = new ListBinding(this, this.OnDataSourceViewChanged);
  #items: RepeaterItem[] = [];
  #collection: RepeaterItemCollection | null = null;

  HeaderTemplate: ITemplate<RepeaterItem> | null = null;
  ItemTemplate: ITemplate<RepeaterItem> | null = null;
  AlternatingItemTemplate: ITemplate<RepeaterItem> | null = null;
  SeparatorTemplate: ITemplate<RepeaterItem> | null = null;
  FooterTemplate: ITemplate<RepeaterItem> | null = null;

  /**
   * The type of `Item` in the templates.
   * @notThemeable
   */
  ItemType: string = "";

  /** Its handler, which cannot be async, names another object that has the `SelectMethod` and its kin. */
  @event declare readonly CallingDataMethods: EventHandler<CallingDataMethodsEventArgs>;
  /** @unsupported Write a DataSourceControl, and name it in DataSourceID. */
  declare OnCreatingModelDataSource: never;

  @event declare readonly ItemCommand: EventHandler<RepeaterCommandEventArgs>;
  @event declare readonly ItemCreated: EventHandler<RepeaterItemEventArgs>;
  @event declare readonly ItemDataBound: EventHandler<RepeaterItemEventArgs>;

  /**
   * What `DataBind` reads: any iterable or a promise of one, or a data source control.
   * @notThemeable
   */
  get DataSource(): unknown {
    return this[BINDING].dataSource;
  }
  set DataSource(value: unknown) {
    this[BINDING].dataSource = value;
    this.OnDataPropertyChanged();
  }

  /**
   * A data source control, to which the Repeater binds itself whenever that is needed.
   * @controlID
   * @notThemeable
   */
  get DataSourceID(): string {
    return this[SLOTS].bag?.Get<string>("DataSourceID") ?? "";
  }
  set DataSourceID(value: string) {
    this[BINDING].setDataSourceID(value);
    this.OnDataPropertyChanged();
  }

  /** Which list to show, of a data source that has several. */
  get DataMember(): string {
    return this[SLOTS].bag?.Get<string>("DataMember") ?? "";
  }
  set DataMember(value: string) {
    this.ViewState.Set("DataMember", value);
    this.OnDataPropertyChanged();
  }

  /**
   * A method of the page that gives the items.
   * @notThemeable
   */
  get SelectMethod(): MethodName {
    return this[BINDING].methodName("SelectMethod");
  }
  set SelectMethod(value: MethodName) {
    this[BINDING].setMethodName("SelectMethod", value);
  }

  override get Controls(): ControlCollection {
    this.EnsureChildControls();
    return super.Controls;
  }

  /** The items for data, without the header, footer and separators. */
  get Items(): RepeaterItemCollection {
    this.EnsureChildControls();
    this[BINDING].expectItems();
    if (this.#collection?.Count !== this.#items.length) this.#collection = new ReadOnlyCollection(this.#items);
    return this.#collection;
  }

  protected get RequiresDataBinding(): boolean {
    return this[BINDING].isRequired;
  }
  protected set RequiresDataBinding(value: boolean) {
    this[BINDING].isRequired = value;
  }

  override DataBind(): Pending {
    return this[BINDING].begin(() => steps(this.#bind()));
  }

  *#bind(): Steps {
    yield this.OnDataBinding(EventArgs.Empty);
    const binding = this[BINDING];
    const rows = yield* binding.select(binding.view(), this.CreateDataSourceSelectArguments());
    if (rows === OVERTAKEN) return;
    this.ChildControlsCreated = true;
    this.#clear();
    this.ClearChildViewState();
    if (rows !== null) yield* this.#createItems(rows, true);
    this.ViewState.Set(ITEM_COUNT, rows === null ? -1 : this.#items.length);
  }

  protected override CreateChildControls(): Pending {
    this.#clear();
    const count = this[SLOTS].bag?.Get<number>(ITEM_COUNT) ?? -1;
    return count === -1 ? undefined : steps(this.#restore(count));
  }

  *#restore(count: number): Steps {
    yield* this.#createItems(placeholderRows(count), false);
    this.ClearChildViewState();
  }

  #clear(): void {
    controlsOf(this).Clear();
    this.#items = [];
    this.#collection = null;
  }

  *#createItems(rows: readonly unknown[], binds: boolean): Steps {
    const items = this.#items;
    if (this.HeaderTemplate) yield* this.#addItem(-1, "Header", null, binds);
    // A handler may bind the Repeater anew, which ends this round.
    for (let index = 0; index < rows.length && items === this.#items; index++) {
      if (index > 0 && this.SeparatorTemplate) yield* this.#addItem(index - 1, "Separator", null, binds);
      items.push(yield* this.#addItem(index, index % 2 === 0 ? "Item" : "AlternatingItem", rows[index], binds));
    }
    if (this.FooterTemplate && items === this.#items) yield* this.#addItem(-1, "Footer", null, binds);
  }

  *#addItem(index: number, type: ListItemType, dataItem: unknown, binds: boolean): Steps<RepeaterItem> {
    const item = this.CreateItem(index, type);
    const e = new RepeaterItemEventArgs(item);
    this.InitializeItem(item);
    item.DataItem = dataItem;
    let result: Pending;
    if (mustWait((result = this.OnItemCreated(e)))) yield result;
    if (mustWait(controlsOf(this).Add(item))) yield;
    if (binds) {
      if (mustWait((result = item.DataBind()))) yield result;
      if (mustWait((result = this.OnItemDataBound(e)))) yield result;
      item.DataItem = null;
    }
    return item;
  }

  protected CreateItem(itemIndex: number, itemType: ListItemType): RepeaterItem {
    return new RepeaterItem(itemIndex, itemType);
  }

  protected InitializeItem(item: RepeaterItem): void {
    this.#templateFor(item.ItemType)?.InstantiateIn(item);
  }

  #templateFor(type: ListItemType): ITemplate<RepeaterItem> | null {
    switch (type) {
      case "Header":
        return this.HeaderTemplate;
      case "Footer":
        return this.FooterTemplate;
      case "Separator":
        return this.SeparatorTemplate;
      case "AlternatingItem":
        return this.AlternatingItemTemplate ?? this.ItemTemplate;
      default:
        return this.ItemTemplate;
    }
  }

  protected CreateDataSourceSelectArguments(): DataSourceSelectArguments {
    return new DataSourceSelectArguments();
  }

  /** Binds now, if the Repeater binds itself and is due to. */
  protected EnsureDataBound(): Pending {
    return this[BINDING].ensureBound();
  }

  protected OnDataPropertyChanged(): void {
    this[BINDING].propertyChanged();
  }

  protected OnDataSourceViewChanged(_sender: unknown, _e: EventArgs): void {
    this.RequiresDataBinding = true;
  }

  protected OnItemCommand(e: RepeaterCommandEventArgs): Pending {
    return raise(this, "ItemCommand", e);
  }

  protected OnItemCreated(e: RepeaterItemEventArgs): Pending {
    return raise(this, "ItemCreated", e);
  }

  protected OnItemDataBound(e: RepeaterItemEventArgs): Pending {
    return raise(this, "ItemDataBound", e);
  }

  protected override OnBubbleEvent(_source: unknown, args: EventArgs): boolean {
    if (!(args instanceof RepeaterCommandEventArgs)) return false;
    void keep(this.OnItemCommand(args));
    return true;
  }

  protected override OnInit(e: EventArgs): Pending {
    this[BINDING].onInit();
    return super.OnInit(e);
  }

  protected override OnLoad(e: EventArgs): Pending {
    this[BINDING].onLoad();
    return super.OnLoad(e);
  }

  protected override OnPreRender(e: EventArgs): Pending {
    this[BINDING].onPreRender();
    return inOrder(
      () => this.EnsureDataBound(),
      () => super.OnPreRender(e),
    );
  }
}
