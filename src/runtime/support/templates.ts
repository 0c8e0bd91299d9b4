import type { IBindableTemplate, ITemplate } from "../ui/contracts.js";
import type { Control } from "../ui/control.js";
import { nodeOf } from "../ui/control-node.js";
import { findNode } from "../ui/naming.js";

/** One `Bind`: a property of the control with this ID, which may be a path such as `Font.Bold`, and its field. */
export interface TwoWayBinding {
  readonly id: string;
  readonly property: string;
  readonly field: string;
}

export function template(build: (container: Control) => void): ITemplate<never> {
  return { InstantiateIn: build };
}

export function bindableTemplate(
  build: (container: Control) => void,
  bindings: readonly TwoWayBinding[],
): IBindableTemplate<never> {
  return { InstantiateIn: build, ExtractValues: (container) => extractValues(container, bindings) };
}

function extractValues(container: Control, bindings: readonly TwoWayBinding[]): Map<string, unknown> {
  const values = new Map<string, unknown>();
  for (const { id, property, field } of bindings) {
    const control = findNode(nodeOf(container), id)?.control;
    if (control)
      values.set(
        field,
        property.split(".").reduce<unknown>((owner, name) => Reflect.get(owner as object, name), control),
      );
  }
  return values;
}
