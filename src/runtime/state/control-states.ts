import type { Control } from "../ui/control.js";
import { nodeOf, type ControlNode } from "../ui/control-node.js";
import { uniqueIDOf } from "../ui/naming.js";

/** The state that controls need even when view state is off, by `UniqueID`. */
export class ControlStates {
  #controls: Set<Control> | null = null;
  /** What was posted and has not been given to its control yet. */
  #waiting: Map<string, unknown> | null = null;

  register(control: Control): void {
    (this.#controls ??= new Set()).add(control);
    this.#deliver(control);
  }

  unregister(control: Control): void {
    this.#controls?.delete(control);
  }

  has(control: Control): boolean {
    return this.#controls?.has(control) ?? false;
  }

  /** Forgets what was posted for the controls inside a naming container. */
  clearBelow(container: Control): void {
    if (this.#waiting === null) return;
    const node: ControlNode = nodeOf(container);
    const prefix = node.parent === null ? "" : `${uniqueIDOf(node)}$`;
    for (const id of this.#waiting.keys()) if (id.startsWith(prefix)) this.#waiting.delete(id);
  }

  save(): Map<string, unknown> | null {
    let saved: Map<string, unknown> | null = null;
    for (const control of this.#controls ?? []) {
      const state = control["SaveControlState"]();
      if (state != null) (saved ??= new Map()).set(uniqueIDOf(nodeOf(control)), state);
    }
    return saved;
  }

  load(saved: Map<string, unknown> | null): void {
    this.#waiting = saved;
    for (const control of this.#controls ?? []) this.#deliver(control);
  }

  #deliver(control: Control): void {
    if (this.#waiting === null) return;
    const id = uniqueIDOf(nodeOf(control));
    const state = this.#waiting.get(id);
    if (this.#waiting.delete(id)) control["LoadControlState"](state);
  }
}
