import { DataSourceSelectArguments, type DataSourceView } from "../../data-binding/data-source.js";
import type { DbRow } from "../../database/db-commands.js";
import { event, type EventHandler } from "../../ui/events.js";
import { OrderedDictionary } from "../../ui/ordered-dictionary.js";
import { enumeration } from "../../ui/values.js";
import { ParameterizedDataSource } from "../parameterized-data-source.js";
import { reselecting } from "../reselecting.js";
import type {
  SqlDataSourceCommandEventArgs,
  SqlDataSourceCommandType,
  SqlDataSourceSelectingEventArgs,
  SqlDataSourceStatusEventArgs,
} from "./sql-command.js";
import { SqlView } from "./sql-view.js";

export const SqlDataSourceMode = enumeration("DataReader", "DataSet");
export type SqlDataSourceMode = keyof typeof SqlDataSourceMode;

/** Reads and writes a database. Values are always sent as parameters. */
export class SqlDataSource extends ParameterizedDataSource {
  /** @internal */
  protected override readonly view: DataSourceView = new SqlView(this);

  /** A connection string, or the name of one in Web.config. */
  @reselecting("") declare ConnectionString: string;
  /** Without it, the provider is the one that Web.config gives the connection string. */
  @reselecting("") declare ProviderName: string;
  /** With `DataReader`, the rows cannot be sorted. */
  @reselecting("DataSet") declare DataSourceMode: SqlDataSourceMode;
  @reselecting(true) declare CancelSelectOnNullParameter: boolean;

  /** @innerText */
  @reselecting("") declare SelectCommand: string;
  @reselecting("Text") declare SelectCommandType: SqlDataSourceCommandType;
  /** @innerText */
  InsertCommand: string = "";
  InsertCommandType: SqlDataSourceCommandType = "Text";
  /** @innerText */
  UpdateCommand: string = "";
  UpdateCommandType: SqlDataSourceCommandType = "Text";
  /** @innerText */
  DeleteCommand: string = "";
  DeleteCommandType: SqlDataSourceCommandType = "Text";

  @event declare readonly Selecting: EventHandler<SqlDataSourceSelectingEventArgs>;
  @event declare readonly Selected: EventHandler<SqlDataSourceStatusEventArgs>;
  @event declare readonly Inserting: EventHandler<SqlDataSourceCommandEventArgs>;
  @event declare readonly Inserted: EventHandler<SqlDataSourceStatusEventArgs>;
  @event declare readonly Updating: EventHandler<SqlDataSourceCommandEventArgs>;
  @event declare readonly Updated: EventHandler<SqlDataSourceStatusEventArgs>;
  @event declare readonly Deleting: EventHandler<SqlDataSourceCommandEventArgs>;
  @event declare readonly Deleted: EventHandler<SqlDataSourceStatusEventArgs>;

  constructor(connectionString = "", selectCommand = "") {
    super();
    this.ConnectionString = connectionString;
    this.SelectCommand = selectCommand;
  }

  /** Null if the select was cancelled. */
  Select<Row = DbRow>(args = new DataSourceSelectArguments()): Promise<Row[] | null> {
    return promised(this.view.Select(args)) as Promise<Row[] | null>;
  }

  /** Runs the command with its parameters' own values. The page waits for it, even if the caller does not. */
  Insert(): Promise<number> {
    return promised(this.view.Insert(new OrderedDictionary()));
  }

  Update(): Promise<number> {
    return promised(this.view.Update(new OrderedDictionary(), new OrderedDictionary(), new OrderedDictionary()));
  }

  Delete(): Promise<number> {
    return promised(this.view.Delete(new OrderedDictionary(), new OrderedDictionary()));
  }
}

/** A promise is passed on as it is, so that the page can tell whether anyone awaits it. */
function promised<T>(result: T | Promise<T>): Promise<T> {
  return result instanceof Promise ? result : Promise.resolve(result);
}
