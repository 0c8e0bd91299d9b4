import type { MarkupModule } from "../check/checker.js";
import * as problems from "../diagnostics/catalogue/build.js";
import { syntaxError } from "../diagnostics/catalogue/code.js";
import { unreadableClass } from "../diagnostics/catalogue/controls.js";
import { pastLimit } from "../diagnostics/catalogue/markup.js";
import { inReportOrder, isError, place, placeOnFile, type Diagnostic, type Report } from "../diagnostics/diagnostic.js";
import { withoutRepeats } from "../diagnostics/repeats.js";
import { limits } from "../limits.js";
import { hashOf } from "../site/hash.js";
import { isModule } from "../site/paths.js";
import type { Cache, UnitRecord } from "./cache.js";
import type { Dependencies } from "./dependencies.js";
import { explainChange } from "./explain.js";
import { splitKey, type Inputs } from "./lookups.js";
import { weighedAsUnported } from "./markup-only.js";
import { checkCycles } from "./site-checks.js";
import type { Generated } from "./scripts/job.js";
import { ScriptQueue } from "./scripts/script-queue.js";
import { unlessTooDeep } from "./too-deep.js";
import type { TypeResults } from "./type-check.js";
import { unitKinds } from "./units/index.js";
import type { AnalyzedUnit, OutputFiles, UnitSummary } from "./units/unit.js";

/** A unit that has been analyzed in this build, and is not yet stored. It holds no more than that needs. */
interface Fresh extends Pick<AnalyzedUnit, "summary" | "checked"> {
  /** Its module is in the queue. */
  readonly isQueued: boolean;
  readonly files?: OutputFiles;
  readonly inputs: ReadonlyMap<string, string>;
  readonly diagnostics: Diagnostic[];
}

/** The units of one build: those that an earlier build left current, and those that are compiled now. */
export class UnitSet {
  readonly summaries = new Map<string, UnitSummary>();
  /** Has all units once `generate` is done. */
  readonly records = new Map<string, UnitRecord>();
  /** Why each unit that is compiled now is. */
  readonly reasons = new Map<string, string>();
  /** The text that the checker reads for each markup file that is compiled now, which the editor gets too. */
  readonly checkedTexts = new Map<string, string>();
  readonly #fresh = new Map<string, Fresh>();
  readonly #scripts: ScriptQueue;

  constructor(
    private readonly dependencies: Dependencies,
    private readonly cache: Cache,
    private readonly earlier: Readonly<Record<string, UnitRecord>>,
    /** False when the units are only checked. */
    private readonly wantsOutput: boolean,
    /** The reason to give for a unit that `earlier` lacks. */
    private readonly whyNew: string,
    mayUseThread = false,
  ) {
    this.#scripts = new ScriptQueue(mayUseThread);
  }

  /** Takes in these units and all that they lead to. `onStale` is told of each that has to be compiled. */
  require(roots: Iterable<string>, onStale?: () => void): void {
    const wanted = new Set(roots);
    if (this.wantsOutput) this.#scripts.expect([...wanted].filter((path) => !this.earlier[path]).length);
    for (const path of wanted) {
      if (this.summaries.has(path)) continue;
      const reason = this.#whyStale(path);
      if (reason === undefined) this.records.set(path, this.earlier[path]);
      else {
        onStale?.();
        this.reasons.set(path, reason);
        this.#fresh.set(path, this.#analyze(path));
      }
      const summary = this.#fresh.get(path)?.summary ?? this.earlier[path].summary;
      this.summaries.set(path, summary);
      for (const other of [...(summary.imports ?? []), ...(summary.needs ?? [])]) wanted.add(other);
    }
  }

  inputsOf(path: string): Inputs {
    const fresh = this.#fresh.get(path);
    return fresh ? [...fresh.inputs] : this.records.get(path)!.inputs;
  }

  checkedModuleOf(path: string): MarkupModule | undefined {
    return (this.#fresh.get(path) ?? this.cache.get(this.records.get(path)!.artifact)).checked;
  }

  /** Finishes the fresh units. */
  async generate(onProgress?: (done: number, total: number) => void): Promise<void> {
    const total = this.#fresh.size;
    let lastReport = performance.now();
    for (const [path, fresh] of this.#fresh) {
      this.#finish(path, fresh, fresh.isQueued ? await this.#scripts.next() : undefined);
      if (performance.now() - lastReport < 20) continue;
      onProgress?.(total - this.#fresh.size, total);
      lastReport = performance.now();
    }
    // The checker may go on for a while, and can use the thread's memory.
    this.close();
  }

  generateNow(): void {
    for (const [path, fresh] of this.#fresh)
      this.#finish(path, fresh, fresh.isQueued ? this.#scripts.nextNow() : undefined);
  }

  /** Stops the thread, if there is one. */
  close(): void {
    this.#scripts.close();
  }

  addTypeResults(results: TypeResults): void {
    for (const [path, types] of results) this.records.set(path, { ...this.records.get(path)!, types });
  }

  /** Of all the units, and of how they fit together. */
  diagnostics(withTypes: boolean): Diagnostic[] {
    const found = new Map(
      [...this.records].map(([path, record]) => [path, withTypes ? withTypeErrors(record) : record.diagnostics]),
    );
    const hasBrokenCode = (path: string): boolean =>
      (found.get(path) ?? []).some((each) => isError(each) && (isModule(each.file) || each.code === syntaxError.code));
    // A class that cannot be read because of an error in some code needs no error of its own.
    const isConsequence = ({ code }: Diagnostic, path: string): boolean =>
      code === unreadableClass.code && this.#importedBy(path).some(hasBrokenCode);
    return [
      ...checkCycles(this.summaries),
      ...[...found].flatMap(([path, all]) => withoutRepeats(all).filter((each) => !isConsequence(each, path))),
    ];
  }

  /** The unit itself, and all that it leads to. */
  #importedBy(path: string): string[] {
    const reached = new Set([path]);
    for (const each of reached) for (const next of this.summaries.get(each)?.imports ?? []) reached.add(next);
    return [...reached];
  }

  #finish(path: string, fresh: Fresh, generated: Generated | undefined): void {
    const { summary, checked, inputs } = fresh;
    const files = generated?.files ?? fresh.files;
    this.records.set(path, {
      inputs: [...inputs],
      summary,
      diagnostics: withoutFlood(path, inReportOrder([...fresh.diagnostics, ...(generated?.diagnostics ?? [])])),
      artifact: this.cache.put({ checked, files }),
      outputs: files && Object.entries(files).map(([file, text]) => [file, hashOf(text)]),
      types: this.earlier[path]?.types,
    });
    if (checked) this.checkedTexts.set(path, checked.code.text);
    this.#fresh.delete(path);
  }

  #whyStale(path: string): string | undefined {
    const record = this.earlier[path];
    if (!record) return this.whyNew;
    const change = this.dependencies.firstChange(record.inputs);
    const { files } = this.dependencies.lookups;
    if (change !== undefined) return explainChange(change, (file) => files.find(file) !== undefined);
    return this.wantsOutput && !record.outputs && !record.diagnostics.some(isError)
      ? "it had been checked, but not built"
      : undefined;
  }

  #analyze(path: string): Fresh {
    const inputs = new Map<string, string>();
    const diagnostics: Diagnostic[] = [];
    const known = this.dependencies.recording(inputs);
    const kind = unitKinds.find((each) => each.accepts(path))!;
    // Counted apart, so that no number of warnings hides an error.
    const counts = { error: 0, warning: 0 };
    const report: Report = (found, at) => {
      const problem = known.markupOnly ? weighedAsUnported(found) : found;
      if (counts[problem.severity]++ < 10 * limits.errorsPerFile) diagnostics.push(place(problem, at));
    };
    const analyzed = unlessTooDeep<AnalyzedUnit>(
      path,
      () => kind.analyze(path, known, report),
      (error) => ({ summary: { sources: [path] }, diagnostics: [error] }),
    );
    diagnostics.push(...(analyzed.diagnostics ?? []), ...this.#readingTroubles(inputs));

    const generates = (this.wantsOutput || analyzed.findsMoreInGenerating) && !diagnostics.some(isError);
    const job = generates ? analyzed.script?.() : undefined;
    if (job) this.#scripts.add(job);
    const files = generates && !job ? (analyzed.generate?.() ?? {}) : undefined;
    const { summary, checked } = analyzed;
    return { summary, checked, isQueued: job !== undefined, files, inputs, diagnostics };
  }

  #readingTroubles(inputs: Fresh["inputs"]): Diagnostic[] {
    const { files } = this.dependencies.lookups;
    if (files.troubles.size === 0) return [];
    return [...inputs.keys()].flatMap((key) => {
      const [kind, subject] = splitKey(key);
      const path = kind === "file" ? files.find(subject) : undefined;
      const trouble = path && files.troubles.get(path);
      if (!trouble) return [];
      if (trouble === "tooLarge") return placeOnFile(pastLimit("bytes", limits.fileBytes), path);
      const source = files.read(path)!;
      const first = source.text.search(/\P{ASCII}/u);
      return place(problems.guessedEncoding(), source.span(first, first + 1));
    });
  }
}

function withoutFlood(path: string, diagnostics: readonly Diagnostic[]): readonly Diagnostic[] {
  const firstTooMany = diagnostics.filter(isError)[limits.errorsPerFile];
  if (!firstTooMany) return diagnostics;
  const { file, line, column, endLine, endColumn } = firstTooMany;
  const rest = place(problems.tooManyErrors(path, limits.errorsPerFile), { file, line, column, endLine, endColumn });
  return [...diagnostics.slice(0, diagnostics.indexOf(firstTooMany)), rest];
}

function withTypeErrors({ diagnostics, summary, types }: UnitRecord): readonly Diagnostic[] {
  if (!types || !summary.checks?.length) return diagnostics;
  // The checker finds some of the compiler's own errors again, such as an import that names nothing.
  const places = new Set(diagnostics.filter(isError).map(({ file, line, column }) => `${file}:${line}:${column}`));
  return [
    ...diagnostics,
    ...types.diagnostics.filter(({ file, line, column }) => !places.has(`${file}:${line}:${column}`)),
  ];
}
