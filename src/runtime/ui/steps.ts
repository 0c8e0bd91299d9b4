// Any handler may be async, most are not, and callers drop promises. So work runs synchronously until something is
// pending, and every promise that the runtime hands out is also kept, for the step that caused it to wait for.
import { hasEnded, keepForRequest, stopIfEnded } from "./request-work.js";

/** What a method gives when it may have to wait for an async handler. */
export type Pending = void | Promise<void>;

/** The type of a generator for `steps`. */
export type Steps<Result = void> = Generator<unknown, Result, unknown>;

/** `endStep`, or the page's own, which also waits for work that no step claimed. */
export type EndStep = (mark: number, result: unknown) => Promise<unknown> | undefined;

/** A promise that knows whether anyone awaits it: if so, its failure is theirs to handle. */
class Work<T> extends Promise<T> {
  static override get [Symbol.species](): PromiseConstructor {
    return Promise;
  }

  #isAwaited = false;

  // oxlint-disable-next-line unicorn/no-thenable -- it is a promise
  override then<A = T, B = never>(
    onValue?: ((value: T) => A | PromiseLike<A>) | null,
    onError?: ((error: unknown) => B | PromiseLike<B>) | null,
  ): Promise<A | B> {
    this.#isAwaited = true;
    return super.then(onValue, onError);
  }

  /** Ends with the work, and fails only with an error that nobody else will see. */
  watch(): Promise<unknown> {
    return super.then(undefined, async (error) => {
      // An `await` calls `then` a microtask late.
      await undefined;
      if (!this.#isAwaited) throw error;
    });
  }
}

/** Work started by the synchronous code that is running now, and not yet claimed by a step. */
const started: Work<unknown>[] = [];

export function isPromise(value: unknown): value is PromiseLike<unknown> {
  return typeof value === "object" && value !== null && typeof (value as PromiseLike<unknown>).then === "function";
}

/** Makes sure that the page waits for `result`, even if the caller does not. */
export function keep<T>(result: T | PromiseLike<T>): T | Promise<T> {
  if (!isPromise(result)) return result;
  const work = new Work<T>((resolve, reject) => void result.then(resolve, reject));
  started.push(work);
  queueMicrotask(() => {
    // No step claims what a handler starts after its first `await`.
    const index = started.indexOf(work);
    if (index === -1) return;
    started.splice(index, 1);
    keepForRequest(work.watch());
  });
  return work;
}

/** Marks the beginning of a step, for `endStep`. */
export function beginStep(): number {
  return started.length;
}

/** What there is to wait for after a step: its result, and whatever it started and dropped. */
export function endStep(mark: number, result: unknown): Promise<unknown> | undefined {
  if (started.length === mark && !isPromise(result)) return undefined;
  const dropped = started.splice(mark).map((work) => work.watch());
  return waitForAll([result, ...dropped]);
}

/** Lets all of the work end before it reports a failure, so that none runs on under the error page. */
async function waitForAll(work: unknown[]): Promise<unknown> {
  const settled = Promise.allSettled(work);
  const wasRunning = !hasEnded();
  await undefined;
  // In `Source.Insert(); Response.Redirect(url)`, the insert came first and must be carried through.
  const outlivesEnd = wasRunning && hasEnded();
  const outcomes = await settled;
  const values = outcomes.map((outcome) => {
    if (outcome.status === "rejected") throw outcome.reason;
    return outcome.value;
  });
  if (!outlivesEnd) stopIfEnded();
  return values[0];
}

/**
 * Runs a generator, waiting at each `yield` for the value yielded and for any work that was started and dropped since
 * the last. Gives a promise only if it had to wait.
 */
export function steps<Result = void>(generator: Steps<Result>): Result | Promise<Result> {
  return keep(drive(generator, endStep));
}

/** Runs a generator to its end, ending each step with `end`. */
export function drive<Result>(
  generator: Steps<Result>,
  end: EndStep,
  input?: unknown,
  hasFailed = false,
): Result | Promise<Result> {
  const outlivesEnd = hasEnded();
  for (; ; hasFailed = false) {
    const mark = beginStep();
    const step = hasFailed ? generator.throw(input) : generator.next(input);
    let waiting;
    try {
      waiting = end(mark, step.value);
      if (!waiting && !step.done && !outlivesEnd) stopIfEnded();
    } catch (signal) {
      return drive(generator, end, signal, true);
    }
    if (step.done) return (waiting as Promise<Result> | undefined) ?? step.value;
    if (waiting) {
      return waiting.then(
        (value) => drive(generator, end, value),
        (error) => drive(generator, end, error, true),
      );
    }
    input = step.value;
  }
}

/** In a generator's inner loop, `if (mustWait(result)) yield result` spares the cost of a `yield` that would not wait. */
export function mustWait(result: unknown): boolean {
  return started.length > 0 || isPromise(result);
}

/** In a generator, `const rows = yield* resultOf(select())` is `await` for a value that may not be a promise. */
export function* resultOf<T>(value: T | PromiseLike<T>): Steps<T> {
  return (yield value) as T;
}

/** Calls `action` for each item in turn, as `steps` would, but with no generator. */
export function forEachInOrder<T>(items: readonly T[], action: (item: T) => unknown): Pending {
  return keep(continueFrom(0, items, action));
}

function continueFrom<T>(first: number, items: readonly T[], action: (item: T) => unknown): Pending {
  const outlivesEnd = hasEnded();
  for (let index = first; index < items.length; index++) {
    if (index > first && !outlivesEnd) stopIfEnded();
    const waiting = endStep(beginStep(), action(items[index]));
    if (waiting) return waiting.then(() => continueFrom(index + 1, items, action));
  }
  return undefined;
}

/** Runs the actions in turn, each after the one before has ended. */
export function inOrder(...actions: (() => unknown)[]): Pending {
  return forEachInOrder(actions, (action) => action());
}
