import type { Control } from "./control.js";
import { nodeOf, type ControlNode } from "./control-node.js";
import type { EventArgs, EventHandler } from "./events.js";
import { nearestContainer } from "./naming.js";
import type { Pending } from "./steps.js";

/** The control whose DataBinding handlers are running. It is set only while they run, so requests cannot mix. */
let binding: ControlNode | null = null;

export function raiseDataBinding(control: Control, handlers: EventHandler<unknown>, e: EventArgs): Pending {
  const outer = binding;
  binding = nodeOf(control);
  try {
    return handlers.Invoke(control, e);
  } finally {
    binding = outer;
  }
}

const hasDataItem = (control: Control): boolean => control.IsNamingContainer === true && "DataItem" in control;

/** The data item that `Eval` and `XPath` read. */
export function currentDataItem(): unknown {
  const container = nearestContainer(binding, hasDataItem);
  if (container !== null) return (container.control as Control & { DataItem: unknown }).DataItem;
  throw new Error(
    "Databinding methods such as Eval(), XPath(), and Bind() can only be used in the context of a databound control, " +
      "and in an async handler only before its first await.",
  );
}
