// The walks of the control tree. They run on every request, so each is written out by hand: it calls the controls
// directly, and makes a promise only from the point where one of them has to wait.
import { ControlNode, Stage } from "./control-node.js";
import { EventArgs } from "./events.js";
import { enterScope, needsAutomaticID } from "./naming.js";
import { beginStep, endStep, type EndStep } from "./steps.js";

type Waiting = Promise<unknown> | undefined;

type Visit = (node: ControlNode, end: EndStep) => Waiting;

function visitChildren(parent: ControlNode, visit: Visit, end: EndStep, first = 0): Waiting {
  const children = parent.children;
  if (children === null) return undefined;
  parent.walks++;
  try {
    for (let index = first; index < children.length; index++) {
      const child = children[index];
      const waiting = child instanceof ControlNode ? visitOne(child, visit, end) : undefined;
      if (waiting === undefined) continue;
      parent.walks++;
      return waiting.finally(() => parent.walks--).then(() => visitChildren(parent, visit, end, index + 1));
    }
    return undefined;
  } finally {
    parent.walks--;
  }
}

/** A cached copy of a user control includes the scripts that it registered at any stage. */
function visitFragment(node: ControlNode, visit: Visit, end: EndStep): Waiting {
  const stopRecording = node.extras!.fragment!.record();
  return visit(node, end)?.then(stopRecording) ?? void stopRecording();
}

function isIdle(node: ControlNode): boolean {
  return node.isInert && node.events === null;
}

/** Takes one control, and all in it, through a stage. */
export function visitOne(node: ControlNode, visit: Visit, end: EndStep): Waiting {
  return node.extras?.fragment ? visitFragment(node, visit, end) : visit(node, end);
}

export function init(node: ControlNode, end: EndStep): Waiting {
  const parent = node.parent;
  if (parent !== null) {
    node.knownRun = parent.run;
    const container = node.namingContainer;
    if (container !== null && needsAutomaticID(node)) enterScope(node, container);
  }
  if (node.stage === Stage.Constructed) node.extras?.fragment?.lookUp();
  const waiting = visitChildren(node, init, end);
  return waiting ? waiting.then(() => initSelf(node, end)) : initSelf(node, end);
}

function initSelf(node: ControlNode, end: EndStep): Waiting {
  if (node.stage >= Stage.Initialized || isIdle(node)) return finishInit(node);
  node.knownRun?.strongTheme?.applyTo(node);
  node.stage = Stage.ChildrenInitialized;
  const waiting =
    node.overrides.OnInit || node.events?.Init ? end(beginStep(), node.control["OnInit"](EventArgs.Empty)) : undefined;
  return waiting ? waiting.then(() => finishInit(node)) : finishInit(node);
}

function finishInit(node: ControlNode): undefined {
  reach(node, Stage.Initialized);
  if (node.overrides.TrackViewState) node.control["TrackViewState"]();
  else node.track();
}

export function load(node: ControlNode, end: EndStep): Waiting {
  if (isIdle(node)) return reach(node, Stage.Loaded);
  const isDue = node.stage < Stage.Loaded && (node.overrides.OnLoad || node.events?.Load);
  const waiting = isDue ? end(beginStep(), node.control["OnLoad"](EventArgs.Empty)) : undefined;
  if (waiting) return waiting.then(() => finishWith(node, load, end, Stage.Loaded));
  return finishWith(node, load, end, Stage.Loaded);
}

export function preRender(node: ControlNode, end: EndStep): Waiting {
  if (isIdle(node) || !node.isVisibleItself) return reach(node, Stage.PreRendered);
  if (!node.overrides.CreateChildControls && !node.overrides.EnsureChildControls) return preRenderSelf(node, end);
  const waiting = end(beginStep(), node.control["EnsureChildControls"]());
  return waiting ? waiting.then(() => preRenderSelf(node, end)) : preRenderSelf(node, end);
}

function preRenderSelf(node: ControlNode, end: EndStep): Waiting {
  const isDue = node.overrides.OnPreRender || node.events?.PreRender;
  const waiting = isDue ? end(beginStep(), node.control["OnPreRender"](EventArgs.Empty)) : undefined;
  if (waiting) return waiting.then(() => finishWith(node, preRender, end, Stage.PreRendered));
  return finishWith(node, preRender, end, Stage.PreRendered);
}

/** A parent reaches a stage only after its children have. */
function finishWith(node: ControlNode, visit: Visit, end: EndStep, stage: number): Waiting {
  const waiting = visitChildren(node, visit, end);
  return waiting ? waiting.then(() => reach(node, stage)) : reach(node, stage);
}

function reach(node: ControlNode, stage: number): undefined {
  if (node.stage < stage) node.stage = stage;
}

/** For a control that is removed, and may be added elsewhere. */
export function unload(node: ControlNode, end: EndStep): Waiting {
  if (isIdle(node)) return undefined;
  const waiting = visitChildren(node, unload, end);
  return waiting ? waiting.then(() => unloadSelf(node, end)) : unloadSelf(node, end);
}

function unloadSelf(node: ControlNode, end: EndStep): Waiting {
  const isDue = node.overrides.OnUnload || node.events?.Unload;
  return isDue ? end(beginStep(), node.control["OnUnload"](EventArgs.Empty)) : undefined;
}

/** For the end of the request. */
export function dispose(node: ControlNode, end: EndStep): Waiting {
  if (isIdle(node)) return undefined;
  const waiting = visitChildren(node, dispose, end);
  return waiting ? waiting.then(() => disposeSelf(node, end)) : disposeSelf(node, end);
}

function disposeSelf(node: ControlNode, end: EndStep): Waiting {
  const waiting = unloadSelf(node, end);
  if (!node.overrides.Dispose && !node.events?.Disposed) return waiting;
  return waiting
    ? waiting.then(() => end(beginStep(), node.control.Dispose()))
    : end(beginStep(), node.control.Dispose());
}

function bind(node: ControlNode, end: EndStep): Waiting {
  return isIdle(node) ? undefined : end(beginStep(), node.control.DataBind());
}

export function bindChildren(node: ControlNode): Waiting {
  return visitChildren(node, bind, endStep);
}
