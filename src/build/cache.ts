import {
  accessSync,
  constants,
  mkdirSync,
  readdirSync,
  readFileSync,
  renameSync,
  rmSync,
  writeFileSync,
} from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import type { MarkupModule } from "../check/checker.js";
import type { Diagnostic } from "../diagnostics/diagnostic.js";
import { packageFingerprint } from "../installation.js";
import type { HashMemo } from "../site/file-hashes.js";
import { hashOf } from "../site/hash.js";
import type { ControlCount } from "./control-table.js";
import type { FactRecord } from "./dependencies.js";
import type { Inputs } from "./lookups.js";
import type { OutputPlan } from "./output/plan.js";
import type { OutputFiles, UnitSummary } from "./units/unit.js";

export interface UnitRecord {
  readonly inputs: Inputs;
  readonly summary: UnitSummary;
  readonly diagnostics: readonly Diagnostic[];
  /** Names its `Artifact`. */
  readonly artifact: string;
  /** The hash of each file that it puts in the output. Absent when it was only checked, or has errors. */
  readonly outputs?: readonly (readonly [path: string, hash: string])[];
  /** `key` is a hash of all that the checker saw for it. */
  readonly types?: { readonly key: string; readonly diagnostics: readonly Diagnostic[] };
}

/** The bulky part of a unit, kept in a file of its own and read only when it is needed. */
export interface Artifact {
  readonly checked?: MarkupModule;
  readonly files?: OutputFiles;
}

/** How a build ended, which holds for as long as its lookups get the same answers. */
export interface Outcome {
  readonly options: string;
  readonly lookups: Inputs;
  readonly diagnostics: readonly Diagnostic[];
  readonly markupFiles: readonly string[];
  readonly controls?: readonly ControlCount[];
  /** Those that the editor gets declarations for, among them any that `--only` left out. */
  readonly declaredFiles: readonly string[];
  /** Absent after an error, and for `check`. */
  readonly plan?: OutputPlan;
}

export interface CacheIndex {
  readonly fileEncoding?: string;
  readonly hashes: HashMemo;
  readonly facts: ReadonlyMap<string, FactRecord>;
  readonly units: Readonly<Record<string, UnitRecord>>;
  readonly outcome?: Outcome;
}

export const emptyIndex: CacheIndex = { hashes: {}, facts: new Map(), units: {} };

/** An artifact is missing or damaged. The build starts again without the cache. */
export class DamagedCache extends Error {}

/** `.aspxc` in the site, or a folder of the user's own in the system's temporary folder when the site is read-only. */
export function cacheFolderOf(site: string): string {
  try {
    const folder = join(site, ".aspxc");
    mkdirSync(folder, { recursive: true });
    accessSync(folder, constants.W_OK);
    return folder;
  } catch {
    const folder = join(tmpdir(), `aspxc-${process.getuid?.() ?? "cache"}-${hashOf(site)}`);
    mkdirSync(folder, { recursive: true, mode: 0o700 });
    return folder;
  }
}

/**
 * Every file here carries or is named by the hash of its content, and the index is replaced in one step. So neither a
 * killed build, nor a full disk, nor another build at the same time can leave something that is wrongly trusted.
 */
export class Cache {
  /** Artifacts that are not on disk: not yet, or because they could not be written. */
  readonly #unsaved = new Map<string, string>();
  readonly #folder: string | undefined;
  #index: CacheIndex | undefined;
  #unwritten: CacheIndex | undefined;
  /** The manifest is asked for right after it is put, and is the largest. */
  #latest: readonly [name: string, artifact: Artifact] | undefined;

  /** With no folder, it lives in memory alone. */
  constructor(folder: string | undefined) {
    this.#folder = folder && join(folder, "cache");
  }

  get index(): CacheIndex {
    return (this.#index ??= this.#load());
  }

  forget(): void {
    this.#index = emptyIndex;
    this.#unwritten = undefined;
  }

  put(artifact: Artifact): string {
    const text = linesOf(artifact.files, artifact.checked);
    const name = hashOf(text);
    this.#latest = [name, artifact];
    if (!this.#tryWrite(`${name}.json`, text)) this.#unsaved.set(name, text);
    return name;
  }

  get(name: string): Artifact {
    if (this.#latest?.[0] === name) return this.#latest[1];
    const text = this.#unsaved.get(name) ?? this.#tryRead(`${name}.json`);
    if (text === undefined || hashOf(text) !== name) throw new DamagedCache();
    const [files, checked] = text.split("\n");
    return {
      get files() {
        return parseLine<OutputFiles>(files);
      },
      get checked() {
        return parseLine<MarkupModule>(checked);
      },
    };
  }

  /** Takes the index in place of the last one. Until `flush`, other processes get the last one, which is only slower. */
  keep(index: CacheIndex): void {
    this.#index = this.#unwritten = index;
  }

  flush(): void {
    const index = this.#unwritten;
    if (!index) return;
    this.#unwritten = undefined;
    const used = new Set([
      ...Object.values(index.units).map(({ artifact }) => artifact),
      index.outcome?.plan?.artifact,
    ]);
    for (const name of this.#unsaved.keys()) if (!used.has(name)) this.#unsaved.delete(name);
    const { fileEncoding, hashes, outcome, facts, units } = index;
    const text = linesOf({ fileEncoding, hashes, outcome }, [...facts], units);
    const draft = `index.${process.pid}.draft`;
    if (!this.#folder || !this.#tryWrite(draft, `${sealOf(text)}\n${text}`)) return;
    try {
      renameSync(join(this.#folder, draft), join(this.#folder, "index"));
      for (const file of readdirSync(this.#folder)) {
        if (file !== "index" && !used.has(file.replace(".json", ""))) rmSync(join(this.#folder, file), { force: true });
      }
    } catch {
      // Another build is tidying up too. At worst the next one compiles again.
    }
  }

  #load(): CacheIndex {
    const stored = this.#tryRead("index") ?? "";
    const [seal, head, factsLine, unitsLine] = stored.split("\n");
    if (seal !== sealOf(stored.slice(seal.length + 1))) return emptyIndex;
    let facts: CacheIndex["facts"] | undefined;
    let units: CacheIndex["units"] | undefined;
    return {
      ...parseLine<Omit<CacheIndex, "facts" | "units">>(head)!,
      // These are most of it, and a build with nothing to do needs neither.
      get facts() {
        return (facts ??= new Map(parseLine<[string, FactRecord][]>(factsLine)));
      },
      get units() {
        return (units ??= parseLine<CacheIndex["units"]>(unitsLine)!);
      },
    };
  }

  #tryRead(file: string): string | undefined {
    try {
      return this.#folder && readFileSync(join(this.#folder, file), "utf8");
    } catch {
      return undefined;
    }
  }

  /** A build does not fail for want of a cache. */
  #tryWrite(file: string, text: string, mayRepair = true): boolean {
    if (!this.#folder) return false;
    try {
      writeFileSync(join(this.#folder, file), text);
      return true;
    } catch (error) {
      if (!mayRepair || !["ENOENT", "ENOTDIR", "EISDIR"].includes((error as NodeJS.ErrnoException).code ?? ""))
        return false;
      return this.#makeFolder((error as NodeJS.ErrnoException).code !== "ENOENT") && this.#tryWrite(file, text, false);
    }
  }

  #makeFolder(isInTheWay: boolean): boolean {
    try {
      if (isInTheWay) rmSync(this.#folder!, { recursive: true, force: true });
      mkdirSync(this.#folder!, { recursive: true });
      return true;
    } catch {
      return false;
    }
  }
}

/** A line of JSON for each part, so that a reader parses only those that it needs. */
function linesOf(...parts: unknown[]): string {
  return parts.map((part) => JSON.stringify(part) ?? "").join("\n");
}

function parseLine<Part>(line: string): Part | undefined {
  return line === "" ? undefined : (JSON.parse(line) as Part);
}

/** Stands for the format's version too: an index is read only by the very build of aspxc that wrote it. */
function sealOf(text: string): string {
  return `${packageFingerprint()} ${hashOf(text)}`;
}
