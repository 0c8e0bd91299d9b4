import type { ModuleSummary } from "./summary/module-summary.js";
import { summarize } from "./summary/summarize.js";

/** Keeps each file's summary from build to build. A summary holds nothing learned from another file. */
export class ModuleCache {
  readonly #entries = new Map<string, { readonly text: string; readonly summary: ModuleSummary }>();

  summaryOf(path: string, text: string): ModuleSummary {
    let entry = this.#entries.get(path);
    if (entry?.text !== text) this.#entries.set(path, (entry = { text, summary: summarize(path, text) }));
    return entry.summary;
  }
}
