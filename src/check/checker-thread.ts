import { join } from "node:path";
import { Worker } from "node:worker_threads";
import { CannotRun } from "../diagnostics/diagnostic.js";
import { packageFolder } from "../installation.js";
import type { Answer, Batch } from "./protocol.js";

interface Waiter {
  resolve(answer: Answer): void;
  reject(reason: CannotRun): void;
}

/**
 * TypeScript's process is fed from a thread of its own. From the main thread, which is busy with the merge,
 * it would get one pipe's worth of text each time that the event loop turns.
 */
export class CheckerThread {
  readonly #worker: Worker;
  readonly #waiters: Waiter[] = [];
  #failure: CannotRun | undefined;

  constructor(siteFolder: string) {
    this.#worker = new Worker(join(packageFolder, "dist", "compiler", "check-worker.js"), {
      workerData: siteFolder,
      execArgv: [],
      // A batch is short-lived, so Go's collector can afford to run less often.
      env: { GOGC: "200", ...process.env },
    });
    this.#worker.on("message", (answer: Answer) => {
      this.#waiters.shift()?.resolve(answer);
      if (this.#waiters.length === 0) this.#worker.unref();
    });
    this.#worker.on("error", (error) => this.#fail(error.message));
    this.#worker.on("exit", () => this.#fail("it was closed"));
    this.#worker.unref();
  }

  get hasStopped(): boolean {
    return this.#failure !== undefined;
  }

  /** Answers come in the order of the questions. */
  ask(batch: Batch): Promise<Answer> {
    if (this.#failure) return Promise.reject(this.#failure);
    this.#worker.ref();
    this.#worker.postMessage(batch);
    return new Promise((resolve, reject) => this.#waiters.push({ resolve, reject }));
  }

  /** TypeScript's process ends when the thread's end of the pipe closes. */
  async close(): Promise<void> {
    await this.#worker.terminate();
  }

  #fail(reason: string): void {
    this.#failure ??= new CannotRun(`The type checker stopped before it had finished: ${reason}`);
    for (const waiter of this.#waiters.splice(0)) waiter.reject(this.#failure);
  }
}
