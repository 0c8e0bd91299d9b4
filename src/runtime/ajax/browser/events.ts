// Microsoft's library has no properties or DOM events: it has `get_name()`, `set_name(value)` and `add_name(handler)`.

type Handler = (sender: unknown, args: unknown) => void;

export class Events<Name extends string> {
  readonly #owner: object;
  readonly #handlers = new Map<Name, Handler[]>();

  /** Gives `owner` an `add_` and a `remove_` method for each event. */
  constructor(owner: object, ...names: Name[]) {
    this.#owner = owner;
    for (const name of names) {
      Object.assign(owner, {
        [`add_${name}`]: (handler: Handler) => this.add(name, handler),
        [`remove_${name}`]: (handler: Handler) =>
          this.#handlers.set(
            name,
            this.#of(name).filter((each) => each !== handler),
          ),
      });
    }
  }

  add(name: Name, handler: Handler): void {
    this.#handlers.set(name, [...this.#of(name), handler]);
  }

  /** Gives the values as the handlers left them. A handler that fails does not stop the update. */
  raise<Values extends object>(name: Name, values: Values): Values {
    const args = withAccessors(values);
    for (const handler of this.#of(name)) {
      try {
        handler(this.#owner, args);
      } catch (error) {
        reportError(error);
      }
    }
    return values;
  }

  #of(name: Name): Handler[] {
    return this.#handlers.get(name) ?? [];
  }
}

export function withAccessors(values: object): object {
  const accessors = Object.keys(values).flatMap((key) => [
    [`get_${key}`, () => Reflect.get(values, key)],
    [`set_${key}`, (value: unknown) => Reflect.set(values, key, value)],
  ]);
  return Object.fromEntries(accessors);
}
