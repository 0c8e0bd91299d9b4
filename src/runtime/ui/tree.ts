// What happens to a control when it joins or leaves a parent.
import { loadTree, takeWaitingState } from "../state/tree-state.js";
import { ControlNode, describe, nodeOf, Stage } from "./control-node.js";
import { enterScope, forgetNames } from "./naming.js";
import { beginStep, endStep, keep } from "./steps.js";
import { init, load, preRender, unload, visitOne } from "./walks.js";

export function checkChangeable(parent: ControlNode): void {
  if (parent.extras?.renderMethod) {
    throw new Error(
      "The Controls collection cannot be modified because the control contains code blocks (i.e. <% ... %>). " +
        `${describe(parent.control)} has them: put them inside a PlaceHolder, or use <%# ... %>.`,
    );
  }
  if (parent.walks > 0) {
    throw new Error(
      "The control collection cannot be modified during DataBind, Init, Load, PreRender or Unload phases. " +
        `${describe(parent.control)} is passing the event to its children: change it from its own handler.`,
    );
  }
}

export function attach(parent: ControlNode, child: ControlNode, index: number): void {
  if (parent.children === null) parent.children = [child];
  else if (index === parent.children.length) parent.children.push(child);
  else parent.children.splice(index, 0, child);
  child.parent = parent;
  const container = parent.control.IsNamingContainer === true ? parent : parent.knownContainer;
  if (container !== null) enterScope(child, container);
  if (parent.stage !== Stage.Constructed) void keep(catchUp(parent, child, index));
}

function catchUp(parent: ControlNode, child: ControlNode, index: number): Promise<unknown> | undefined {
  const waiting = visitOne(child, init, endStep);
  return waiting ? waiting.then(() => catchUpWithState(parent, child, index)) : catchUpWithState(parent, child, index);
}

function catchUpWithState(parent: ControlNode, child: ControlNode, index: number): Promise<unknown> | undefined {
  if (parent.stage < Stage.StateLoaded) return undefined;
  const waiting = endStep(beginStep(), loadTree(child, takeWaitingState(parent, index)));
  return waiting ? waiting.then(() => catchUpWithEvents(parent, child)) : catchUpWithEvents(parent, child);
}

function catchUpWithEvents(parent: ControlNode, child: ControlNode): Promise<unknown> | undefined {
  if (parent.stage < Stage.Loaded) return undefined;
  const waiting = visitOne(child, load, endStep);
  if (parent.stage < Stage.PreRendered || !parent.isShown) return waiting;
  return waiting ? waiting.then(() => visitOne(child, preRender, endStep)) : visitOne(child, preRender, endStep);
}

/** Turns the plain text among a control's children into controls, and gives all the children. */
export function realizeChildren(parent: ControlNode): ControlNode[] {
  return (parent.children ?? []).map((child, index, children) => {
    if (child instanceof ControlNode) return child;
    return (children[index] = Object.assign(nodeOf(child.toControl()), { parent, stage: parent.stage }));
  });
}

export function detach(parent: ControlNode, index: number): void {
  const [child] = parent.children!.splice(index, 1) as ControlNode[];
  forgetNames(child.knownContainer);
  void keep(unload(child, endStep));
  child.parent = null;
  forgetPlace(child, child.knownContainer);
}

function forgetPlace(node: ControlNode, formerContainer: ControlNode | null): void {
  node.knownRun?.forget(node.control);
  node.knownRun = node.uniqueID = node.clientID = null;
  if (node.knownContainer === formerContainer) {
    node.knownContainer = null;
    if (node.hidesID) node.id = null;
  }
  for (const child of node.childNodes) forgetPlace(child, formerContainer);
}
