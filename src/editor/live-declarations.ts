import { setTimeout } from "node:timers/promises";
import type { Inputs } from "../build/lookups.js";
import { analyzeMarkup } from "../build/units/markup.js";
import { markupKindOf } from "../site/paths.js";
import { writeEditorFiles, writeMadeUpModules } from "./editor-files.js";
import { madeUpModules } from "./made-up-modules.js";
import { SiteViews } from "./site-views.js";

/** A save is followed at once by the browser's request, which comes first. */
const delayMs = 200;
const sliceMs = 5;

/** Keeps the editor's files current for the development server, which itself compiles only what is asked for. */
export class LiveDeclarations {
  readonly #views: SiteViews;
  /** What each markup file was last analyzed from, and whether that gave it a class. */
  readonly #analyzed = new Map<string, { inputs: Inputs; hasClass: boolean }>();
  readonly #unwritten = new Map<string, string>();
  #latestUpdate = 0;

  constructor(private readonly site: string) {
    this.#views = new SiteViews(site);
  }

  /** Works in slices, so that no request waits for it. A later call takes over from an earlier one. */
  async update(): Promise<void> {
    const update = ++this.#latestUpdate;
    const pause = (ms: number): Promise<boolean> =>
      setTimeout(ms, undefined, { ref: false }).then(() => update === this.#latestUpdate);
    if (!(await pause(delayMs))) return;

    const dependencies = this.#views.look();
    const paths = dependencies.lookups.files.list("").filter(markupKindOf);
    let sliceStart = performance.now();
    for (const path of paths) {
      const earlier = this.#analyzed.get(path);
      if (!earlier || dependencies.firstChange(earlier.inputs) !== undefined) {
        const inputs = new Map<string, string>();
        const { checked } = analyzeMarkup(path, dependencies.recording(inputs), () => {});
        this.#analyzed.set(path, { inputs: [...inputs], hasClass: checked !== undefined });
        if (checked) this.#unwritten.set(path, checked.code.text);
      }
      if (performance.now() - sliceStart < sliceMs) continue;
      if (!(await pause(0))) return;
      sliceStart = performance.now();
    }

    const withClass = paths.filter((path) => this.#analyzed.get(path)?.hasClass);
    writeMadeUpModules(this.site, madeUpModules(dependencies.recording()));
    writeEditorFiles(this.site, withClass, (path) => this.#unwritten.get(path));
    this.#unwritten.clear();
    const present = new Set(paths);
    for (const path of this.#analyzed.keys()) if (!present.has(path)) this.#analyzed.delete(path);
  }
}
