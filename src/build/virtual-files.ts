import { isScriptModule, scriptModule } from "../bind/surface.js";
import { resourceDeclarations } from "../resources/declarations.js";
import { RESOURCE_DECLARATIONS } from "../resources/declarations-path.js";
import type { Fact } from "../site/knowledge.js";
import { clientModule, isClientModule } from "../web-references/client-module.js";

/** The fact that gives the text of a module which is made up rather than read, if `path` names one. */
export function virtualFileAt(path: string): Fact<string | undefined> | undefined {
  if (path === RESOURCE_DECLARATIONS) return resourceDeclarations;
  if (isClientModule(path)) return clientModule;
  return isScriptModule(path) ? scriptModule : undefined;
}
