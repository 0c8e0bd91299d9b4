import type { DataSourceSelectArguments } from "../../data-binding/data-source.js";
import { Collection } from "../../ui/collection.js";
import { CancelEventArgs } from "../../ui/events.js";
import { enumeration } from "../../ui/values.js";
import { DataSourceStatusEventArgs } from "../outcome.js";
import type { DbType, ParameterDirection, TypeCode } from "../parameters/types.js";

export const SqlDataSourceCommandType = enumeration("Text", "StoredProcedure");
export type SqlDataSourceCommandType = keyof typeof SqlDataSourceCommandType;

export interface SqlDataSourceParameter {
  /** With its `@`. */
  readonly ParameterName: string;
  /** After the command, an output parameter holds its result here. */
  Value: unknown;
  Direction: ParameterDirection;
  DbType: DbType | TypeCode;
  Size: number;
}

export class SqlDataSourceParameters extends Collection<SqlDataSourceParameter> {
  /** The parameter of that name, in any case, with or without its `@`. It must be there. */
  Get(name: string): SqlDataSourceParameter {
    const parameter = this.find(name);
    if (parameter !== undefined) return parameter;
    throw new Error(`The command has no parameter '${name}'. Declare it in the markup, or use AddWithValue.`);
  }

  /** Adds a parameter, or sets the value of the one that has the name. */
  AddWithValue(name: string, value: unknown): SqlDataSourceParameter {
    const parameter = this.find(name);
    if (parameter !== undefined) return Object.assign(parameter, { Value: value });
    this.Add({ ParameterName: withPrefix(name), Value: value, Direction: "Input", DbType: "Object", Size: 0 });
    return this[this.Count - 1];
  }

  /** @internal */
  find(name: string): SqlDataSourceParameter | undefined {
    const wanted = withPrefix(name).toLowerCase();
    return this.ToArray().find((parameter) => parameter.ParameterName.toLowerCase() === wanted);
  }
}

function withPrefix(name: string): string {
  return name.replace(/^[@:]?/, "@");
}

/** What a SqlDataSource is about to send. Handlers may change it. */
export class SqlDataSourceCommand {
  CommandText: string;
  CommandType: SqlDataSourceCommandType;
  readonly Parameters: SqlDataSourceParameters = new SqlDataSourceParameters();

  constructor(commandText: string, commandType: SqlDataSourceCommandType) {
    this.CommandText = commandText;
    this.CommandType = commandType;
  }
}

export class SqlDataSourceCommandEventArgs extends CancelEventArgs {
  readonly Command: SqlDataSourceCommand;

  constructor(command: SqlDataSourceCommand) {
    super();
    this.Command = command;
  }
}

export class SqlDataSourceSelectingEventArgs extends SqlDataSourceCommandEventArgs {
  readonly Arguments: DataSourceSelectArguments;

  constructor(command: SqlDataSourceCommand, args: DataSourceSelectArguments) {
    super(command);
    this.Arguments = args;
  }
}

export class SqlDataSourceStatusEventArgs extends DataSourceStatusEventArgs {
  readonly Command: SqlDataSourceCommand;
  override AffectedRows = 0;

  constructor(command: SqlDataSourceCommand) {
    super();
    this.Command = command;
  }
}
