import { resolve } from "node:path";
import type { Diagnostic } from "../diagnostics/diagnostic.js";
import { batchesOf } from "./batches.js";
import type { Checker, CheckJob } from "./checker.js";
import { CheckerThread } from "./checker-thread.js";
import { Translator } from "./translator.js";

/** Starts TypeScript at once, so that it has read its libraries by the time that the first job comes. */
export function createChecker(siteFolder: string): Checker {
  return new TypeScriptChecker(resolve(siteFolder).replaceAll("\\", "/"));
}

class TypeScriptChecker implements Checker {
  #thread: CheckerThread;

  constructor(private readonly siteFolder: string) {
    this.#thread = new CheckerThread(siteFolder);
  }

  async check(job: CheckJob): Promise<Map<string, Diagnostic[]>> {
    if (this.#thread.hasStopped) this.#thread = new CheckerThread(this.siteFolder);
    const translator = new Translator(job, this.siteFolder);
    const results = new Map<string, Diagnostic[]>();
    let previous: Promise<void> | undefined;
    // One batch waits while another is checked: TypeScript is never idle, and never holds the whole site.
    for (const batch of batchesOf(job)) {
      const current = this.#thread.ask(batch).then((answer) => {
        for (const file of batch.wanted) results.set(file.path, translator.diagnosticsOf(file.path, answer));
      });
      current.catch(() => {}); // It is awaited below, unless the batch before it fails first.
      await previous;
      previous = current;
    }
    await previous;
    return results;
  }

  close(): Promise<void> {
    return this.#thread.close();
  }
}
