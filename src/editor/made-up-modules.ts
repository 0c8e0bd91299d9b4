import { resourceDeclarations } from "../resources/declarations.js";
import { RESOURCE_DECLARATIONS } from "../resources/declarations-path.js";
import type { Knowledge } from "../site/knowledge.js";
import { clientModule, isWebReference } from "../web-references/client-module.js";

/** The modules that only the compiler has, by their paths in the site. The first is always there, for tsconfig.json to name. */
export function madeUpModules(known: Knowledge): Map<string, string> {
  const references = known.site.list("App_WebReferences").filter(isWebReference);
  const clients = references.map((path) => path.replace(/wsdl$/i, "ts"));
  return new Map([
    [RESOURCE_DECLARATIONS, known.ask(resourceDeclarations) ?? "export {};\n"],
    ...clients.map((path) => [path, known.ask(clientModule, path)!] as const),
  ]);
}
