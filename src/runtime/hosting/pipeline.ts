// A request's way through the application, in ASP.NET's order.
import type { HttpContext } from "../http/http-context.js";
import { authenticate, redirectIfUnauthorized } from "../security/forms-module.js";
import { logError } from "./errors/error-log.js";
import { recover } from "./errors/recovery.js";
import { RequestRun, type Services, type Stage } from "./request-run.js";

const untilMapped: readonly Stage[] = [
  (run) => run.takeApplication(),
  (run) => run.admit(),
  (run) => run.readBody(),
  "BeginRequest",
  (run) => run.passOnIfUnknown(),
  // BeginRequest may have rewritten a path that was going to be passed on.
  (run) => run.readBody(),
  (run) => authenticate(run.context),
  "AuthenticateRequest",
  "PostAuthenticateRequest",
  (run) => run.authorize(),
  "AuthorizeRequest",
  "PostAuthorizeRequest",
  (run) => run.serveFromCache(),
  "ResolveRequestCache",
  "PostResolveRequestCache",
  "MapRequestHandler",
  (run) => run.mapHandler(),
  "PostMapRequestHandler",
];

const forCode: readonly Stage[] = [
  ...untilMapped,
  (run) => run.openSession(),
  (run) => run.startSession(),
  "AcquireRequestState",
  "PostAcquireRequestState",
  "PreRequestHandlerExecute",
  (run) => run.execute(),
  "PostRequestHandlerExecute",
  (run) => run.closeSession(),
  "ReleaseRequestState",
  "PostReleaseRequestState",
  (run) => run.updateCache(),
  "UpdateRequestCache",
  "PostUpdateRequestCache",
];

/** Handlers of the events around a page count on there being a session, which files do not have. */
const forFiles: readonly Stage[] = [...untilMapped, (run) => run.execute()];

/** These run whatever has happened. */
const closing: readonly Stage[] = [
  (run) => run.closeSession(),
  "LogRequest",
  "PostLogRequest",
  (run) => redirectIfUnauthorized(run.context),
  "EndRequest",
  (run) => run.finishTrace(),
];

/** Waits only where a stage gives a promise, since each wait costs more than most stages do. Never fails. */
export async function runPipeline(context: HttpContext, services: Services): Promise<void> {
  const run = new RequestRun(context, services);
  try {
    for (let index = 0; !context.isCompleted && !context.Error; index++) {
      const stage = (run.isForFile ? forFiles : forCode).at(index);
      if (!stage) break;
      const waiting = run.attempt(stage);
      if (waiting) await waiting;
    }
    if (run.isPassedOn) return;
    if (context.transfer || context.Error) await recover(run);
    for (const stage of closing) {
      context.isStopped = false;
      const waiting = run.attempt(stage);
      if (waiting) await waiting;
      if (context.transfer || context.Error) await recover(run);
    }
    const sending = context.Response.finish();
    if (sending) await sending;
  } catch (error) {
    logError(context.site, error, context);
    context.Response.Close();
  } finally {
    run.leave();
  }
}
