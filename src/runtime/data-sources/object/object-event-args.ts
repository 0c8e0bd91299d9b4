import type { DataSourceSelectArguments } from "../../data-binding/data-source.js";
import { CancelEventArgs, EventArgs } from "../../ui/events.js";
import type { OrderedDictionary } from "../../ui/ordered-dictionary.js";
import { DataSourceStatusEventArgs } from "../outcome.js";

export class ObjectDataSourceEventArgs extends EventArgs {
  /** An `ObjectCreating` handler may supply the instance. */
  ObjectInstance: object | null;

  constructor(objectInstance: object | null) {
    super();
    this.ObjectInstance = objectInstance;
  }
}

export class ObjectDataSourceDisposingEventArgs extends CancelEventArgs {
  readonly ObjectInstance: object;

  constructor(objectInstance: object) {
    super();
    this.ObjectInstance = objectInstance;
  }
}

export class ObjectDataSourceMethodEventArgs extends CancelEventArgs {
  /** The method's arguments by name, which the handler may change. */
  readonly InputParameters: OrderedDictionary;

  constructor(inputParameters: OrderedDictionary) {
    super();
    this.InputParameters = inputParameters;
  }
}

export class ObjectDataSourceSelectingEventArgs extends ObjectDataSourceMethodEventArgs {
  readonly Arguments: DataSourceSelectArguments;
  /** The method about to be called is the `SelectCountMethod`. */
  readonly ExecutingSelectCount: boolean;

  constructor(inputParameters: OrderedDictionary, args: DataSourceSelectArguments, executingSelectCount: boolean) {
    super(inputParameters);
    this.Arguments = args;
    this.ExecutingSelectCount = executingSelectCount;
  }
}

export class ObjectDataSourceStatusEventArgs extends DataSourceStatusEventArgs {
  ReturnValue: unknown = null;
}
