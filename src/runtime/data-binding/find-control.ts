import type { Control } from "../ui/control.js";
import { nodeOf } from "../ui/control-node.js";
import { findNode } from "../ui/naming.js";

/** Searches the naming container of `control`, and then each one around that. */
export function findOutwards(control: Control, id: string): Control | null {
  const node = nodeOf(control);
  for (let scope = node.namingContainer ?? node.run?.root ?? null; scope !== null; scope = scope.namingContainer) {
    const found = findNode(scope, id);
    if (found !== null) return found.control;
  }
  return null;
}
