import { isScriptModule, scriptModule } from "../bind/surface.js";
import type { Fact } from "../site/knowledge.js";

/** The fact that gives the text of a module which is made up rather than read, if `path` names one. */
export function virtualFileAt(path: string): Fact<string | undefined> | undefined {
  return isScriptModule(path) ? scriptModule : undefined;
}
