export { AjaxFrameworkMode, AsyncPostBackErrorEventArgs, ScriptManager, ScriptManagerProxy } from "./script-manager.js";
export {
  CompositeScriptReference,
  ScriptMode,
  ScriptReference,
  ScriptReferenceCollection,
  ScriptReferenceEventArgs,
  ScriptResourceDefinition,
  type ScriptResourceMapping,
} from "./script-reference.js";
export { Timer } from "./timer.js";
export * from "./triggers.js";
export { UpdatePanel, UpdatePanelRenderMode, UpdatePanelUpdateMode } from "./update-panel.js";
export { UpdateProgress } from "./update-progress.js";
