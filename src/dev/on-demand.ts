// The build's engine, asked for one file at a time.
import { classModules, modulesIn } from "../bind/facts.js";
import { Cache, DamagedCache, type UnitRecord } from "../build/cache.js";
import { Dependencies } from "../build/dependencies.js";
import { Lookups } from "../build/lookups.js";
import { describeSite } from "../build/output/plan.js";
import { startFrom } from "../build/start.js";
import { checkTypes } from "../build/type-check.js";
import { UnitSet } from "../build/unit-set.js";
import { unitKinds } from "../build/units/index.js";
import { isAmbient, moduleUnit } from "../build/units/module.js";
import { RESOURCES } from "../build/units/resources.js";
import { isWholeSiteUnit, type OutputFiles } from "../build/units/unit.js";
import type { Checker } from "../check/checker.js";
import { createChecker } from "../check/typescript-checker.js";
import { inReportOrder, isError, type Diagnostic } from "../diagnostics/diagnostic.js";
import type { SiteDescription } from "../runtime/hosting/compiled-site.js";
import { ModuleCache } from "../schema/reader.js";
import { FileHashes } from "../site/file-hashes.js";
import { fact, type Knowledge } from "../site/knowledge.js";
import { scanFolder } from "../site/scan.js";
import { SiteFiles } from "../site/site-files.js";

export class CompileError extends Error {
  override readonly name = "CompileError";

  constructor(readonly diagnostics: readonly Diagnostic[]) {
    super(
      diagnostics
        .map(({ file, line, column, code, message }) => `${file}:${line}:${column} ${code}: ${message}`)
        .join("\n"),
    );
    // Where the compiler was when it found them is of no use to the author.
    this.stack = `${this.name}: ${this.message}`;
  }
}

/** Units with all that they lead to, by path. */
export type Closure = ReadonlyMap<string, UnitRecord>;

/** The site between two changes. */
interface Snapshot {
  readonly lookups: Lookups;
  readonly dependencies: Dependencies;
  readonly known: Knowledge;
  readonly compiled: Map<
    string,
    { readonly closure: Closure; readonly errors: readonly Diagnostic[]; readonly isChecked: boolean }
  >;
}

export interface OnDemandOptions {
  readonly site: string;
  readonly base: string;
  readonly typeCheck: boolean;
  readonly cacheFolder: string;
  /** Is told of each compilation that had work to do or has something to say. */
  onCompiled(compiled: readonly string[], warnings: readonly Diagnostic[], ms: number): void;
}

export class OnDemandCompiler {
  readonly #cache: Cache;
  readonly #modules = new ModuleCache();
  #hashes: FileHashes;
  #units: Record<string, UnitRecord> = {};
  #snapshot: Snapshot | undefined;
  #checker: Checker | undefined;
  #queue: Promise<unknown> = Promise.resolve();

  constructor(private readonly options: OnDemandOptions) {
    this.#cache = new Cache(options.cacheFolder);
    this.#hashes = new FileHashes();
  }

  get known(): Knowledge {
    return this.#snapshot!.known;
  }

  /** Whether anything compiled so far has read this file, or looked for it. */
  dependsOn(path: string): boolean {
    return this.#snapshot?.lookups.answers.has(`file:${path}`) ?? false;
  }

  hasUnseenChanges(): boolean {
    return this.#snapshot !== undefined && !isCurrent(this.#snapshot, this.#scan());
  }

  /** Looks at the disk, and tells whether anything has changed that was in use. */
  refresh(): boolean {
    const previous = this.#snapshot;
    const files = this.#scan();
    if (previous && isCurrent(previous, files)) return false;

    const lookups = new Lookups(files);
    const last = previous && {
      fileEncoding: previous.lookups.files.fileEncoding,
      facts: previous.dependencies.facts,
      units: this.#units,
    };
    const earlier = startFrom(last ?? this.#cache.index, lookups);
    this.#units = Object.fromEntries(
      Object.entries(earlier.units).filter(([path]) => isWholeSiteUnit(path) || files.find(path) === path),
    );
    const dependencies = new Dependencies(lookups, earlier.facts, this.#modules, false);
    this.#snapshot = { lookups, dependencies, known: dependencies.recording(), compiled: new Map() };
    return true;
  }

  /** Compiles what the runtime reads before any page: the configuration, and the lists of themes and resources. */
  async describe(): Promise<SiteDescription> {
    const { known } = this;
    const roots = unitKinds.flatMap((kind) => (kind === moduleUnit ? [] : kind.roots(known)));
    const records = new Map<string, UnitRecord>();
    for (const path of roots.filter(isWholeSiteUnit)) records.set(path, (await this.compile(path)).get(path)!);
    const loadable = roots.filter((path) => !isWholeSiteUnit(path));
    return {
      ...describeSite({ records, classes: {}, base: this.options.base }),
      files: loadable,
      classes: known.ask(classModules),
    };
  }

  /** Throws `CompileError` if the unit, or anything that it needs, has errors. */
  async compile(path: string): Promise<Closure> {
    if (!this.#snapshot!.compiled.get(path)?.isChecked) {
      const work = this.#queue.then(() => this.#compileAndCheck(path));
      this.#queue = work.catch(() => {});
      return work;
    }
    return this.#resultOf(path, this.#snapshot!);
  }

  /** The same without waiting, and so without the type check, for what a page loads by a path that it works out. */
  compileNow(path: string): Closure {
    const snapshot = this.#snapshot!;
    if (!snapshot.compiled.has(path)) {
      const started = performance.now();
      const units = this.#analyze(path, snapshot);
      units.generateNow();
      this.#keep(path, units, snapshot, false, started);
    }
    return this.#resultOf(path, snapshot);
  }

  /** The unit's JavaScript and source map. */
  filesOf(path: string, record: UnitRecord): OutputFiles {
    try {
      return this.#cache.get(record.artifact).files!;
    } catch (error) {
      if (!(error instanceof DamagedCache)) throw error;
      this.#forget();
      return this.#cache.get(this.compileNow(path).get(path)!.artifact).files!;
    }
  }

  /** Starts the checker ahead of the first request. */
  warmUp(): void {
    if (this.options.typeCheck) this.#startChecker();
  }

  async close(): Promise<void> {
    await this.#checker?.close();
  }

  #scan(): SiteFiles {
    const { site } = this.options;
    this.#hashes = new FileHashes(this.#snapshot ? this.#hashes.memo : this.#cache.index.hashes);
    return new SiteFiles(site, scanFolder(site), this.#hashes);
  }

  async #compileAndCheck(path: string, mayRetry = true): Promise<Closure> {
    const snapshot = this.#snapshot!;
    if (snapshot.compiled.get(path)?.isChecked) return this.#resultOf(path, snapshot);
    const { known, lookups, dependencies } = snapshot;
    const started = performance.now();
    const units = this.#analyze(path, snapshot);
    const checker = (): Checker => this.#startChecker();
    try {
      const [types] = await Promise.all([
        this.options.typeCheck ? checkTypes({ units, earlier: this.#units, known, lookups, checker }) : undefined,
        units.generate(),
      ]);
      // What the checker read is not what was hashed, so its answer must not be kept under that hash.
      if (lookups.files.wasDisturbed && mayRetry) return (this.refresh(), await this.#compileAndCheck(path, false));
      if (types) units.addTypeResults(types);
      this.#keep(path, units, snapshot, true, started);
      if (units.reasons.size + (types?.size ?? 0) > 0 && !lookups.files.wasDisturbed) {
        this.#cache.keep({
          fileEncoding: lookups.files.fileEncoding,
          hashes: this.#hashes.memo,
          facts: dependencies.facts,
          units: { ...this.#units },
        });
        this.#cache.flush();
      }
    } catch (error) {
      if (!(error instanceof DamagedCache && mayRetry)) throw error;
      this.#forget();
      return this.#compileAndCheck(path, false);
    }
    return this.#resultOf(path, snapshot);
  }

  #analyze(path: string, { dependencies, known }: Snapshot): UnitSet {
    const units = new UnitSet(dependencies, this.#cache, this.#units, true, "it is new");
    // A module that declares globals bears on every page, whether the page imports it or not. So do resources.
    units.require([path, ...(isWholeSiteUnit(path) ? [] : [RESOURCES, ...known.ask(ambientModules)])]);
    return units;
  }

  #keep(path: string, units: UnitSet, snapshot: Snapshot, isChecked: boolean, started: number): void {
    const diagnostics = inReportOrder(units.diagnostics(isChecked && this.options.typeCheck));
    if (!snapshot.lookups.files.wasDisturbed) Object.assign(this.#units, Object.fromEntries(units.records));
    snapshot.compiled.set(path, { closure: units.records, errors: diagnostics.filter(isError), isChecked });
    const compiled = [...units.reasons.keys()].filter((each) => !isWholeSiteUnit(each));
    if (units.reasons.size > 0)
      this.options.onCompiled(
        compiled,
        diagnostics.filter((each) => !isError(each)),
        performance.now() - started,
      );
  }

  #resultOf(path: string, snapshot: Snapshot): Closure {
    const { closure, errors } = snapshot.compiled.get(path)!;
    if (errors.length > 0) throw new CompileError(errors);
    return closure;
  }

  #startChecker(): Checker {
    return (this.#checker ??= createChecker(this.options.site));
  }

  /** A build in the same site may have tidied the cache. */
  #forget(): void {
    this.#units = {};
    this.#snapshot!.compiled.clear();
  }
}

function isCurrent({ lookups }: Snapshot, files: SiteFiles): boolean {
  return (
    !lookups.files.wasDisturbed &&
    new Lookups(files).stillGive([...lookups.answers, ["list:", lookups.answer("list:")!]])
  );
}

const ambientModules = fact("ambient modules", ({ site }) =>
  modulesIn(site, "App_Code").filter((path) => isAmbient(site.read(path)?.text ?? "")),
);
