import { followTransfers } from "../child-request.js";
import type { RequestRun } from "../request-run.js";
import { respondToError } from "./error-response.js";

/** Deals with the transfer or the error that a stage has left behind: `Application_Error`, then `<customErrors>`. */
export async function recover(run: RequestRun): Promise<void> {
  const { context } = run;
  let error = await unansweredError(run);
  if (error) {
    await run.attempt("Error");
    error = await unansweredError(run);
  }
  if (error) {
    context.trace?.fail(error);
    await respondToError(run, error);
  }
  context.ClearError();
}

/** Code that meets an error by redirecting, transferring or ending the response need not clear the error too. */
async function unansweredError(run: RequestRun): Promise<Error | null> {
  const { context } = run;
  const hasEnded = context.isStopped;
  const failure = await followTransfers(run);
  return failure ?? (hasEnded ? null : context.Error);
}
