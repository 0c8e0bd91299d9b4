import { DataSourceSelectArguments, type Awaitable, type DataSourceView } from "../../data-binding/data-source.js";
import { CultureInfo } from "../../globalization/culture-info.js";
import { event, type EventHandler } from "../../ui/events.js";
import { OrderedDictionary } from "../../ui/ordered-dictionary.js";
import { enumeration } from "../../ui/values.js";
import { ParameterizedDataSource } from "../parameterized-data-source.js";
import { reselecting } from "../reselecting.js";
import type {
  ObjectDataSourceDisposingEventArgs,
  ObjectDataSourceEventArgs,
  ObjectDataSourceMethodEventArgs,
  ObjectDataSourceSelectingEventArgs,
  ObjectDataSourceStatusEventArgs,
} from "./object-event-args.js";
import { ObjectView } from "./object-view.js";

export const ParsingCulture = enumeration("Invariant", "Current");
export type ParsingCulture = keyof typeof ParsingCulture;

/** Calls the methods of a class in App_Code. They may be static, and async, and take their arguments by name. */
export class ObjectDataSource extends ParameterizedDataSource {
  /** @internal */
  protected override readonly view: DataSourceView = new ObjectView(this);

  @reselecting("") declare TypeName: string;
  @reselecting("") declare SelectMethod: string;
  /** Gives the number of all rows, for paging. */
  @reselecting("") declare SelectCountMethod: string;
  InsertMethod: string = "";
  UpdateMethod: string = "";
  DeleteMethod: string = "";

  /** The methods that change data take one object of this class or interface, in place of an argument for each field. */
  DataObjectTypeName: string = "";
  /** How text is read for a number or a date whose parameter has no `Type`. */
  ParsingCulture: ParsingCulture = "Invariant";
  /** Accepted for the markup that has it: a database's NULL is null here, so there is nothing to convert. */
  ConvertNullToDBNull: boolean = false;

  /** The `SelectMethod` gives one page of rows, by the two parameters named below. */
  @reselecting(false) declare EnablePaging: boolean;
  @reselecting("startRowIndex") declare StartRowIndexParameterName: string;
  @reselecting("maximumRows") declare MaximumRowsParameterName: string;

  @event declare readonly ObjectCreating: EventHandler<ObjectDataSourceEventArgs>;
  @event declare readonly ObjectCreated: EventHandler<ObjectDataSourceEventArgs>;
  @event declare readonly ObjectDisposing: EventHandler<ObjectDataSourceDisposingEventArgs>;
  @event declare readonly Selecting: EventHandler<ObjectDataSourceSelectingEventArgs>;
  @event declare readonly Selected: EventHandler<ObjectDataSourceStatusEventArgs>;
  @event declare readonly Inserting: EventHandler<ObjectDataSourceMethodEventArgs>;
  @event declare readonly Inserted: EventHandler<ObjectDataSourceStatusEventArgs>;
  @event declare readonly Updating: EventHandler<ObjectDataSourceMethodEventArgs>;
  @event declare readonly Updated: EventHandler<ObjectDataSourceStatusEventArgs>;
  @event declare readonly Deleting: EventHandler<ObjectDataSourceMethodEventArgs>;
  @event declare readonly Deleted: EventHandler<ObjectDataSourceStatusEventArgs>;

  constructor(typeName = "", selectMethod = "") {
    super();
    this.TypeName = typeName;
    this.SelectMethod = selectMethod;
  }

  /** @internal */
  get culture(): CultureInfo {
    return this.ParsingCulture === "Current" ? CultureInfo.CurrentCulture : CultureInfo.InvariantCulture;
  }

  /** Null if the select was cancelled. */
  Select<Item = unknown>(): Awaitable<Item[] | null> {
    return this.view.Select(new DataSourceSelectArguments()) as Awaitable<Item[] | null>;
  }

  /** Calls the method with its parameters' own values. The page waits for it, even if the caller does not. */
  Insert(): Awaitable<number> {
    return this.view.Insert(new OrderedDictionary());
  }

  Update(): Awaitable<number> {
    return this.view.Update(new OrderedDictionary(), new OrderedDictionary(), new OrderedDictionary());
  }

  Delete(): Awaitable<number> {
    return this.view.Delete(new OrderedDictionary(), new OrderedDictionary());
  }
}
