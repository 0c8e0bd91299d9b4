// The state of a control is null or [its own state, index of a child, that child's state, index, state...].
import { ControlNode, Stage } from "../ui/control-node.js";

export function saveTree(node: ControlNode, isEnabled: boolean): unknown[] | null {
  if (!node.enableViewState) return null;
  const saves = node.viewStateMode === "Inherit" ? isEnabled : node.viewStateMode === "Enabled";
  const own = saves ? saveOwn(node) : null;
  let saved: unknown[] | null = own === null ? null : [own];
  const children = node.children;
  if (children === null) return saved;
  for (let index = 0; index < children.length; index++) {
    const child = children[index];
    const state = child instanceof ControlNode ? saveTree(child, saves) : null;
    if (state === null) continue;
    if (saved === null) saved = [null, index, state];
    else saved.push(index, state);
  }
  return saved;
}

function saveOwn(node: ControlNode): unknown {
  return node.overrides.SaveViewState ? (node.control["SaveViewState"]() ?? null) : node.save();
}

export function loadTree(node: ControlNode, state: unknown): void {
  if (state == null || !node.enableViewState) return;
  const saved = state as unknown[];
  if (saved[0] !== null) node.control["LoadViewState"](saved[0]);
  // Reading Controls is what makes a composite control create its children.
  if (saved.length > 1 && node.overrides.Controls) void node.control.Controls;
  for (let at = 1; at < saved.length; at += 2) {
    const index = saved[at] as number;
    const child = node.children?.[index];
    if (child instanceof ControlNode) loadTree(child, saved[at + 1]);
    else if (child === undefined) (node.ensureExtras().waitingState ??= new Map()).set(index, saved[at + 1]);
  }
  if (node.stage < Stage.StateLoaded) node.stage = Stage.StateLoaded;
}

/** The state that was saved for a child that has only now been added. */
export function takeWaitingState(parent: ControlNode, index: number): unknown {
  const waiting = parent.extras?.waitingState;
  const state = waiting?.get(index);
  waiting?.delete(index);
  return state;
}
