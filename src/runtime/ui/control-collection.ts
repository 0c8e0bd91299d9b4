import { SLOTS } from "../state/slots.js";
import { Collection } from "./collection.js";
import type { Control } from "./control.js";
import { ControlNode, describe, nodeOf } from "./control-node.js";
import { attach, checkChangeable, detach, realizeChildren } from "./tree.js";

/** The children of a control. A control that is added late catches up with the events that it has missed. */
export class ControlCollection<T extends Control = Control> extends Collection<T> {
  readonly #owner: ControlNode;

  constructor(owner: Control) {
    super();
    this.#owner = nodeOf(owner);
    for (const { control } of realizeChildren(this.#owner)) this.insertItem(this.Count, control as T);
  }

  protected get Owner(): Control {
    return this.#owner.control;
  }

  get IsReadOnly(): boolean {
    return this.#owner.walks > 0 || this.#owner.extras?.renderMethod != null;
  }

  /** Adds a control at an index, or at the end if the index is -1. */
  AddAt(index: number, child: T): void {
    this.Insert(index === -1 ? this.Count : index, child);
  }

  override Insert(index: number, child: T): void {
    const node = child?.[SLOTS];
    if (!(node instanceof ControlNode)) throw new TypeError("Only a control can be added to a Controls collection.");
    checkChangeable(this.#owner);
    if (node.children !== null || node === this.#owner) this.#checkNoCycle(node);
    const movesWithin = node.parent === this.#owner;
    if (node.parent !== null) (node.parent.collection ??= new ControlCollection(node.parent.control)).Remove(child);
    super.Insert(movesWithin ? Math.min(index, this.Count) : index, child);
  }

  override RemoveAt(index: number): void {
    checkChangeable(this.#owner);
    super.RemoveAt(index);
  }

  override Clear(): void {
    super.Clear();
    if (this.#owner.control.IsNamingContainer === true) this.#owner.nextAutomaticID = 0;
  }

  protected override OnInserted(child: T, index: number): void {
    attach(this.#owner, nodeOf(child), index);
  }

  protected override OnRemoved(_child: T, index: number): void {
    detach(this.#owner, index);
  }

  #checkNoCycle(child: ControlNode): void {
    for (let node: ControlNode | null = this.#owner; node !== null; node = node.parent) {
      if (node === child)
        throw new Error(`${describe(child.control)} cannot be added to itself or to a control in it.`);
    }
  }
}

/** The `Controls` of a control that can have no children. */
export class EmptyControlCollection extends ControlCollection {
  override Insert(): void {
    throw new Error(`${describe(this.Owner)} does not allow child controls.`);
  }
}

/** The `Controls` of a control whose children are all of one class, such as the rows of a table. */
export class TypedControlCollection<T extends Control> extends ControlCollection<T> {
  readonly #type: abstract new (...args: never[]) => T;

  constructor(owner: Control, type: abstract new (...args: never[]) => T) {
    super(owner);
    this.#type = type;
  }

  override Insert(index: number, child: T): void {
    if (!(child instanceof this.#type))
      throw new TypeError(`${describe(this.Owner)} takes only a ${this.#type.name} as a child.`);
    super.Insert(index, child);
  }
}
