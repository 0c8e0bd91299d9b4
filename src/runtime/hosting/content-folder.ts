import { readdirSync, type Stats, statSync } from "node:fs";
import { join, resolve } from "node:path";
import { pathKey } from "./request-path.js";

export interface ContentEntry {
  /** From the top of the site, spelled as on disk. */
  readonly path: string;
  readonly file: string;
  readonly stats: Stats;
}

interface Listing {
  readonly modified: number;
  readonly names: ReadonlyMap<string, string>;
}

/** A folder's time may not change again within this long of a change, on a file system with a coarse clock. */
const clockTick = 2000;

/** The site's files on disk, found in any letter case. The running site may add and remove them at any time. */
export class ContentFolder {
  readonly #root: string;
  readonly #listings = new Map<string, Listing>();

  constructor(root: string) {
    this.#root = resolve(root);
  }

  find(sitePath: string): ContentEntry | null {
    const direct = isAscii(sitePath) ? this.#entryAt(sitePath) : null;
    if (direct) return direct;
    const { found, missing } = this.#walk(sitePath);
    return missing.length === 0 ? this.#entryAt(found.join("/")) : null;
  }

  /** As much of the path as exists is spelled as on disk. */
  physicalPath(sitePath: string): string {
    const { found, missing } = this.#walk(sitePath);
    return join(this.#root, ...found, ...missing, sitePath.endsWith("/") ? "/" : "");
  }

  /** The names in a folder, by their `pathKey`. */
  list(sitePath: string): ReadonlyMap<string, string> | undefined {
    const { found, missing } = this.#walk(sitePath);
    return missing.length === 0 ? this.#namesIn(join(this.#root, ...found)) : undefined;
  }

  #entryAt(path: string): ContentEntry | null {
    const file = join(this.#root, path);
    const stats = statOf(file);
    return stats && { path, file, stats };
  }

  #walk(sitePath: string): { found: string[]; missing: string[] } {
    const segments = sitePath.split("/").filter(Boolean);
    const found: string[] = [];
    for (const segment of segments) {
      const folder = join(this.#root, ...found);
      const isExact = isAscii(segment) && statOf(join(folder, segment)) !== null;
      const name = isExact ? segment : this.#namesIn(folder)?.get(pathKey(segment));
      if (name === undefined) break;
      found.push(name);
    }
    return { found, missing: segments.slice(found.length) };
  }

  #namesIn(folder: string): ReadonlyMap<string, string> | undefined {
    const stats = statOf(folder);
    if (!stats?.isDirectory()) return undefined;
    const known = this.#listings.get(folder);
    if (known?.modified === stats.mtimeMs) return known.names;
    const names = new Map(readdirSync(folder).map((name) => [pathKey(name), name]));
    if (Date.now() - stats.mtimeMs > clockTick) this.#listings.set(folder, { modified: stats.mtimeMs, names });
    return names;
  }
}

/** A name that is too long, or that goes through a file, is as good as missing. */
function statOf(file: string): Stats | null {
  try {
    return statSync(file, { throwIfNoEntry: false }) ?? null;
  } catch {
    return null;
  }
}

/** Other names are matched by our own rule, as `<location>` is: a file system may take more spellings for the same file. */
function isAscii(name: string): boolean {
  return !/[^ -~]/.test(name);
}
