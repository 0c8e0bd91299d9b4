import type { HtmlTextWriter } from "../rendering/html-text-writer.js";
import { Control } from "../ui/control.js";
import { EmptyControlCollection, type ControlCollection } from "../ui/control-collection.js";
import { event, EventArgs, raise, type EventHandler } from "../ui/events.js";
import type { OrderedDictionary } from "../ui/ordered-dictionary.js";
import type { Pending } from "../ui/steps.js";
import type { Integer } from "../ui/values.js";

/** A value, or a promise of it where there is something to wait for. */
export type Awaitable<T> = T | Promise<T>;

/** What a control asks of a view, and where the view answers with the number of all its rows. */
export class DataSourceSelectArguments {
  /** Such as "Name" or "Year DESC, Name". */
  SortExpression: string;
  StartRowIndex: Integer;
  /** 0 asks for all rows. */
  MaximumRows: Integer;
  RetrieveTotalRowCount = false;
  TotalRowCount: Integer = -1;

  constructor(sortExpression = "", startRowIndex = 0, maximumRows = 0) {
    this.SortExpression = sortExpression;
    this.StartRowIndex = startRowIndex;
    this.MaximumRows = maximumRows;
  }

  static get Empty(): DataSourceSelectArguments {
    return new DataSourceSelectArguments();
  }
}

/** What `DataSourceID` can name. */
export interface IDataSource {
  /** The empty name means the default view. */
  GetView(viewName: string): DataSourceView | null;
}

/** One list of rows, and the ways to change it. The `Execute…` methods may be async. */
export abstract class DataSourceView {
  readonly Name: string;

  /** The controls that are bound to the view must read it again. */
  @event declare readonly DataSourceViewChanged: EventHandler<EventArgs>;

  constructor(owner: IDataSource | null, viewName: string) {
    this.Name = viewName;
    if (owner instanceof DataSourceControl) owner.DataSourceChanged.Add((_, e) => this.OnDataSourceViewChanged(e));
  }

  get CanDelete(): boolean {
    return false;
  }

  get CanInsert(): boolean {
    return false;
  }

  get CanUpdate(): boolean {
    return false;
  }

  /** If false, the view gives all of its rows and the control picks a page from them. */
  get CanPage(): boolean {
    return false;
  }

  get CanRetrieveTotalRowCount(): boolean {
    return false;
  }

  get CanSort(): boolean {
    return false;
  }

  /** Null if there was nothing to select, as when a handler cancels. */
  Select(args: DataSourceSelectArguments): Awaitable<Iterable<unknown> | null> {
    return this.ExecuteSelect(args);
  }

  /** Gives the number of rows affected, or -1 if that is not known. */
  Insert(values: OrderedDictionary): Awaitable<number> {
    return this.ExecuteInsert(values);
  }

  Update(keys: OrderedDictionary, values: OrderedDictionary, oldValues: OrderedDictionary): Awaitable<number> {
    return this.ExecuteUpdate(keys, values, oldValues);
  }

  Delete(keys: OrderedDictionary, oldValues: OrderedDictionary): Awaitable<number> {
    return this.ExecuteDelete(keys, oldValues);
  }

  protected abstract ExecuteSelect(args: DataSourceSelectArguments): Awaitable<Iterable<unknown> | null>;

  protected ExecuteInsert(_values: OrderedDictionary): Awaitable<number> {
    throw new Error("The data source does not support inserting.");
  }

  protected ExecuteUpdate(
    _keys: OrderedDictionary,
    _values: OrderedDictionary,
    _old: OrderedDictionary,
  ): Awaitable<number> {
    throw new Error("The data source does not support updating.");
  }

  protected ExecuteDelete(_keys: OrderedDictionary, _oldValues: OrderedDictionary): Awaitable<number> {
    throw new Error("The data source does not support deleting.");
  }

  protected OnDataSourceViewChanged(e: EventArgs): Pending {
    return raise(this, "DataSourceViewChanged", e);
  }
}

/**
 * The base of controls that supply data to others and render nothing.
 * @children properties
 */
export abstract class DataSourceControl extends Control implements IDataSource {
  @event declare readonly DataSourceChanged: EventHandler<EventArgs>;

  abstract GetView(viewName: string): DataSourceView | null;

  override RenderControl(_writer: HtmlTextWriter): void {}

  protected override CreateControlCollection(): ControlCollection {
    return new EmptyControlCollection(this);
  }

  /** Has the controls that are bound to this one read it again. */
  protected RaiseDataSourceChangedEvent(e: EventArgs = EventArgs.Empty): Pending {
    return raise(this, "DataSourceChanged", e);
  }
}

/** @internal */
export function isDataSource(value: unknown): value is IDataSource {
  return typeof (value as Partial<IDataSource> | null | undefined)?.GetView === "function";
}
