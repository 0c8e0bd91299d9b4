import { SLOTS } from "../state/slots.js";
import type { Control } from "../ui/control.js";
import { EventArgs, raise } from "../ui/events.js";

/**
 * Declares a property of a data source whose change has the bound controls read it again. Unless it is "kept", it
 * stays out of view state, where a visitor could read commands and connection strings.
 */
export function reselecting(defaultValue: unknown, kept?: "kept"): (prototype: Control, name: string) => void {
  return (prototype, name) => {
    const values = new WeakMap<Control, unknown>();
    function get(this: Control): unknown {
      return (kept ? this[SLOTS].bag?.Get(name) : values.get(this)) ?? defaultValue;
    }
    function set(this: Control, value: unknown): void {
      if (value === get.call(this)) return;
      if (kept) this[SLOTS].ensureBag().Set(name, value);
      else values.set(this, value);
      void raise(this, "DataSourceChanged", EventArgs.Empty);
    }
    Object.defineProperty(prototype, name, { configurable: true, get, set });
  };
}
