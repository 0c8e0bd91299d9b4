// Loads no part of the compiler until something has changed, so that a build with nothing to do is quick.
import { statSync } from "node:fs";
import { join, sep } from "node:path";
import { CannotRun, inReportOrder, isError, type Diagnostic } from "../diagnostics/diagnostic.js";
import { keepEditorFiles } from "../editor/editor-files.js";
import { FileHashes } from "../site/file-hashes.js";
import { hashOfData } from "../site/hash.js";
import { scanFolder } from "../site/scan.js";
import { SiteFiles } from "../site/site-files.js";
import { Cache, cacheFolderOf, DamagedCache, emptyIndex } from "./cache.js";
import type { SiteCompiler } from "./compile-site.js";
import { Lookups, outsideFilesIn } from "./lookups.js";
import type { BuildOptions } from "./options.js";
import { requireOwnFolder } from "./output/ledger.js";
import { writeOutput } from "./output/write-output.js";
import type { BuildResult } from "./summary.js";
import { isWholeSiteUnit } from "./units/unit.js";

export type { BuildOptions } from "./options.js";

/** A build starts again when a file is edited under it, but not for ever. */
const MOST_ATTEMPTS = 5;

/** Builds a site, once or again and again. */
export class Engine {
  readonly #cache: Cache;
  #compiler: SiteCompiler | undefined;
  #whyNew: string | undefined;

  constructor(private readonly options: BuildOptions) {
    if (!statSync(options.site, { throwIfNoEntry: false })?.isDirectory())
      throw new CannotRun(`There is no folder ${options.site}.`);
    // An unported site is only looked at.
    this.#cache = new Cache(options.markupOnly ? undefined : cacheFolderOf(options.site));
    if (options.force) this.#forget("--force was given");
  }

  /**
   * `touched` are the only paths that a watcher has seen change since the last build. Taking its word is quicker than
   * looking at every file, but watchers miss things, so a build without it must follow.
   */
  async build(touched?: ReadonlySet<string>): Promise<BuildResult> {
    const started = performance.now();
    if (this.options.write) requireOwnFolder(this.options.output, this.options.site);
    for (let attempt = 1; attempt <= MOST_ATTEMPTS; attempt++) {
      try {
        const result = await this.#attempt(attempt === 1 ? touched : undefined);
        if (result) return { ...result, ms: Math.round(performance.now() - started) };
      } catch (error) {
        if (!(error instanceof DamagedCache)) throw error;
        this.#forget("the cache was damaged");
      }
    }
    throw new CannotRun("The site's files kept changing while it was being built.");
  }

  /** What the last build read outside the site's own folders, relative to the site. */
  get outsideFiles(): string[] {
    return outsideFilesIn(this.#cache.index.outcome?.lookups ?? []);
  }

  /** Loads what only a change needs, so that the first save is as quick as the later ones. */
  async warmUp(): Promise<void> {
    (await this.#loadCompiler()).warmUp();
  }

  /** Writes the cache's index, which takes longer than a small build does. Not for while a build is under way. */
  saveCache(): void {
    this.#cache.flush();
  }

  async close(): Promise<void> {
    this.saveCache();
    await this.#compiler?.close();
  }

  /** Gives nothing if a file changed on the way. */
  async #attempt(touched: ReadonlySet<string> | undefined): Promise<Omit<BuildResult, "ms"> | undefined> {
    const { options } = this;
    const { site, output } = options;
    const cache = this.#cache;
    const hashes = new FileHashes(cache.index.hashes, touched && untouchedSources(touched, options));
    const files = new SiteFiles(site, scanFolder(site, output), hashes);
    const { write, typeCheck, only, exclude, base } = options;
    const key = hashOfData([write, typeCheck, only, exclude, base, files.listing]);

    let { index } = cache;
    let reasons: ReadonlyMap<string, string> = new Map();
    let checkedTexts: ReadonlyMap<string, string> = new Map();
    if (index.outcome?.options !== key || !new Lookups(files).stillGive(index.outcome.lookups)) {
      const compiler = await this.#loadCompiler();
      const whyNew =
        this.#whyNew ?? (index === emptyIndex ? "there is no cache from this version of aspxc" : "it is new");
      const compiled = await compiler.compile(new Lookups(files), hashes, whyNew).catch((error: unknown) => {
        if (!files.wasDisturbed) throw error;
      });
      if (!compiled || files.wasDisturbed) return undefined;
      const { fileEncoding, facts, units, outcome } = compiled;
      index = { fileEncoding, facts, units, hashes: hashes.memo, outcome: { ...outcome, options: key } };
      ({ reasons, checkedTexts } = compiled);
    }

    const { diagnostics, plan, markupFiles, controls } = index.outcome!;
    const shown = this.#asShown(diagnostics);
    const writing = {
      site,
      output,
      hashes,
      cache,
      earlier: cache.index.outcome,
      trustsManifest: touched !== undefined,
    };
    try {
      const written = plan && !shown.some(isError) ? await writeOutput(plan, writing) : undefined;
      if (!options.markupOnly) keepEditorFiles(site, { index, checkedTexts, cache });
      const compiled = markupFiles.filter((path) => reasons.has(path));
      const present = new Set(markupFiles);
      return {
        // That a file was kept is no reason to fail a build that has been written.
        diagnostics: inReportOrder([
          ...shown,
          ...(written?.warnings.filter(({ code }) => !options.silenced.includes(code)) ?? []),
        ]),
        compiled,
        controls,
        isRepeat: index.outcome === cache.index.outcome && !written?.hasChanged,
        unchanged: markupFiles.length - compiled.length,
        removed: written?.earlierPages.filter((path) => !present.has(path)) ?? [],
        reasons: new Map([...reasons].filter(([path]) => !isWholeSiteUnit(path))),
      };
    } finally {
      if (index !== cache.index || hashes.hasLearnt) cache.keep({ ...index, hashes: hashes.memo });
      this.#whyNew = undefined;
    }
  }

  async #loadCompiler(): Promise<SiteCompiler> {
    return (this.#compiler ??= new (await import("./compile-site.js")).SiteCompiler(this.options, this.#cache));
  }

  #asShown(diagnostics: readonly Diagnostic[]): Diagnostic[] {
    const { silenced, warningsAsErrors } = this.options;
    const shown = diagnostics.filter((each) => isError(each) || !silenced.includes(each.code));
    return warningsAsErrors ? shown.map((each) => ({ ...each, severity: "error" })) : shown;
  }

  #forget(reason: string): void {
    this.#cache.forget();
    this.#whyNew = reason;
  }
}

function untouchedSources(touched: ReadonlySet<string>, { site, output }: BuildOptions): (file: string) => boolean {
  const files = new Set([...touched].map((path) => join(site, path)));
  const inOutput = output + sep;
  return (file) => !files.has(file) && !file.startsWith(inOutput);
}
