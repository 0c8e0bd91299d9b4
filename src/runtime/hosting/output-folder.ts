import { readFileSync } from "node:fs";
import { createRequire } from "node:module";
import { join } from "node:path";
import { fileURLToPath, pathToFileURL } from "node:url";
import type { CompiledSite, ModuleExports, SiteDescription } from "./compiled-site.js";

/** The site that `aspxc build` wrote to `folder`. No module is loaded before it is needed. */
export function readOutputFolder(folder: URL | string): CompiledSite {
  const root = folder instanceof URL ? fileURLToPath(folder) : folder;
  const descriptionFile = join(root, "site.json");
  const description = JSON.parse(readFileSync(descriptionFile, "utf8")) as SiteDescription;
  if (description.version !== 1) throw new Error("This site was built by another version of aspxc. Build it again.");
  const require = createRequire(descriptionFile);
  const loaded = new Map<string, ModuleExports>();
  const moduleOf = (path: string): string => join(root, "code", compiledName(path));
  const remember = (path: string, exports: ModuleExports): ModuleExports => {
    loaded.set(path, exports);
    return exports;
  };
  return {
    description,
    contentFolder: join(root, "content"),
    stateFolder: join(root, ".state"),
    loaded: (path) => loaded.get(path),
    load: async (path) => loaded.get(path) ?? remember(path, await import(pathToFileURL(moduleOf(path)).href)),
    loadNow: (path) => loaded.get(path) ?? remember(path, require(moduleOf(path))),
  };
}

function compiledName(path: string): string {
  return /\.[cm]?js$/i.test(path) ? path : /\.[cm]?ts$/i.test(path) ? `${path.slice(0, -2)}js` : `${path}.js`;
}
