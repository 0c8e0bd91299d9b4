import { randomUUID } from "node:crypto";
import { encodeText } from "../http/charsets.js";
import type { HttpContext } from "../http/http-context.js";

/** Gives the HTML for a place in a cached page, on every request. */
export type HttpResponseSubstitutionCallback = (context: HttpContext) => string;

/** The places in a response that are filled after it has been cached, by the marker that stands in each. */
export type Substitutions = Map<string, HttpResponseSubstitutionCallback>;

export function writeSubstitution(context: HttpContext, callback: HttpResponseSubstitutionCallback): void {
  const { Response } = context;
  if (Response.cachePolicy === null || context.exchange.method === "POST") return Response.Write(callback(context));
  // Only the server can fill the place, so nobody else may keep a copy.
  Response.cachePolicy.SetCacheability("Server");
  const marker = `<!--${randomUUID()}-->`;
  (Response.substitutions ??= new Map()).set(marker, callback);
  Response.Write(marker);
}

export function fillSubstitutions(context: HttpContext, substitutions: Substitutions): void {
  const { body, ContentEncoding: charset } = context.Response;
  for (const [marker, callback] of substitutions) {
    const bytes = encodeText(marker, charset);
    const parts = body.parts(charset);
    body.clear();
    for (const part of parts) {
      const at = Buffer.isBuffer(part) ? part.indexOf(bytes) : -1;
      if (at === -1) body.add(part, charset);
      else {
        body.add((part as Buffer).subarray(0, at), charset);
        body.text += callback(context) ?? "";
        body.add((part as Buffer).subarray(at + bytes.length), charset);
      }
    }
  }
}
