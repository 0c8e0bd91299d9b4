import { Dependencies } from "../build/dependencies.js";
import { Lookups } from "../build/lookups.js";
import { startFrom } from "../build/start.js";
import { ModuleCache } from "../schema/reader.js";
import { FileHashes } from "../site/file-hashes.js";
import { hashOf } from "../site/hash.js";
import { scanFolder } from "../site/scan.js";
import { SiteFiles } from "../site/site-files.js";
import type { Source } from "../site/source.js";

/** Looks at a site again and again, outside any build, and keeps what still holds from one look to the next. */
export class SiteViews {
  readonly #modules = new ModuleCache();
  #hashes = new FileHashes();
  #latest: Dependencies | undefined;

  constructor(private readonly folder: string) {}

  /** The site as it is on disk now, but for one file that is being edited. */
  look(edited?: Source): Dependencies {
    this.#hashes = new FileHashes(this.#hashes.memo);
    const lookups = new Lookups(new EditedFiles(this.folder, this.#hashes, edited));
    const fileEncoding = this.#latest?.lookups.files.fileEncoding;
    const { facts } = startFrom({ fileEncoding, facts: this.#latest?.facts ?? new Map(), units: {} }, lookups);
    return (this.#latest = new Dependencies(lookups, facts, this.#modules, false));
  }
}

class EditedFiles extends SiteFiles {
  constructor(
    folder: string,
    hashes: FileHashes,
    private readonly edited: Source | undefined,
  ) {
    super(folder, scanFolder(folder), hashes);
  }

  override read(path: string): Source | undefined {
    return this.edited && this.find(path) === this.edited.path ? this.edited : super.read(path);
  }

  override hashOf(path: string): string | undefined {
    return this.edited && this.find(path) === this.edited.path ? hashOf(this.edited.text) : super.hashOf(path);
  }
}
