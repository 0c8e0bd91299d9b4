import type { CallingDataMethodsEventArgs } from "../data-sources/model/model-view.js";
import { event, EventArgs, type EventHandler } from "../ui/events.js";
import { steps, type Pending, type Steps } from "../ui/steps.js";
import type { MethodName } from "../ui/values.js";
import { BaseDataBoundControl, BINDING } from "./base-data-bound-control.js";
import { DataSourceSelectArguments, type DataSourceView, type IDataSource } from "./data-source.js";
import { ListBinding, OVERTAKEN } from "./list-binding.js";

/** The base of the controls that show a list of data items. Override `PerformDataBinding`. */
export abstract class DataBoundControl extends BaseDataBoundControl {
  /** @internal */
  override readonly [BINDING]: ListBinding = new ListBinding(this, this.OnDataSourceViewChanged);
  #selectArguments: DataSourceSelectArguments | null = null;

  /**
   * The type of `Item` and `BindItem` in the control's templates.
   * @notThemeable
   */
  ItemType: string = "";

  /**
   * Which list to show, of a data source that has several.
   * @notThemeable
   */
  get DataMember(): string {
    return this.ViewState.Get<string>("DataMember") ?? "";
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

  protected get IsUsingModelBinders(): boolean {
    return this[BINDING].usesModel;
  }

  /** Its handler, which cannot be async, names another object that has the `SelectMethod` and its kin. */
  @event declare readonly CallingDataMethods: EventHandler<CallingDataMethodsEventArgs>;
  /** @unsupported Write a DataSourceControl, and name it in DataSourceID. */
  declare OnCreatingModelDataSource: never;

  get DataSourceObject(): IDataSource | null {
    return this[BINDING].source();
  }

  /** Those of the last select, with the view's `TotalRowCount`. */
  protected get SelectArguments(): DataSourceSelectArguments {
    return (this.#selectArguments ??= this.CreateDataSourceSelectArguments());
  }

  protected CreateDataSourceSelectArguments(): DataSourceSelectArguments {
    return new DataSourceSelectArguments();
  }

  protected GetData(): DataSourceView {
    return this[BINDING].view();
  }

  /** Shows the items. They are null if the control has no data source, or its select was cancelled. */
  protected PerformDataBinding(_data: readonly unknown[] | null): Pending {}

  protected override PerformSelect(): Pending {
    return steps(this.#selectAndBind());
  }

  *#selectAndBind(): Steps {
    // A binding expression may be what sets DataSource or DataSourceID.
    const raisesFirst = !this.IsDataBindingAutomatic;
    if (raisesFirst) yield this.OnDataBinding(EventArgs.Empty);
    this.#selectArguments = this.CreateDataSourceSelectArguments();
    const rows = yield* this[BINDING].select(this.GetData(), this.#selectArguments);
    if (rows === OVERTAKEN) return;
    if (!raisesFirst) yield this.OnDataBinding(EventArgs.Empty);
    yield this.PerformDataBinding(rows);
    yield this.OnDataBound(EventArgs.Empty);
  }

  protected OnDataSourceViewChanged(_sender: unknown, _e: EventArgs): void {
    this.RequiresDataBinding = true;
  }

  protected override OnLoad(e: EventArgs): Pending {
    this[BINDING].onLoad();
    return super.OnLoad(e);
  }
}
