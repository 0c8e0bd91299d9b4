import { ResponseEnded } from "../http/response-ended.js";
import { EventArgs } from "../ui/events.js";
import type { Steps } from "../ui/steps.js";

/** What `Selected`, `Inserted`, `Updated` and `Deleted` tell. */
export class DataSourceStatusEventArgs extends EventArgs {
  /** -1 if it is not known. */
  AffectedRows = -1;
  Exception: Error | null = null;
  /** Set it to go on despite `Exception`. */
  ExceptionHandled = false;
}

/** @internal Runs `work`, has `report` raise the event that tells of it, and throws its error unless that was handled. */
export function* reported(e: DataSourceStatusEventArgs, work: Steps, report: () => unknown): Steps {
  try {
    yield* work;
  } catch (error) {
    if (error instanceof ResponseEnded) throw error;
    e.Exception = error instanceof Error ? error : new Error(String(error));
  }
  yield report();
  if (e.Exception !== null && !e.ExceptionHandled) throw e.Exception;
}
