import type { HttpContext } from "../http/http-context.js";
import { describeRequest } from "./request-trace.js";
import { type TraceContext, TraceContextEventArgs } from "./trace-context.js";
import { traceFrame, traceSections } from "./trace-html.js";
import { traceLogOf } from "./trace-log.js";

/** At the end of a traced request: keeps the trace for Trace.axd, and writes it under the page. */
export async function finishTrace(context: HttpContext, trace: TraceContext): Promise<void> {
  trace.enter(null);
  await trace.TraceFinished.Invoke(trace, new TraceContextEventArgs([...trace.records]));
  const log = traceLogOf(context.site);
  // Browsers ask for icons that are not there, which would fill the few places of the log.
  const isStray =
    context.Handler === null && context.Response.StatusCode === 404 && !/\.as[hp]x$/i.test(context.Request.FilePath);
  const isKept = context.site.configuration.root.trace.enabled && log.isCollecting && !isStray;
  const isShown = trace.showsUnderPage && trace.tree !== null && endsInHtml(context, trace);
  if (!isKept && !isShown) return;
  const described = describeRequest(context, trace);
  if (isKept) log.add(described);
  if (isShown) context.Response.body.text += traceFrame(traceSections(described));
}

/** Not a download, a partial update or a redirect, nor an error page that hides from the visitor what went wrong. */
function endsInHtml(
  { Request: request, Response: response, IsCustomErrorEnabled }: HttpContext,
  trace: TraceContext,
): boolean {
  return (
    response.ContentType.startsWith("text/html") &&
    response.Headers.Get("Content-Disposition") === null &&
    !response.IsRequestBeingRedirected &&
    request.header("x-microsoftajax") === null &&
    !(trace.hasFailed && IsCustomErrorEnabled)
  );
}
