// Where things go in the output folder. Code and content are kept apart, so that no URL can lead to a module.

export const MANIFEST = "manifest.json";
export const CONTENT = "content/";
export const RUNTIME = "runtime/";

export { modulePathOf } from "../../runtime/hosting/module-path.js";

export function runtimePathOf(specifier: string): string {
  return `${RUNTIME}${specifier === "aspxc/runtime" ? "index" : specifier.slice("aspxc/".length)}.js`;
}
