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
import type { Cache, Outcome } from "../cache.js";
import { CONTENT, MANIFEST } from "./layout.js";
import { JOURNAL, ledgerOf, readLedger, type Journal, type Ledger } from "./ledger.js";
import { takeLock } from "./lock.js";
import type { OutputPlan, PlannedFile } from "./plan.js";

export interface Writing {
  readonly site: string;
  readonly output: string;
  readonly hashes: FileHashes;
  readonly cache: Cache;
  /** How the last build ended. */
  readonly earlier: Outcome | undefined;
  /** If the folder has the manifest of the last build, its other files are taken to be that build's too. */
  readonly trustsManifest: boolean;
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
    // A new plan nearly always has something to write, and comparing is worth doing only once.
    if (plan.artifact === writing.earlier?.plan?.artifact && !existsSync(staging)) {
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
  readonly #toWrite: PlannedFile[] = [];
  readonly #toRemove: string[] = [];
  /** What the ledger has and the plan does not. */
  readonly #dropped: readonly string[];
  readonly #toMake: readonly string[];
  readonly #warnings: Diagnostic[] = [];

  constructor(
    private readonly plan: OutputPlan,
    private readonly writing: Writing,
  ) {
    const known = this.#ledgerOfEarlierPlan();
    const trusted = writing.trustsManifest ? known : undefined;
    this.#ledger = known ?? readLedger(writing.output);
    for (const file of plan.files) {
      const [path, hash, , name] = file;
      if (trusted?.files[path]?.[0] === hash) continue;
      const actual = writing.hashes.of(this.#pathOf(path));
      if (actual === hash || this.#isInstalled(path)) continue;
      if (actual === undefined || !this.#isTheSites(path, actual)) this.#toWrite.push(file);
      else if (!this.#ledger.files[path]?.includes(hash)) this.#warnings.push(placeOnFile(keptFile(path), name));
    }
    const planned = new Set(plan.files.map((file) => file[0]));
    this.#dropped = Object.keys(this.#ledger.files).filter((path) => !planned.has(path));
    for (const path of this.#dropped) {
      const actual = this.#isInstalled(path) ? undefined : writing.hashes.of(this.#pathOf(path));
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
    const files = this.#toWrite.toSorted(([a], [b]) => last.indexOf(a) - last.indexOf(b));
    const staged = files.map((file, index) => this.#stage(file, this.#pathOf(`${STAGING_FOLDER}/${index}`)));

    const journal: Journal = {
      files: { ...this.#ledger.journal?.files },
      folders: [...new Set([...this.#ledger.folders, ...plan.folders])],
    };
    for (const [path, hash] of files)
      if (path !== MANIFEST) journal.files[path] = [...(this.#ledger.files[path] ?? []), hash];
    writeFileSync(this.#pathOf(`${JOURNAL}.draft`), JSON.stringify(journal));
    renameSync(this.#pathOf(`${JOURNAL}.draft`), this.#pathOf(JOURNAL));

    // Removals come first: a file may become a folder, or change only the case of its name.
    for (const path of this.#toRemove) rmSync(this.#pathOf(path), { force: true });
    this.#prune([...this.#dropped.map(folderOf), ...this.#ledger.folders]);
    for (const folder of new Set([...plan.folders, ...files.map(([path]) => folderOf(path))]))
      mkdirSync(this.#pathOf(folder), { recursive: true });
    for (const [index, [path, hash, from]] of files.entries()) {
      renameSync(staged[index], this.#pathOf(path));
      if (from !== "site") this.writing.hashes.note(this.#pathOf(path), hash);
    }
    rmSync(this.#pathOf(JOURNAL));
  }

  #ledgerOfEarlierPlan(): Ledger | undefined {
    const { earlier, hashes } = this.writing;
    if (!earlier?.plan || existsSync(this.#pathOf(JOURNAL))) return undefined;
    const [, hash] = earlier.plan.files.findLast(([path]) => path === MANIFEST)!;
    return hashes.of(this.#pathOf(MANIFEST)) === hash ? ledgerOf(earlier.plan, earlier.markupFiles) : undefined;
  }

  #artifact: { name: string; files: Readonly<Record<string, string>> } | undefined;

  #stage([path, , from, name]: PlannedFile, to: string): string {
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
