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
    return this.#entryAt(sitePath) ?? this.#entryAt(this.#spellingOf(sitePath));
  }

  /** As much of the path as exists is spelled as on disk. */
  physicalPath(sitePath: string): string {
    return join(this.#root, this.#entryAt(sitePath) ? sitePath : this.#spellingOf(sitePath));
  }

  #entryAt(path: string): ContentEntry | null {
    const file = join(this.#root, path);
    const stats = statOf(file);
    return stats && { path, file, stats };
  }

  #spellingOf(sitePath: string): string {
    const segments = sitePath.split("/");
    let folder = this.#root;
    for (const [index, segment] of segments.entries()) {
      const name = statOf(join(folder, segment)) ? segment : this.#namesIn(folder)?.get(pathKey(segment));
      if (name === undefined) break;
      segments[index] = name;
      folder = join(folder, name);
    }
    return segments.join("/");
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
