import { DataSourceView, type Awaitable, type DataSourceSelectArguments } from "../../data-binding/data-source.js";
import { Database } from "../../database/database.js";
import { objectsOf, type DbRow } from "../../database/db-commands.js";
import type { DbResult } from "../../database/driver.js";
import { describe } from "../../ui/control-node.js";
import { EventArgs, raise } from "../../ui/events.js";
import { OrderedDictionary } from "../../ui/ordered-dictionary.js";
import { resultOf, steps, type Steps } from "../../ui/steps.js";
import { DataSourceCache } from "../data-source-cache.js";
import { reported } from "../outcome.js";
import type { ParameterCollection } from "../parameters/parameter-collection.js";
import { checkedSortExpression } from "../sort.js";
import {
  SqlDataSourceCommand,
  SqlDataSourceCommandEventArgs,
  SqlDataSourceSelectingEventArgs,
  SqlDataSourceStatusEventArgs,
  type SqlDataSourceParameter,
} from "./sql-command.js";
import type { SqlDataSource } from "./sql-data-source.js";

type Change = "Insert" | "Update" | "Delete";

const NONE = new OrderedDictionary();

export class SqlView extends DataSourceView {
  readonly #source: SqlDataSource;

  constructor(source: SqlDataSource) {
    super(source, "DefaultView");
    this.#source = source;
  }

  override get CanInsert(): boolean {
    return this.#source.InsertCommand !== "";
  }

  override get CanUpdate(): boolean {
    return this.#source.UpdateCommand !== "";
  }

  override get CanDelete(): boolean {
    return this.#source.DeleteCommand !== "";
  }

  override get CanSort(): boolean {
    return this.#source.DataSourceMode === "DataSet" || this.#source.SortParameterName !== "";
  }

  protected override ExecuteSelect(args: DataSourceSelectArguments): Awaitable<readonly unknown[] | null> {
    return this.#source.SelectCommand === "" ? null : steps(this.#select(args));
  }

  protected override ExecuteInsert(values: OrderedDictionary): Awaitable<number> {
    return steps(this.#change("Insert", NONE, values, null));
  }

  protected override ExecuteUpdate(
    keys: OrderedDictionary,
    values: OrderedDictionary,
    old: OrderedDictionary,
  ): Awaitable<number> {
    return steps(this.#change("Update", keys, values, this.#source.oldValuesToCompare(old)));
  }

  protected override ExecuteDelete(keys: OrderedDictionary, old: OrderedDictionary): Awaitable<number> {
    return steps(this.#change("Delete", keys, NONE, this.#source.oldValuesToCompare(old)));
  }

  *#select(args: DataSourceSelectArguments): Steps<readonly unknown[] | null> {
    const source = this.#source;
    yield source.noticeChanges();
    const command = this.#command("Select", NONE);
    const selecting = new SqlDataSourceSelectingEventArgs(command, args);
    yield raise(source, "Selecting", selecting);
    const lacksValue = command.Parameters.ToArray().some((parameter) => isInput(parameter) && parameter.Value == null);
    if (selecting.Cancel || (lacksValue && source.CancelSelectOnNullParameter)) return null;
    if (args.SortExpression !== "" && !this.CanSort) {
      throw new Error(`${describe(source)} cannot sort, because its DataSourceMode is DataReader.`);
    }
    if (source.SortParameterName !== "") {
      if (command.CommandType === "Text")
        throw new Error(`${describe(source)} has a SortParameterName, which is for a stored procedure.`);
      command.Parameters.AddWithValue(source.SortParameterName, checkedSortExpression(args.SortExpression));
    }
    const rows = yield* this.#read(command);
    return rows && (yield* source.filterAndSort(rows, source.SortParameterName === "" ? args.SortExpression : ""));
  }

  *#read(command: SqlDataSourceCommand): Steps<DbRow[] | null> {
    const inputs = [command.CommandText, command.Parameters.ToArray().map((each) => [each.ParameterName, each.Value])];
    let rows = this.#cache.get<DbRow[]>(inputs);
    if (rows !== null) return rows;
    yield* this.#send(command, "Selected", ({ Tables }) => {
      rows = objectsOf(Tables[0]);
      this.#cache.set(inputs, rows);
      return rows.length;
    });
    return rows;
  }

  *#change(
    change: Change,
    keys: OrderedDictionary,
    values: OrderedDictionary,
    old: OrderedDictionary | null,
  ): Steps<number> {
    const source = this.#source;
    if (!this[`Can${change}`]) throw new Error(`${describe(source)} has no ${change}Command.`);
    const command = this.#command(change, keys);
    const declared = source[`${change}Parameters`];
    const format = source.OldValuesParameterFormatString;
    const given = [
      ...declared.converted(values),
      ...declared.converted(keys, format),
      ...declared.converted(old ?? NONE, format),
    ];
    for (const [name, value] of given) {
      // A field that was left empty does not undo a declared parameter's own value.
      if (value != null || !command.Parameters.find(name)) command.Parameters.AddWithValue(name, value);
    }
    const stem = change.replace(/e$/, "");
    const e = new SqlDataSourceCommandEventArgs(command);
    yield raise(source, `${stem}ing`, e);
    if (e.Cancel) return 0;
    return yield* this.#send(command, `${stem}ed`, ({ RowsAffected }) => {
      // A procedure may change rows without counting them.
      if (RowsAffected > 0 || command.CommandType === "StoredProcedure") {
        this.#cache.clear();
        void this.OnDataSourceViewChanged(EventArgs.Empty);
      }
      return RowsAffected;
    });
  }

  /** With the declared parameters, but for those of `keys`, whose values come from the row. */
  #command(operation: Change | "Select", keys: OrderedDictionary): SqlDataSourceCommand {
    const source = this.#source;
    const command = new SqlDataSourceCommand(source[`${operation}Command`], source[`${operation}CommandType`]);
    const declared: ParameterCollection = source[`${operation}Parameters`];
    const values = source.valuesOf(declared).Values;
    declared.ToArray().forEach(({ Name, Direction, Size, typeName }, index) => {
      if (keys.Contains(Name)) return;
      Object.assign(command.Parameters.AddWithValue(Name, values[index]), { Direction, Size, DbType: typeName });
    });
    return command;
  }

  /** `take` gives the number of rows affected. */
  *#send(command: SqlDataSourceCommand, event: string, take: (result: DbResult) => number): Steps<number> {
    const e = new SqlDataSourceStatusEventArgs(command);
    yield* reported(e, this.#execute(e, take), () => raise(this.#source, event, e));
    return e.AffectedRows;
  }

  *#execute(e: SqlDataSourceStatusEventArgs, take: (result: DbResult) => number): Steps {
    const { ConnectionString, ProviderName } = this.#source;
    if (ConnectionString === "") throw new Error(`${describe(this.#source)} has no ConnectionString.`);
    const { CommandText, CommandType } = e.Command;
    const parameters = e.Command.Parameters.ToArray();
    const outputs = parameters.filter(({ Direction }) => Direction.endsWith("Output"));
    const result = yield* resultOf(
      Database.Open(ConnectionString, ProviderName)[CommandType === "Text" ? "Run" : "Call"](
        CommandText,
        parameters.filter(isInput).map((parameter) => [parameter.ParameterName, sized(parameter)]),
        Object.fromEntries(outputs.map(({ ParameterName, DbType }) => [ParameterName, DbType])),
      ),
    );
    for (const output of outputs) output.Value = result.Outputs[output.ParameterName.slice(1)] ?? null;
    for (const parameter of parameters) if (parameter.Direction === "ReturnValue") parameter.Value = result.ReturnValue;
    e.AffectedRows = take(result);
  }

  get #cache(): DataSourceCache {
    return new DataSourceCache(this.#source, [this.#source.ConnectionString, this.#source.SelectCommand]);
  }
}

function isInput({ Direction }: SqlDataSourceParameter): boolean {
  return Direction.startsWith("Input");
}

function sized({ Value, Size }: SqlDataSourceParameter): unknown {
  return typeof Value === "string" && Size > 0 ? Value.slice(0, Size) : Value;
}
