import { readFileSync, realpathSync } from "node:fs";
import { createRequire, findSourceMap } from "node:module";
import { dirname, isAbsolute, join, relative, sep } from "node:path";
import { fileURLToPath, pathToFileURL } from "node:url";
import type { CompiledSite, ModuleExports, SiteDescription } from "./compiled-site.js";
import { modulePathOf } from "./module-path.js";

/** The site that `aspxc build` wrote to `folder`. No module is loaded before it is needed. */
export function readOutputFolder(folder: URL | string): CompiledSite {
  const root = realpathSync(folder);
  const descriptionFile = join(root, "site.json");
  const description = JSON.parse(readFileSync(descriptionFile, "utf8")) as SiteDescription;
  if (description.version !== 1) throw new Error("This site was built by another version of aspxc. Build it again.");
  const require = createRequire(descriptionFile);
  const loaded = new Map<string, ModuleExports>();
  const moduleOf = (path: string): string => join(root, modulePathOf(path));
  const remember = (path: string, exports: ModuleExports): ModuleExports => {
    loaded.set(path, exports);
    return exports;
  };
  const loadNow = (path: string): ModuleExports => loaded.get(path) ?? remember(path, require(moduleOf(path)));
  return {
    description,
    contentFolder: join(root, "content"),
    stateFolder: join(root, ".state"),
    loaded: (path) => loaded.get(path),
    loadNow,
    async load(path) {
      // Node cannot require a module that an import is still loading, so only what awaits is imported.
      try {
        if (!description.preload) return loadNow(path);
      } catch (error) {
        if ((error as NodeJS.ErrnoException | null)?.code !== "ERR_REQUIRE_ASYNC_MODULE") throw error;
      }
      return loaded.get(path) ?? remember(path, await import(pathToFileURL(moduleOf(path)).href));
    },
    sourceAt(file) {
      // Source maps place the sources beside the output folder, where they are when it is the site's dist.
      const path = relative(dirname(root), file).replaceAll(sep, "/");
      if (/^\.\.\/|(^|\/)node_modules\//.test(path) || isAbsolute(path) || file.startsWith(root + sep))
        return undefined;
      // Code-behind and included files are compiled into the module of their page.
      const modules = (): string[] => [path, path.replace(/\.ts$/i, ""), ...loaded.keys()].map(moduleOf);
      return { path, read: () => sourceFromMaps(file, modules()) };
    },
  };
}

function sourceFromMaps(file: string, modules: readonly string[]): string | undefined {
  for (const module of modules) {
    const map = findSourceMap(pathToFileURL(module).href)?.payload;
    const index = map?.sources.findIndex((url) => url.startsWith("file:") && fileURLToPath(url) === file) ?? -1;
    if (index >= 0) return map?.sourcesContent?.[index];
  }
  return undefined;
}
