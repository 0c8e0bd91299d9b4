import { contextStorage } from "../http/current.js";
import type { HttpContext } from "../http/http-context.js";

/** The work of the page that a request is running, beyond what its steps wait for. */
export class RequestWork {
  /** Unload runs even after the response has ended. */
  stopsAtEnd = true;
  readonly #context: HttpContext;
  readonly #outer: RequestWork | null;
  #unclaimed: Promise<unknown>[] = [];

  /** Takes over from the page, if any, that is running this one. */
  constructor(context: HttpContext) {
    this.#context = context;
    this.#outer = context.pageWork;
    context.pageWork = this;
  }

  close(): void {
    this.#context.pageWork = this.#outer;
  }

  stopIfEnded(): void {
    if (this.stopsAtEnd) this.#context.throwIfEnded();
  }

  add(work: Promise<unknown>): void {
    // Its failure is reported by `finish`.
    work.catch(() => {});
    this.#unclaimed.push(work);
  }

  /** Waits for all the work, and for any more that it starts. */
  async finish(): Promise<void> {
    const outcomes: PromiseSettledResult<unknown>[] = [];
    while (this.#unclaimed.length > 0) outcomes.push(...(await Promise.allSettled(this.#unclaimed.splice(0))));
    for (const outcome of outcomes) if (outcome.status === "rejected") throw outcome.reason;
  }
}

/** Has the page wait for work that no step claimed. With no page, it is a dropped promise like any other. */
export function keepForRequest(work: Promise<unknown>): void {
  contextStorage.getStore()?.pageWork?.add(work);
}

export function hasEnded(): boolean {
  return contextStorage.getStore()?.isStopped ?? false;
}

/** Stops the page if `Response.End` was called, even though a `catch` swallowed its signal. */
export function stopIfEnded(): void {
  contextStorage.getStore()?.pageWork?.stopIfEnded();
}
