import type { TraceSettings } from "../configuration/settings.js";
import type { RunningSite } from "../hosting/running-site.js";
import type { RequestTrace } from "./request-trace.js";

const mostRequests = 10_000;

/** The traces that Trace.axd shows, by a number that stays with each when older ones are dropped. */
export class TraceLog {
  readonly traces = new Map<number, RequestTrace>();
  readonly #limit: number;
  readonly #keepsMostRecent: boolean;
  #nextNumber = 0;

  constructor({ requestLimit, mostRecent }: TraceSettings) {
    this.#limit = Math.min(requestLimit, mostRequests);
    this.#keepsMostRecent = mostRecent;
  }

  get remaining(): number {
    return this.#limit - this.traces.size;
  }

  get isCollecting(): boolean {
    return this.#keepsMostRecent || this.remaining > 0;
  }

  add(trace: RequestTrace): void {
    this.traces.set(this.#nextNumber++, trace);
    if (this.remaining < 0) this.traces.delete(this.#nextNumber - this.traces.size);
  }

  clear(): void {
    this.traces.clear();
    this.#nextNumber = 0;
  }
}

const logs = new WeakMap<RunningSite, TraceLog>();

export function traceLogOf(site: RunningSite): TraceLog {
  let log = logs.get(site);
  if (log === undefined) logs.set(site, (log = new TraceLog(site.configuration.root.trace)));
  return log;
}
