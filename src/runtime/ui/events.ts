import { SLOTS, slotsOf, type HasSlots } from "../state/slots.js";
import { beginStep, endStep, forEachInOrder, keep, type Pending } from "./steps.js";

export class EventArgs {
  static readonly Empty: EventArgs = new EventArgs();
}

export class CancelEventArgs extends EventArgs {
  Cancel: boolean;

  constructor(cancel = false) {
    super();
    this.Cancel = cancel;
  }
}

export class CommandEventArgs extends EventArgs {
  readonly CommandName: string;
  readonly CommandArgument: unknown;

  constructor(commandName: string, commandArgument?: unknown);
  constructor(original: CommandEventArgs);
  constructor(command: string | CommandEventArgs, commandArgument: unknown = null) {
    super();
    this.CommandName = typeof command === "string" ? command : command.CommandName;
    this.CommandArgument = typeof command === "string" ? commandArgument : command.CommandArgument;
  }
}

interface Subscription {
  readonly handler: (sender: never, e: never) => unknown;
  readonly thisArg: unknown;
}

function call({ handler, thisArg }: Subscription, sender: unknown, e: unknown): unknown {
  return handler.call(thisArg, sender as never, e as never);
}

/** Whether a function is declared `async`. */
export function isAsync(handler: object): boolean {
  return Reflect.get(handler, Symbol.toStringTag) === "AsyncFunction";
}

/** An event. Its handlers run in the order they were added, each after the one before has ended. */
export class EventHandler<Args = EventArgs> {
  // Replaced, never changed, so that a handler may subscribe while the event is being raised.
  #subscriptions: readonly Subscription[] = [];

  /** The number of handlers. */
  get Count(): number {
    return this.#subscriptions.length;
  }

  /** Adds a handler. For a method, pass its object too: `Add(this.Save_Click, this)`. */
  Add<Sender = unknown>(handler: (sender: Sender, e: Args) => unknown, thisArg?: unknown): void {
    if (typeof handler !== "function") throw new TypeError("An event handler must be a function.");
    const added = { handler, thisArg };
    this.#subscriptions = this.#subscriptions.length === 0 ? [added] : [...this.#subscriptions, added];
  }

  /** Removes the last subscription of this handler, if there is one. */
  Remove<Sender = unknown>(handler: (sender: Sender, e: Args) => unknown, thisArg?: unknown): void {
    const index = this.#subscriptions.findLastIndex(
      (each) => each.handler === handler && (thisArg === undefined || each.thisArg === thisArg),
    );
    if (index !== -1) this.#subscriptions = this.#subscriptions.toSpliced(index, 1);
  }

  /** Raises the event. The page waits for async handlers whether or not the caller does. */
  Invoke(sender: unknown, e: Args): Pending {
    const subscriptions = this.#subscriptions;
    if (subscriptions.length !== 1) return forEachInOrder(subscriptions, (each) => call(each, sender, e));
    return keep(endStep(beginStep(), call(subscriptions[0], sender, e))?.then(() => {}));
  }

  /** @internal */
  get hasAsyncHandler(): boolean {
    return this.#subscriptions.some(({ handler }) => isAsync(handler));
  }

  /** @internal */
  includes(handler: unknown, thisArg: unknown): boolean {
    return this.#subscriptions.some((each) => each.handler === handler && each.thisArg === thisArg);
  }
}

/** Declares an event that is made on first use: `@event declare readonly Click: EventHandler<EventArgs>`. */
export function event(prototype: object, name: string): void {
  Object.defineProperty(prototype, name, {
    configurable: true,
    get(this: object) {
      return eventOf(this, name);
    },
  });
}

/** An `@event` of `owner`, past any member that hides it. */
export function eventOf<Args = EventArgs>(owner: object, name: string): EventHandler<Args> {
  const events = (slotsOf(owner).events ??= new Events());
  return (events[name] ??= new EventHandler()) as EventHandler<Args>;
}

/** Raises an `@event` of `owner` without making it. */
export function raise(owner: object, name: string, e: unknown, sender: unknown = owner): Pending {
  return (owner as Partial<HasSlots>)[SLOTS]?.events?.[name]?.Invoke(sender, e);
}

export function hasHandlers(owner: object, name: string): boolean {
  return ((owner as Partial<HasSlots>)[SLOTS]?.events?.[name]?.Count ?? 0) > 0;
}

/** The events that have been made, by name. */
export class Events {
  [name: string]: EventHandler<unknown> | undefined;
}
