import { htmlAttributeEncode } from "./html-encoding.js";
import type { HttpContext } from "./http-context.js";
import { encodeLocation } from "./url-encoding.js";

/** The Location header for a redirect to `url`, which may start with `~/` or be relative to the page. */
export function redirectLocation({ Request, Server, configuration }: HttpContext, url: string): string {
  if (/[\r\n]/.test(url)) throw new Error("Redirect URI cannot contain newline characters.");
  const location = encodeLocation(Server.resolveUrl(url.trim()));
  const qualifies = configuration.httpRuntime.useFullyQualifiedRedirectUrl && /^\/(?!\/)/.test(location);
  return qualifies ? Request.Url.origin + location : location;
}

export function redirectBody(location: string): string {
  const link = /^(?:https?:|\/)/i.test(location) ? location : encodeURIComponent(location);
  return (
    "<html><head><title>Object moved</title></head><body>\r\n" +
    `<h2>Object moved to <a href="${htmlAttributeEncode(link)}">here</a>.</h2>\r\n</body></html>\r\n`
  );
}
