import {
  copyFileSync,
  chmodSync,
  existsSync,
  lstatSync,
  mkdirSync,
  readdirSync,
  renameSync,
  rmdirSync,
  rmSync,
  writeFileSync,
} from "node:fs";
import { join } from "node:path";
import { keptFile } from "../../diagnostics/catalogue/build.js";
import { CannotRun, placeOnFile, type Diagnostic } from "../../diagnostics/diagnostic.js";
import { runtimeFolder } from "../../installation.js";
import type { FileHashes } from "../../site/file-hashes.js";
import { folderOf } from "../../site/paths.js";
import { STAGING_FOLDER } from "../../site/scan.js";
import type { Cache } from "../cache.js";
import { CONTENT, MANIFEST } from "./layout.js";
import { JOURNAL, readLedger, type Journal, type Ledger } from "./ledger.js";
import { takeLock } from "./lock.js";
import type { OutputPlan } from "./plan.js";

export interface Writing {
  readonly site: string;
  readonly output: string;
  readonly hashes: FileHashes;
  readonly cache: Cache;
}

export interface Written {
  /** The markup files that the output had before. */
  readonly earlierPages: readonly string[];
  readonly warnings: readonly Diagnostic[];
  readonly hasChanged: boolean;
}

/** Brings the output folder in line with the plan, touching only what differs. */
export async function writeOutput(plan: OutputPlan, writing: Writing): Promise<Written> {
  const staging = join(writing.output, STAGING_FOLDER);
  try {
    if (!existsSync(staging)) {
      const folder = new OutputFolder(plan, writing);
      if (folder.isCurrent) return folder.written;
    }
    await takeLock(join(staging, "lock"));
    try {
      const folder = new OutputFolder(plan, writing);
      folder.update();
      return folder.written;
    } finally {
      releaseStaging(staging);
    }
  } catch (error) {
    if (!(error as NodeJS.ErrnoException).syscall) throw error;
    throw new CannotRun(`The output folder ${writing.output} could not be written: ${(error as Error).message}`);
  }
}

/** The journal stays if the move into place did not finish. The lock goes last. */
function releaseStaging(staging: string): void {
  for (const name of readdirSync(staging))
    if (name !== "lock" && name !== "journal.json") rmSync(join(staging, name), { force: true });
  rmSync(join(staging, "lock"), { force: true });
  removeIfEmpty(staging);
}

class OutputFolder {
  readonly #ledger: Ledger;
  readonly #toWrite: string[] = [];
  readonly #toRemove: string[] = [];
  readonly #toMake: readonly string[];
  readonly #warnings: Diagnostic[] = [];

  constructor(
    private readonly plan: OutputPlan,
    private readonly writing: Writing,
  ) {
    this.#ledger = readLedger(writing.output);
    for (const [path, [hash, , name]] of Object.entries(plan.files)) {
      const actual = writing.hashes.of(this.#pathOf(path));
      if (actual === hash || this.#isInstalled(path)) continue;
      if (actual === undefined || !this.#isTheSites(path, actual)) this.#toWrite.push(path);
      else if (!this.#ledger.files[path]?.includes(hash)) this.#warnings.push(placeOnFile(keptFile(path), name));
    }
    for (const path in this.#ledger.files) {
      const actual =
        Object.hasOwn(plan.files, path) || this.#isInstalled(path) ? undefined : writing.hashes.of(this.#pathOf(path));
      if (actual !== undefined && !this.#isTheSites(path, actual)) this.#toRemove.push(path);
    }
    this.#toMake = plan.folders.filter((path) => !existsSync(this.#pathOf(path)));
  }

  get isCurrent(): boolean {
    return this.#toWrite.length + this.#toRemove.length + this.#toMake.length === 0;
  }

  get written(): Written {
    return { earlierPages: this.#ledger.pages, warnings: this.#warnings, hasChanged: !this.isCurrent };
  }

  /** All that can fail for want of space comes before the first change to what a running site sees. */
  update(): void {
    const { plan } = this;
    // The list of pages comes after the modules that it names, and the manifest after all that it vouches for.
    const last = ["site.json", MANIFEST];
    const paths = this.#toWrite.toSorted((a, b) => last.indexOf(a) - last.indexOf(b));
    const staged = paths.map((path, index) => this.#stage(path, this.#pathOf(`${STAGING_FOLDER}/${index}`)));

    const journal: Journal = {
      files: { ...this.#ledger.files },
      folders: [...new Set([...this.#ledger.folders, ...plan.folders])],
    };
    for (const path of paths)
      if (path !== MANIFEST) journal.files[path] = [...(journal.files[path] ?? []), plan.files[path][0]];
    writeFileSync(this.#pathOf(`${JOURNAL}.draft`), JSON.stringify(journal));
    renameSync(this.#pathOf(`${JOURNAL}.draft`), this.#pathOf(JOURNAL));

    // Removals come first: a file may become a folder, or change only the case of its name.
    for (const path of this.#toRemove) rmSync(this.#pathOf(path), { force: true });
    this.#prune([
      ...Object.keys(this.#ledger.files)
        .filter((path) => !Object.hasOwn(plan.files, path))
        .map(folderOf),
      ...this.#ledger.folders,
    ]);
    for (const folder of new Set([...plan.folders, ...paths.map(folderOf)]))
      mkdirSync(this.#pathOf(folder), { recursive: true });
    for (const [index, path] of paths.entries()) {
      renameSync(staged[index], this.#pathOf(path));
      if (plan.files[path][1] !== "site") this.writing.hashes.note(this.#pathOf(path), plan.files[path][0]);
    }
    rmSync(this.#pathOf(JOURNAL));
  }

  #artifact: { name: string; files: Readonly<Record<string, string>> } | undefined;

  #stage(path: string, to: string): string {
    const [, from, name] = this.plan.files[path];
    if (from === "artifact") {
      if (this.#artifact?.name !== name) this.#artifact = { name, files: this.writing.cache.get(name).files! };
      writeFileSync(to, this.#artifact.files[path]);
    } else {
      copyFileSync(join(from === "site" ? this.writing.site : runtimeFolder, name), to);
      // A database from a read-only checkout must still be writable where it runs.
      chmodSync(to, 0o644);
    }
    return to;
  }

  #prune(folders: readonly string[]): void {
    const wanted = new Set(this.plan.folders);
    for (let folder of [...new Set(folders)].sort().reverse()) {
      while (folder !== "" && !wanted.has(folder) && removeIfEmpty(this.#pathOf(folder))) folder = folderOf(folder);
    }
  }

  /** Content that is not as any build left it was written by the running site. */
  #isTheSites(path: string, actual: string): boolean {
    return path.startsWith(CONTENT) && !this.#ledger.files[path]?.includes(actual);
  }

  /** `npm install` in the output links some packages, and writing through such a link would reach other files. */
  #isInstalled(path: string): boolean {
    const folder = /^node_modules\/(@[^/]+\/)?[^/]+/.exec(path)?.[0];
    return (
      folder !== undefined && lstatSync(this.#pathOf(folder), { throwIfNoEntry: false })?.isSymbolicLink() === true
    );
  }

  #pathOf(path: string): string {
    return join(this.writing.output, path);
  }
}

function removeIfEmpty(folder: string): boolean {
  try {
    rmdirSync(folder);
    return true;
  } catch {
    return false;
  }
}
