import { canonicalPath, pathKey } from "../hosting/request-path.js";
import type { HttpContext } from "../http/http-context.js";
import { HttpCookie } from "../http/http-cookie.js";
import { escapePath, splitQuery, urlEncode } from "../http/url-encoding.js";
import { directoryOf, resolveUrl } from "../http/virtual-path.js";
import {
  decryptTicket,
  encryptTicket,
  type FormsAuthenticationTicket,
  FormsIdentity,
  renewedIfOld,
} from "./forms-ticket.js";
import { GenericPrincipal } from "./principal.js";

const usesForms = ({ site }: HttpContext): boolean => site.configuration.root.authentication.mode === "Forms";

/** Sets `User` from the sign-in cookie. One that is altered or out of date leaves the visitor anonymous. */
export function authenticate(context: HttpContext): void {
  if (!usesForms(context)) return;
  const { site, Request: request } = context;
  const { name, requireSSL, slidingExpiration } = site.configuration.root.forms;
  context.SkipAuthorization ||= isLoginPage(context);
  const cookie = request.Unvalidated.Cookies.Get(name);
  if (!cookie) return;
  const sent = decryptTicket(site.keys, cookie.Value);
  if (!sent || sent.Expired || (requireSSL && !request.IsSecureConnection)) {
    // The site's code may decrypt the cookie itself, and counts on its being good.
    return request.Unvalidated.Cookies.Remove(name);
  }
  const ticket = slidingExpiration ? renewedIfOld(sent) : sent;
  if (ticket !== sent) context.Response.Cookies.Set(ticketCookie(context, ticket));
  context.User = new GenericPrincipal(new FormsIdentity(ticket));
}

export function redirectIfUnauthorized(context: HttpContext): void {
  const response = context.Response;
  if (response.StatusCode !== 401 || response.SuppressFormsAuthenticationRedirect || response.HeadersWritten) return;
  if (usesForms(context) && !isLoginPage(context)) response.Redirect(loginUrlFor(context), false);
}

export function siteUrl({ site }: Pick<HttpContext, "site">, configured: string): string {
  return resolveUrl(site.base, site.base, configured);
}

/** The login page, with the way back to the present page. */
export function loginUrlFor(context: HttpContext, extraQuery = ""): string {
  const login = siteUrl(context, context.site.configuration.root.forms.loginUrl);
  const back = isLoginPage(context) ? context.Request.Unvalidated.QueryString.Get("ReturnUrl") : context.Request.RawUrl;
  const query = [back && `ReturnUrl=${urlEncode(back)}`, extraQuery].filter(Boolean).join("&");
  return query ? login + (login.includes("?") ? "&" : "?") + query : login;
}

/** Where the ReturnUrl parameter leads, if that is a place on this site. */
export function returnUrlOf({ Request: request, site }: HttpContext): string | null {
  const written = request.Unvalidated.QueryString.Get("ReturnUrl") ?? request.Unvalidated.Form.Get("ReturnUrl");
  if (!written) return null;
  // Read as a browser would read it, which sees another host in "/\host" and "/\t/host".
  const rooted = written.startsWith("~/") ? escapePath(site.virtualPath("")) + written.slice(2) : written;
  const url = URL.canParse(rooted, request.Url.href) ? new URL(rooted, request.Url) : null;
  if (url?.host !== request.Url.host || !/^https?:$/.test(url.protocol) || url.pathname.startsWith("//")) return null;
  return site.contains(canonicalPath(url.pathname)) ? url.pathname + url.search + url.hash : null;
}

export function formsCookie({ site, Request: request }: HttpContext, value: string, path?: string): HttpCookie {
  const forms = site.configuration.root.forms;
  const cookie = new HttpCookie(forms.name, value);
  cookie.Path = path ?? forms.path;
  cookie.Domain = forms.domain || cookie.Domain;
  cookie.HttpOnly = true;
  cookie.Secure ||= forms.requireSSL || request.IsSecureConnection;
  cookie.SameSite = forms.cookieSameSite;
  return cookie;
}

export function ticketCookie(context: HttpContext, ticket: FormsAuthenticationTicket): HttpCookie {
  const cookie = formsCookie(context, encryptTicket(context.site.keys, ticket), ticket.CookiePath);
  if (ticket.IsPersistent) cookie.Expires = ticket.Expiration;
  return cookie;
}

export function isLoginPage(context: HttpContext): boolean {
  const [login] = splitQuery(siteUrl(context, context.site.configuration.root.forms.loginUrl));
  const { FilePath, clientFilePath } = context.Request;
  // A folder stands for its default document, and a friendly URL for its page.
  const isDefaultDocument = clientFilePath === directoryOf(FilePath);
  const spellings = [FilePath, FilePath.replace(/\.aspx$/i, ""), isDefaultDocument ? clientFilePath : FilePath];
  return spellings.some((path) => pathKey(path) === pathKey(login));
}
