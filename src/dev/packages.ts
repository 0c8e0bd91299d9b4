import { createRequire, register } from "node:module";
import { join } from "node:path";
import { fileURLToPath, pathToFileURL } from "node:url";
import { types } from "node:util";
import { resolve } from "import-meta-resolve";
import { runtimePathOf } from "../build/output/layout.js";
import { packageFolder } from "../installation.js";
import type { ModuleExports } from "../runtime/hosting/compiled-site.js";

const require = createRequire(import.meta.url);

/** What Node itself loads for a site: aspxc's runtime, npm packages and Node's own modules. */
export class Packages {
  readonly #loaded = new Map<string, ModuleExports>();
  #sharesRuntime = false;

  /** `from` is the absolute path of the importing file. */
  urlOf(specifier: string, from: string): string {
    return resolve(specifier, pathToFileURL(from).href);
  }

  has(url: string): boolean {
    return this.#loaded.has(url);
  }

  async load(url: string): Promise<ModuleExports> {
    const options = url.endsWith(".json") ? { with: { type: "json" } } : undefined;
    if (!this.#loaded.has(url)) this.#loaded.set(url, await import(url, options));
    return this.#loaded.get(url)!;
  }

  loadNow(url: string): ModuleExports {
    const loaded = this.#loaded.get(url);
    if (loaded) return loaded;
    const exports = require(url.startsWith("file:") ? fileURLToPath(url) : url) as ModuleExports;
    return types.isModuleNamespaceObject(exports) ? exports : { ...exports, default: exports };
  }

  /** Makes packages of controls import the runtime that serves the pages, whichever aspxc is installed beside them. */
  shareRuntime(): void {
    if (this.#sharesRuntime) return;
    this.#sharesRuntime = true;
    const urls = Object.fromEntries(
      ["aspxc/runtime", "aspxc/dotnet"].map((specifier) => [specifier, runtimeUrlOf(runtimePathOf(specifier))]),
    );
    const hook = `const urls = new Map(Object.entries(${JSON.stringify(urls)}));
      export const resolve = (specifier, context, next) => next(urls.get(specifier) ?? specifier, context);`;
    register(`data:text/javascript,${encodeURIComponent(hook)}`);
  }
}

/** `path` is as in an output folder: "runtime/index.js". */
export function runtimeUrlOf(path: string): string {
  return pathToFileURL(join(packageFolder, "dist", path)).href;
}
