import { WebControl } from "../controls/web-control.js";
import { event, raise, type EventArgs, type EventHandler } from "../ui/events.js";
import { inOrder, type Pending } from "../ui/steps.js";
import type { Binding } from "./binding.js";

/** @internal Where a data-bound control keeps its `Binding`. */
export const BINDING: unique symbol = Symbol("binding");

/** The base of the controls that show a list or a tree from a data source. */
export abstract class BaseDataBoundControl extends WebControl {
  /** @internal */
  abstract readonly [BINDING]: Binding;

  @event declare readonly DataBound: EventHandler<EventArgs>;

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
   * A data source control, to which this one binds itself whenever that is needed.
   * @controlID
   * @notThemeable
   */
  get DataSourceID(): string {
    return this.ViewState.Get<string>("DataSourceID") ?? "";
  }
  set DataSourceID(value: string) {
    this[BINDING].setDataSourceID(value);
    this.OnDataPropertyChanged();
  }

  override get SupportsDisabledAttribute(): boolean {
    return false;
  }

  /** Whether state has been loaded, after which a change of properties calls for binding again. */
  protected get Initialized(): boolean {
    return this[BINDING].isInitialized;
  }

  protected get IsBoundUsingDataSourceID(): boolean {
    return this.DataSourceID !== "";
  }

  /** Whether the control binds itself, through `DataSourceID` or `SelectMethod`. */
  protected get IsDataBindingAutomatic(): boolean {
    return this[BINDING].isAutomatic;
  }

  protected get RequiresDataBinding(): boolean {
    return this[BINDING].isRequired;
  }
  protected set RequiresDataBinding(value: boolean) {
    this[BINDING].isRequired = value;
  }

  override DataBind(): Pending {
    return this[BINDING].begin(() => this.PerformSelect());
  }

  /** Reads the data and binds to it. */
  protected abstract PerformSelect(): Pending;

  /** Binds now, if the control binds itself and is due to. */
  protected EnsureDataBound(): Pending {
    return this[BINDING].ensureBound();
  }

  protected MarkAsDataBound(): void {
    this[BINDING].markAsBound();
  }

  protected OnDataBound(e: EventArgs): Pending {
    return raise(this, "DataBound", e);
  }

  protected OnDataPropertyChanged(): void {
    this[BINDING].propertyChanged();
  }

  protected override OnInit(e: EventArgs): Pending {
    this[BINDING].onInit();
    return super.OnInit(e);
  }

  protected override OnPreRender(e: EventArgs): Pending {
    this[BINDING].onPreRender();
    return inOrder(
      () => this.EnsureDataBound(),
      () => super.OnPreRender(e),
    );
  }
}
