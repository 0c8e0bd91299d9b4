import { htmlEncode } from "../globalization/html-encode.js";
import type { HttpContext } from "../http/http-context.js";
import { HttpException } from "../http/http-exception.js";
import type { IHttpHandler } from "../http/http-handler.js";
import { section, timeOf, traceFrame, traceSections } from "./trace-html.js";
import { type TraceLog, traceLogOf } from "./trace-log.js";

/** Trace.axd: the list of traced requests, and with `?id=` one of them. */
export class TraceHandler implements IHttpHandler {
  ProcessRequest(context: HttpContext): void {
    const { Request: request, Response: response, site } = context;
    // A folder's own settings cannot open up the traces of the whole site.
    const { trace, deployment } = site.configuration.root;
    context.Trace.IsEnabled = false;
    if (deployment.retail || (trace.localOnly && !request.IsLocal)) {
      throw new HttpException(403, "The trace cannot be viewed from here.");
    }
    if (!trace.enabled) {
      throw new HttpException(
        404,
        'Tracing is off. To turn it on, put <trace enabled="true" /> in <system.web> of Web.config.',
      );
    }

    const log = traceLogOf(site);
    const query = request.Unvalidated.QueryString;
    if (query.Get("clear") !== null) {
      log.clear();
      return response.Redirect("Trace.axd", false);
    }
    const id = query.Get("id");
    const content = id === null ? listOf(log) : detailsOf(log, Number(id));
    response.Cache.SetNoStore();
    response.Write(`<!DOCTYPE html>\n<html lang="en">\n<head><title>Application Trace</title></head>\n`);
    response.Write(`<body style="margin:0">\n${traceFrame(content)}</body>\n</html>\n`);
  }
}

function listOf(log: TraceLog): string {
  const rows = Array.from(log.traces, ([id, { time, path, status, method }]) => ({
    cells: [
      String(id + 1),
      timeOf(time),
      path,
      String(status),
      method,
      { html: `<a href="Trace.axd?id=${id}">View Details</a>` },
    ],
    className: status >= 500 ? "warning" : undefined,
  }));
  const state = log.isCollecting
    ? `Remaining: ${log.remaining}.`
    : "The log is full, and takes no more until it is cleared.";
  return (
    `<h1>Application Trace</h1>\n<p>${state} <a href="Trace.axd?clear=1">Clear the current trace</a></p>\n` +
    section("Requests to this Application", ["No.", "Time of Request", "File", "Status Code", "Verb", ""], rows)
  );
}

function detailsOf(log: TraceLog, id: number): string {
  const trace = log.traces.get(id);
  if (!trace) throw new HttpException(404, "That request is no longer in the trace.");
  return `<h1>${htmlEncode(trace.path)}</h1>\n<p><a href="Trace.axd">All requests</a></p>\n${traceSections(trace)}`;
}
