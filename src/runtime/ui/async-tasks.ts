import type { PageRun } from "./page-run.js";
import type { Steps } from "./steps.js";

/** Work that a page does between PreRender and PreRenderComplete. The signal is aborted at `AsyncTimeout`. */
export class PageAsyncTask {
  /** @internal */
  readonly start: (signal: AbortSignal) => unknown;

  constructor(handler: (signal: AbortSignal) => unknown) {
    this.start = handler;
  }
}

/** Runs the tasks in turn, and any that they register. */
export function* runAsyncTasks(run: PageRun): Steps {
  const tasks = run.asyncTasks ?? [];
  const controller = new AbortController();
  const { signal } = controller;
  const timeout = new Promise<never>((_, reject) => signal.addEventListener("abort", () => reject(signal.reason)));
  const timer = setTimeout(() => {
    controller.abort(
      new Error(`The page's asynchronous tasks took longer than its AsyncTimeout of ${run.asyncTimeout} s.`),
    );
  }, run.asyncTimeout * 1000);
  try {
    for (let task; (task = tasks.shift());) yield Promise.race([task.start(signal), timeout]);
  } finally {
    clearTimeout(timer);
  }
}
