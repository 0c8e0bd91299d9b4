import type { HttpContext } from "../../http/http-context.js";
import { HttpRequestValidationException, statusOf } from "../../http/http-exception.js";
import { urlEncode } from "../../http/url-encoding.js";
import { followTransfers, prepareChild } from "../child-request.js";
import type { RequestRun } from "../request-run.js";
import { detailedErrorPage, plainErrorPage } from "./error-page.js";
import { reportOf } from "./stack.js";

/** Gives the HTML to answer an error with, or nothing to leave it to `<customErrors>`. */
export type ErrorPageHook = (error: Error, context: HttpContext) => string | undefined | Promise<string | undefined>;

/** Replaces the response with what `<customErrors>` asks for. */
export async function respondToError(run: RequestRun, error: Error): Promise<void> {
  const { context } = run;
  // Too late for an error page, and the visitor must not take what has arrived for the whole response.
  if (context.Response.HeadersWritten) return context.Response.Close();
  const thrownStatus = statusOf(error);
  const status = thrownStatus >= 400 && thrownStatus <= 599 ? Math.floor(thrownStatus) : 500;
  const hooked = await run.services.errorPage?.(error, context);
  if (hooked !== undefined) return respond(context, status, hooked);
  if (!context.IsCustomErrorEnabled) return respond(context, status, detailedPage(context, error, status));

  const { errors, defaultRedirect, redirectMode } = context.configuration.customErrors;
  const url = errors.find(({ statusCode }) => statusCode === status)?.redirect ?? defaultRedirect;
  if (url === "" || status === 401) return respond(context, status, plainErrorPage(status));
  if (redirectMode === "ResponseRewrite") return rewrite(run, url, status);
  if (isErrorPage(context, url)) return respond(context, 500, plainErrorPage(500));
  respond(context, status, "");
  const path = urlEncode(context.Request.Path).replaceAll("%2f", "/");
  context.Response.Redirect(url.includes("?") ? url : `${url}?aspxerrorpath=${path}`, false);
}

/** Stops the request with 401, which forms authentication turns into a visit to the login page. */
export function denyAccess(context: HttpContext): never {
  respond(context, 401, plainErrorPage(401));
  return context.stop();
}

function respond({ Response: response }: HttpContext, status: number, html: string): void {
  response.BufferOutput = true;
  response.Clear();
  response.reset();
  response.StatusCode = status;
  response.ContentEncoding = "utf-8";
  response.Write(html);
}

/** Redirecting a failed error page to itself would never end. */
function isErrorPage({ Request: request, Server: server }: HttpContext, url: string): boolean {
  const isSamePage = server.resolveUrl(url).split("?")[0].toLowerCase() === request.Path.toLowerCase();
  return isSamePage || request.Unvalidated.QueryString.has("aspxerrorpath");
}

/** ASP.NET answers 200 here unless the page says otherwise, which tells programs that nothing went wrong. */
async function rewrite(run: RequestRun, url: string, status: number): Promise<void> {
  const { context } = run;
  respond(context, status, "");
  await run.attempt(() => (context.transfer = prepareChild(context, url, false)));
  if (context.transfer && !(await followTransfers(run))) return;
  if (context.Response.HeadersWritten) context.Response.Close();
  else respond(context, 500, plainErrorPage(500));
}

function detailedPage(context: HttpContext, error: Error, status: number): string {
  const showsSource = context.IsDebuggingEnabled;
  const report = reportOf(error, context.site.compiled, showsSource);
  const notes = [
    error instanceof HttpRequestValidationException &&
      'To accept HTML, set ValidateRequest="false" on the page and requestValidationMode="4.5" on <httpRuntime>, ' +
        "and in code read Request.Unvalidated.",
    status >= 500 &&
      !showsSource &&
      'To see the source here, set Debug="true" on the page or <compilation debug="true"> in Web.config.',
    context.configuration.customErrors.mode === "RemoteOnly"
      ? "Only visitors on this machine see these details."
      : 'Every visitor sees these details, because of <customErrors mode="Off">.',
  ];
  return detailedErrorPage({
    status,
    request: `${context.exchange.method} ${context.exchange.url}`,
    problems: status >= 500 ? report : report.map((problem) => ({ ...problem, frames: [] })),
    notes: notes.filter((note) => note !== false),
  });
}
