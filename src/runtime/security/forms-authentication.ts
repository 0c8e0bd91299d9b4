import { createHash, timingSafeEqual } from "node:crypto";
import type { FormsSettings } from "../configuration/settings.js";
import { currentContext, currentSite } from "../http/current.js";
import type { HttpCookie, SameSiteMode } from "../http/http-cookie.js";
import { HttpException } from "../http/http-exception.js";
import { formsCookie, loginUrlFor, returnUrlOf, siteUrl, ticketCookie } from "./forms-module.js";
import { decryptTicket, encryptTicket, FormsAuthenticationTicket, renewedIfOld } from "./forms-ticket.js";

const settings = (): FormsSettings => currentSite().configuration.root.forms;

/** Signs visitors in and out with an encrypted cookie, as `<authentication mode="Forms">` sets it up. */
export class FormsAuthentication {
  static get IsEnabled(): boolean {
    return currentSite().configuration.root.authentication.mode === "Forms";
  }

  static get FormsCookieName(): string {
    return settings().name;
  }

  static get FormsCookiePath(): string {
    return settings().path;
  }

  static get CookieDomain(): string | null {
    return settings().domain || null;
  }

  static get CookieSameSite(): SameSiteMode {
    return settings().cookieSameSite;
  }

  static get LoginUrl(): string {
    return siteUrl({ site: currentSite() }, settings().loginUrl);
  }

  static get DefaultUrl(): string {
    return siteUrl({ site: currentSite() }, settings().defaultUrl);
  }

  static get RequireSSL(): boolean {
    return settings().requireSSL;
  }

  static get SlidingExpiration(): boolean {
    return settings().slidingExpiration;
  }

  /** Checks a name and a password against the `<credentials>` in Web.config. */
  static Authenticate(name: string, password: string): boolean {
    const { credentials, passwordFormat } = settings();
    const stored = credentials.find((user) => user.name.toLowerCase() === name.toLowerCase())?.password;
    if (stored === undefined) return false;
    if (passwordFormat.toLowerCase() === "clear") return isSameSecret(stored, password);
    return isSameSecret(
      stored.toUpperCase(),
      FormsAuthentication.HashPasswordForStoringInConfigFile(password, passwordFormat),
    );
  }

  /** An unsalted hash, for `<credentials>` only. Keep real passwords with `scrypt` from `node:crypto`. */
  static HashPasswordForStoringInConfigFile(password: string, format: string): string {
    return createHash(format.toLowerCase()).update(password).digest("hex").toUpperCase();
  }

  /** The sign-in cookie for a user, not yet added to the response. */
  static GetAuthCookie(userName: string, isPersistent: boolean, cookiePath?: string): HttpCookie {
    const expiration = new Date(Date.now() + settings().timeout * 60_000);
    const ticket = new FormsAuthenticationTicket(2, userName, new Date(), expiration, isPersistent, "", cookiePath);
    return ticketCookie(currentContext(), ticket);
  }

  /** Signs the visitor in, from the next request on. */
  static SetAuthCookie(userName: string, isPersistent: boolean, cookiePath?: string): void {
    const { Request: request, Response: response } = currentContext();
    if (!FormsAuthentication.IsEnabled) {
      throw new HttpException('Signing in needs <authentication mode="Forms"> in Web.config.');
    }
    if (settings().requireSSL && !request.IsSecureConnection) {
      throw new HttpException(
        "The application is configured to issue secure cookies, and this request did not come over HTTPS. " +
          "Behind a proxy, name it in trustedProxies.",
      );
    }
    response.SetCookie(FormsAuthentication.GetAuthCookie(userName, isPersistent, cookiePath));
  }

  /** Signs the visitor in, and sends them back to the page they asked for. The present page goes on running. */
  static RedirectFromLoginPage(userName: string, isPersistent: boolean, cookiePath?: string): void {
    FormsAuthentication.SetAuthCookie(userName, isPersistent, cookiePath);
    currentContext().Response.Redirect(FormsAuthentication.GetRedirectUrl(), false);
  }

  /** The ReturnUrl parameter if it leads to this site, or else `DefaultUrl`. */
  static GetRedirectUrl(_userName?: string, _isPersistent?: boolean): string {
    return returnUrlOf(currentContext()) ?? FormsAuthentication.DefaultUrl;
  }

  /** The present page goes on running. */
  static RedirectToLoginPage(extraQuery = ""): void {
    const context = currentContext();
    context.Response.Redirect(loginUrlFor(context, extraQuery), false);
  }

  /** Deletes the sign-in cookie from the browser. */
  static SignOut(): void {
    const context = currentContext();
    const cookie = formsCookie(context, "");
    cookie.Expires = new Date(0);
    context.Response.Cookies.Remove(cookie.Name);
    context.Response.AppendCookie(cookie);
  }

  static Encrypt(ticket: FormsAuthenticationTicket): string {
    return encryptTicket(currentSite().keys, ticket);
  }

  /** Null if the text was not made by `Encrypt` with this site's key. The ticket may have expired. */
  static Decrypt(encrypted: string): FormsAuthenticationTicket | null {
    return decryptTicket(currentSite().keys, encrypted);
  }

  static RenewTicketIfOld(ticket: FormsAuthenticationTicket): FormsAuthenticationTicket {
    return renewedIfOld(ticket);
  }
}

function isSameSecret(a: string, b: string): boolean {
  const digest = (text: string): Buffer => createHash("sha256").update(text).digest();
  return timingSafeEqual(digest(a), digest(b));
}
