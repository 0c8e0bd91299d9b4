import { statSync } from "node:fs";
import { currentSite } from "../http/current.js";
import { nativePath } from "../http/http-posted-file.js";

type Names = string | readonly string[] | null;

/** Ends the life of a cached item when a file, a folder or another cached item changes. */
export class CacheDependency {
  readonly #checks: (() => boolean)[] = [];
  #hasChanged = false;

  /** `files` are physical paths, such as `Server.MapPath` gives. One that does not exist changes by appearing. */
  constructor(files: Names = null, cacheKeys: Names = null) {
    for (const file of [files ?? []].flat()) {
      const stamp = stampOf(file);
      this.#checks.push(() => stampOf(file) !== stamp);
    }
    for (const key of [cacheKeys ?? []].flat()) {
      const { cache } = currentSite();
      const item = cache.itemAt(key);
      this.#checks.push(() => item === undefined || cache.itemAt(key) !== item);
    }
  }

  get HasChanged(): boolean {
    return (this.#hasChanged ||= this.#checks.some((check) => check()));
  }

  /** For a dependency of your own: says that what it watches has changed. */
  protected NotifyDependencyChanged(): void {
    this.#hasChanged = true;
  }
}

/** Changes when any of its parts does. */
export class AggregateCacheDependency extends CacheDependency {
  readonly #parts: CacheDependency[] = [];

  Add(...dependencies: CacheDependency[]): void {
    this.#parts.push(...dependencies);
  }

  override get HasChanged(): boolean {
    return super.HasChanged || this.#parts.some((part) => part.HasChanged);
  }
}

/** Looking at each use costs a few microseconds, and unlike a watcher is never late, on a network share either. */
function stampOf(file: string): string {
  const stats = statSync(nativePath(file), { throwIfNoEntry: false });
  return stats ? `${stats.ino} ${stats.size} ${stats.mtimeMs} ${stats.ctimeMs}` : "";
}
