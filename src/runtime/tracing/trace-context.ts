import type { HttpContext } from "../http/http-context.js";
import { asError } from "../http/http-exception.js";
import { EventArgs, EventHandler } from "../ui/events.js";
import { enumeration } from "../ui/values.js";
import type { MeasuredTree } from "./measured-tree.js";

export const TraceMode = enumeration("SortByTime", "SortByCategory", "Default");
export type TraceMode = keyof typeof TraceMode;

/** One message of a trace. */
export interface TraceContextRecord {
  readonly Category: string;
  readonly Message: string;
  readonly IsWarning: boolean;
  readonly ErrorInfo: Error | null;
}

export class TraceContextEventArgs extends EventArgs {
  readonly TraceRecords: readonly TraceContextRecord[];

  constructor(records: readonly TraceContextRecord[]) {
    super();
    this.TraceRecords = records;
  }
}

/** The trace of one request. While it is not enabled, writing to it does nothing. */
export class TraceContext {
  TraceMode: TraceMode;
  /** Raised at the end of a traced request, with all its messages. */
  readonly TraceFinished: EventHandler<TraceContextEventArgs> = new EventHandler();
  /** @internal Times are in milliseconds, from no particular moment. */
  readonly records: (TraceContextRecord & { readonly time: number })[] = [];
  /** @internal */
  tree: MeasuredTree | null = null;
  /** @internal */
  hasFailed: boolean = false;
  readonly #context: HttpContext;
  /** What the page or its code said, which goes before Web.config. */
  #chosen: boolean | null = null;
  #stage: string | null = null;

  /** @internal */
  constructor(context: HttpContext) {
    this.#context = context;
    this.TraceMode = context.configuration.trace.traceMode;
  }

  /** Setting this to true shows the trace under the page, to whoever asked for it. Never true in a retail deployment. */
  get IsEnabled(): boolean {
    const { deployment, trace } = this.#context.configuration;
    return !deployment.retail && (this.#chosen ?? trace.enabled);
  }

  set IsEnabled(value: boolean) {
    this.#chosen = value;
  }

  Write(message: string): void;
  Write(category: string, message: string, errorInfo?: unknown): void;
  Write(first: string, second?: string, errorInfo?: unknown): void {
    this.#add(false, first, second, errorInfo);
  }

  /** Like `Write`, for a message that stands out. */
  Warn(message: string): void;
  Warn(category: string, message: string, errorInfo?: unknown): void;
  Warn(first: string, second?: string, errorInfo?: unknown): void {
    this.#add(true, first, second, errorInfo);
  }

  /** @internal Ends the stage of the page that was under way, and begins the next if there is one. */
  enter(stage: string | null): void {
    if (this.#stage !== null) this.Write("aspx.page", `End ${this.#stage}`);
    if (stage !== null) this.Write("aspx.page", `Begin ${stage}`);
    this.#stage = stage;
  }

  /** @internal The stage under way never ends. */
  fail(error: unknown): void {
    this.#stage = null;
    this.hasFailed = true;
    if (!this.records.some(({ ErrorInfo }) => ErrorInfo === error)) this.Warn("Unhandled Execution Error", "", error);
  }

  /** @internal */
  get showsUnderPage(): boolean {
    const { pageOutput, localOnly } = this.#context.configuration.trace;
    return this.IsEnabled && (this.#chosen ?? (pageOutput && (!localOnly || this.#context.Request.IsLocal)));
  }

  #add(isWarning: boolean, first: string, second: string | undefined, error: unknown): void {
    if (!this.IsEnabled) return;
    const [category, message] = second === undefined ? ["", first] : [first, second];
    this.records.push({
      Category: String(category ?? ""),
      Message: String(message ?? ""),
      IsWarning: isWarning,
      ErrorInfo: error == null ? null : asError(error),
      time: performance.now(),
    });
  }
}
