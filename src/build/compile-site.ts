// One build, when something has changed.
import { classModules } from "../bind/facts.js";
import type { Checker } from "../check/checker.js";
import { createChecker } from "../check/typescript-checker.js";
import { inReportOrder, isError } from "../diagnostics/diagnostic.js";
import { filesToDeclare, writeMadeUpModules } from "../editor/editor-files.js";
import { madeUpModules } from "../editor/made-up-modules.js";
import { loadTsMorph } from "../emit/merge.js";
import { ModuleCache } from "../schema/reader.js";
import type { FileHashes } from "../site/file-hashes.js";
import { compareText, markupKindOf } from "../site/paths.js";
import type { Cache, CacheIndex, Outcome } from "./cache.js";
import { addUp } from "./control-table.js";
import { Dependencies } from "./dependencies.js";
import type { Lookups } from "./lookups.js";
import { oncePerCause, weighedAsUnported } from "./markup-only.js";
import type { BuildOptions } from "./options.js";
import { planOutput } from "./output/plan.js";
import { Selection } from "./selection.js";
import { checkFileNames } from "./site-checks.js";
import { startFrom } from "./start.js";
import { checkTypes } from "./type-check.js";
import { UnitSet } from "./unit-set.js";
import { unitKinds } from "./units/index.js";

export interface Compiled extends Pick<CacheIndex, "facts" | "units" | "fileEncoding"> {
  readonly outcome: Omit<Outcome, "options">;
  readonly reasons: ReadonlyMap<string, string>;
  readonly checkedTexts: ReadonlyMap<string, string>;
}

/** Holds what is worth keeping warm from one build to the next. */
export class SiteCompiler {
  readonly #modules = new ModuleCache();
  #checker: Checker | undefined;

  constructor(
    private readonly options: BuildOptions,
    private readonly cache: Cache,
  ) {}

  async compile(lookups: Lookups, hashes: FileHashes, whyNew: string): Promise<Compiled> {
    const { options, cache } = this;
    const typeCheck = options.typeCheck && !options.markupOnly;
    const checker = (): Checker => (this.#checker ??= createChecker(options.site));
    const earlier = startFrom(cache.index, lookups);
    const dependencies = new Dependencies(lookups, earlier.facts, this.#modules, options.markupOnly);
    const known = dependencies.recording();

    const selection = new Selection(options);
    const chosen = unitKinds.flatMap((kind) =>
      kind.isSiteWide
        ? []
        : kind.roots(known).filter((path) => selection.includes(path) && known.site.find(path) === path),
    );
    if (chosen.length === 0) throw selection.nothingFound();
    const siteWide = unitKinds.flatMap((kind) =>
      kind.isSiteWide ? kind.roots(known).filter((path) => !selection.isExcluded(path)) : [],
    );

    const units = new UnitSet(dependencies, cache, earlier.units, options.write, whyNew, true);
    try {
      units.require([...siteWide, ...chosen], typeCheck ? checker : undefined);
      const [types] = await Promise.all([
        typeCheck ? checkTypes({ units, earlier: earlier.units, known, lookups, checker }) : undefined,
        units.generate(options.onProgress),
      ]);
      if (types) units.addTypeResults(types);
    } finally {
      units.close();
    }

    const found = inReportOrder([
      ...checkFileNames(known.site.list("").filter((path) => !selection.isExcluded(path))),
      ...units.diagnostics(typeCheck),
    ]);
    const diagnostics = options.markupOnly ? oncePerCause(found).map(weighedAsUnported) : found;
    if (!options.markupOnly) writeMadeUpModules(options.site, madeUpModules(known));
    const classes = options.markupOnly ? {} : known.ask(classModules);
    const plan =
      options.write && !diagnostics.some(isError)
        ? planOutput({ records: units.records, classes, selection, known, lookups, hashes, cache, base: options.base })
        : undefined;

    // What --only leaves out is kept for a later build.
    const others = Object.entries(earlier.units).filter(
      ([path]) => !units.records.has(path) && lookups.files.find(path) === path,
    );
    const records = Object.fromEntries([...others, ...units.records]);
    return {
      fileEncoding: earlier.fileEncoding,
      facts: dependencies.facts,
      units: records,
      reasons: units.reasons,
      checkedTexts: units.checkedTexts,
      outcome: {
        lookups: [...lookups.answers],
        diagnostics,
        plan,
        controls: options.markupOnly
          ? addUp([...units.summaries.values()].flatMap(({ controls = [] }) => controls))
          : undefined,
        markupFiles: [...units.records.keys()].filter(markupKindOf).sort(compareText),
        declaredFiles: filesToDeclare(records),
      },
    };
  }

  warmUp(): void {
    if (this.options.typeCheck) this.#checker ??= createChecker(this.options.site);
    loadTsMorph();
  }

  async close(): Promise<void> {
    await this.#checker?.close();
    this.#checker = undefined;
  }
}
