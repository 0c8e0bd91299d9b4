import type { HttpContext } from "../http/http-context.js";

export interface PartialFailure {
  /** "" if the visitor is not to be told. */
  readonly message: string;
  readonly allowsRedirect: boolean;
}

export const partialFailures = new WeakMap<HttpContext, PartialFailure>();

export function isPartialRequest(context: HttpContext): boolean {
  return (
    context.exchange.method === "POST" && (context.Request.header("x-microsoftajax")?.includes("Delta=true") ?? false)
  );
}

/** Puts a redirect or an error in a form that the script which made the request can act on. */
export function adaptPartialResponse(context: HttpContext): void {
  if (!isPartialRequest(context)) return;
  const { Response } = context;
  const failure = partialFailures.get(context);
  // `fetch` would follow a redirect itself, and run the target page for nothing.
  if (Response.IsRequestBeingRedirected) Response.StatusCode = failure?.allowsRedirect === false ? 500 : 200;
  if (failure?.message)
    Response.Headers.Set("X-Async-Error", new URLSearchParams({ message: failure.message.slice(0, 1000) }).toString());
}
