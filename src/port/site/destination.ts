import { existsSync, lstatSync, mkdirSync, readFileSync, realpathSync, rmSync, statSync, writeFileSync } from "node:fs";
import { basename, dirname, isAbsolute, join, relative, sep } from "node:path";
import { CannotRun } from "../../diagnostics/diagnostic.js";
import { hashOf } from "../../site/hash.js";

/** A folder whose name starts with a dot is neither built nor served. */
export const portFolder = ".port";
const recordPath = `${portFolder}/files.json`;
const VERSION = 1;

export type Outcome = "written" | "unchanged" | "kept";

/** The folder of the new site. It remembers what the port wrote, so as to tell what someone has edited since. */
export class Destination {
  readonly #folder: string;
  readonly #earlier: ReadonlyMap<string, string>;
  readonly #hashes = new Map<string, string>();

  constructor(folder: string, sourceFolder: string) {
    this.#folder = realPath(folder);
    const source = realPath(sourceFolder);
    if (isInside(this.#folder, source) || isInside(source, this.#folder)) {
      throw new CannotRun(`${folder} and ${sourceFolder} must be apart: neither may be inside the other.`);
    }
    if (existsSync(folder) && !statSync(folder).isDirectory())
      throw new CannotRun(`${folder} is a file, not a folder.`);
    this.#earlier = this.#readRecord();
  }

  write(path: string, content: string | Uint8Array): Outcome {
    const hash = hashOf(content);
    const present = this.#hashOf(path);
    if (present !== undefined && present !== hash && present !== this.#earlier.get(path)) {
      if (this.#earlier.has(path)) this.#hashes.set(path, this.#earlier.get(path)!);
      return "kept";
    }
    this.#hashes.set(path, hash);
    if (present === hash) return "unchanged";
    this.replace(path, content);
    return "written";
  }

  /** For the port's own files. */
  replace(path: string, content: string | Uint8Array): void {
    const file = join(this.#folder, path);
    if (!isInside(realPath(dirname(file)), this.#folder))
      throw new CannotRun(`${dirname(file)} is a link to another folder.`);
    mkdirSync(dirname(file), { recursive: true });
    // Writing in place would also change whatever the file is a link to.
    rmSync(file, { force: true });
    writeFileSync(file, content);
  }

  /** Removes what an earlier run wrote and this one did not, unless it has been edited. Gives those paths. */
  finish(): string[] {
    const stale = [...this.#earlier].filter(([path, hash]) => !this.#hashes.has(path) && this.#hashOf(path) === hash);
    for (const [path] of stale) rmSync(join(this.#folder, path));
    this.replace(
      recordPath,
      `${JSON.stringify({ version: VERSION, files: Object.fromEntries(this.#hashes) }, null, 2)}\n`,
    );
    return stale.map(([path]) => path);
  }

  /** Anything but a plain file of this folder counts as edited. */
  #hashOf(path: string): string | undefined {
    const file = join(this.#folder, path);
    if (!isInside(realPath(dirname(file)), this.#folder)) return "elsewhere";
    const found = lstatSync(file, { throwIfNoEntry: false });
    return found && (found.isFile() ? hashOf(readFileSync(file)) : "not a file");
  }

  /** Without a record that can be read, every file that is there counts as edited. */
  #readRecord(): Map<string, string> {
    try {
      const record = JSON.parse(readFileSync(join(this.#folder, recordPath), "utf8")) as {
        version: number;
        files: object;
      };
      return new Map(record.version === VERSION ? Object.entries(record.files) : []);
    } catch {
      return new Map();
    }
  }
}

/** Also for a path that does not exist yet. */
function realPath(path: string): string {
  if (existsSync(path)) return realpathSync.native(path);
  return dirname(path) === path ? path : join(realPath(dirname(path)), basename(path));
}

function isInside(path: string, folder: string): boolean {
  const way = relative(folder, path);
  return way !== ".." && !way.startsWith(`..${sep}`) && !isAbsolute(way);
}
