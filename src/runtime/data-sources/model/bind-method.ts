import { BINDING } from "../../data-binding/base-data-bound-control.js";
import type { ListBinding } from "../../data-binding/list-binding.js";
import type { DeclaredFields } from "../object/assign.js";
import type { Method } from "../object/methods.js";
import type { ModelParameter } from "./model-arguments.js";
import type { ModelOperation } from "./model-view.js";

/** Gives a control the method that its `SelectMethod`, or one of its kin, names. */
export function bindMethod(
  control: object,
  property: string,
  owner: object,
  method: (...values: never[]) => unknown,
  parameters: readonly ModelParameter[],
  itemFields?: DeclaredFields,
): void {
  const binding = (control as { [BINDING]?: ListBinding })[BINDING];
  binding
    ?.ensureModel()
    .setMethod(property as ModelOperation, { owner, method: method as Method, parameters, itemFields });
}
