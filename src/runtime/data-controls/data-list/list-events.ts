import { CommandEventArgs, EventArgs } from "../../ui/events.js";

export class ListItemEventArgs<Item> extends EventArgs {
  readonly Item: Item;

  constructor(item: Item) {
    super();
    this.Item = item;
  }
}

export class ListCommandEventArgs<Item> extends CommandEventArgs {
  readonly Item: Item;
  /** The button that was pressed. */
  readonly CommandSource: unknown;

  constructor(item: Item, commandSource: unknown, original: CommandEventArgs) {
    super(original);
    this.Item = item;
    this.CommandSource = commandSource;
  }
}
