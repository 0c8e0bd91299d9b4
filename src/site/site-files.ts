import { readFileSync } from "node:fs";
import { join } from "node:path";
import { limits } from "../limits.js";
import { decode } from "./decode.js";
import { statFile, type FileHashes } from "./file-hashes.js";
import { hashOf } from "./hash.js";
import { pathKey } from "./paths.js";
import { scanFolder, type Listing } from "./scan.js";
import type { SiteReader } from "./site-reader.js";
import { Source } from "./source.js";

export type ReadingTrouble = "guessedEncoding" | "tooLarge";

/** A site's files as they are during one build. */
export class SiteFiles implements SiteReader {
  /** The code page of files that are not Unicode, from Web.config. */
  fileEncoding: string | undefined;
  /** A file was edited while this was in use, so what was made from it is a mix of before and after. */
  wasDisturbed = false;
  readonly troubles = new Map<string, ReadingTrouble>();
  readonly #byKey = new Map<string, string>();
  readonly #hashes = new Map<string, string | undefined>();
  readonly #sources = new Map<string, Source | undefined>();
  readonly #lists = new Map<string, readonly string[]>();

  constructor(
    readonly folder: string,
    readonly listing: Listing,
    private readonly fileHashes: FileHashes,
  ) {
    for (const path of listing.files.toReversed()) this.#byKey.set(pathKey(path), path);
  }

  find(path: string): string | undefined {
    if (isOutside(path)) return statFile(join(this.folder, path)) && path;
    return this.#byKey.get(pathKey(path));
  }

  read(written: string): Source | undefined {
    const path = this.find(written);
    if (path === undefined) return undefined;
    if (!this.#sources.has(path)) this.#sources.set(path, this.#decode(path));
    return this.#sources.get(path);
  }

  readBytes(written: string): Uint8Array | undefined {
    const path = this.find(written);
    if (path === undefined) return undefined;
    const bytes = readIfThere(join(this.folder, path));
    const hash = bytes && hashOf(bytes);
    if (this.#hashes.has(path) && this.#hashes.get(path) !== hash) this.wasDisturbed = true;
    this.#hashes.set(path, hash);
    return bytes;
  }

  list(folder: string): readonly string[] {
    if (folder === "") return this.listing.files;
    let files = this.#lists.get(folder);
    if (!files) {
      const prefix = `${pathKey(folder)}/`;
      files = isOutside(folder)
        ? scanFolder(join(this.folder, folder)).files.map((path) => `${folder}/${path}`)
        : [...this.#byKey].flatMap(([key, path]) => (key.startsWith(prefix) ? path : [])).sort();
      this.#lists.set(folder, files);
    }
    return files;
  }

  /** The hash of the file's content, or nothing when there is no such file. */
  hashOf(written: string): string | undefined {
    const path = this.find(written);
    if (path === undefined) return undefined;
    if (!this.#hashes.has(path)) this.#hashes.set(path, this.fileHashes.of(join(this.folder, path)));
    return this.#hashes.get(path);
  }

  /** Looks again at files that another process has read in the meantime. */
  confirm(paths: Iterable<string>): void {
    for (const path of paths) this.wasDisturbed ||= this.hashOf(path) !== this.fileHashes.of(join(this.folder, path));
  }

  #decode(path: string): Source | undefined {
    if ((statFile(join(this.folder, path))?.size ?? 0) > limits.fileBytes && !isOutside(path)) {
      this.troubles.set(path, "tooLarge");
      return new Source(path, "");
    }
    const bytes = this.readBytes(path);
    if (!bytes) return void (this.wasDisturbed = true);
    const { text, guessed } = decode(bytes, this.fileEncoding);
    if (guessed && !isOutside(path)) this.troubles.set(path, "guessedEncoding");
    return new Source(path, text);
  }
}

/** Packages and files above the site are not scanned, and are read as they are spelled. */
export function isOutside(path: string): boolean {
  return path.startsWith("../") || path.startsWith("node_modules/") || path.includes("/node_modules/");
}

function readIfThere(file: string): Buffer | undefined {
  try {
    return readFileSync(file);
  } catch (error) {
    if ((error as NodeJS.ErrnoException).code === "ENOENT") return undefined;
    throw error;
  }
}
