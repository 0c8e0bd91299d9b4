import type { HttpContext } from "../http/http-context.js";
import { escapePath } from "../http/url-encoding.js";
import { enumeration } from "../ui/values.js";

export const RedirectMode = enumeration("Off", "Permanent", "Temporary");
export type RedirectMode = keyof typeof RedirectMode;

export class FriendlyUrlSettings {
  /** Whether a GET of "/About.aspx" is sent on to "/About". */
  AutoRedirectMode: RedirectMode = "Off";
}

/** The page that a path with no ".aspx" means, and the rest of the path: "Cars/7" is "Cars.aspx" and "/7". */
export function friendlyPageOf({ site, Request: request }: HttpContext): { file: string; rest: string } | null {
  const segments = request.sitePath.split("/");
  for (let count = segments.length; count > 0; count--) {
    const file = site.findHandler(`${segments.slice(0, count).join("/")}.aspx`);
    if (file !== null) return { file, rest: ["", ...segments.slice(count)].join("/") };
  }
  return null;
}

export function redirectToFriendlyUrl({ site, Request: request, Response: response }: HttpContext): void {
  const mode = site.routes.friendlyUrls?.AutoRedirectMode ?? "Off";
  if (mode === "Off" || request.HttpMethod !== "GET" || !/\.aspx$/i.test(request.clientFilePath)) return;
  if (request.clientFilePath !== request.FilePath || !/\.aspx(?:\?|$)/i.test(request.RawUrl)) return;
  const url = escapePath(request.FilePath.slice(0, -".aspx".length)) + (request.query && `?${request.query}`);
  if (mode === "Permanent") response.RedirectPermanent(url);
  else response.Redirect(url);
}
