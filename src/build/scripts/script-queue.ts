import { on } from "node:events";
import { join } from "node:path";
import { setImmediate } from "node:timers/promises";
import { Worker } from "node:worker_threads";
import { packageFolder } from "../../installation.js";
import type { Generated, ScriptJob } from "./job.js";
import { writeJavaScript } from "./write-javascript.js";

/** Fewer than this are done sooner than a thread can start and load ts-morph. */
const WORTH_A_THREAD = 40;

/** The modules that a build has yet to write. Those of a large build are written by a thread, while this one reads on. */
export class ScriptQueue {
  readonly #waiting: ScriptJob[] = [];
  #thread: { readonly worker: Worker; readonly answers: AsyncIterator<Generated[]> } | undefined;

  constructor(private readonly mayUseThread: boolean) {}

  /** Starts the thread if this many jobs are worth it. */
  expect(count: number): void {
    if (this.mayUseThread && count >= WORTH_A_THREAD) this.#thread ??= startThread();
  }

  add(job: ScriptJob): void {
    this.expect(this.#waiting.push(job));
    if (this.#thread) for (const each of this.#waiting.splice(0)) this.#thread.worker.postMessage(each);
  }

  /** Results come in the order of the jobs. */
  async next(): Promise<Generated> {
    if (this.#thread) return (await this.#thread.answers.next()).value[0];
    // The checker's answers wait for a turn of the event loop.
    await setImmediate();
    return this.nextNow();
  }

  /** Only for a queue that may not use a thread. */
  nextNow(): Generated {
    return writeJavaScript(this.#waiting.shift()!);
  }

  close(): void {
    void this.#thread?.worker.terminate();
  }
}

function startThread(): { worker: Worker; answers: AsyncIterator<Generated[]> } {
  const worker = new Worker(join(packageFolder, "dist", "compiler", "script-worker.js"), {
    execArgv: [],
    // The native parser recurses on this stack, and the nesting limit is set for the size of a main thread's.
    resourceLimits: { stackSizeMb: 8 },
  });
  return { worker, answers: on(worker, "message") };
}
