import { randomUUID } from "node:crypto";
import { defaultSettings } from "../configuration/defaults.js";
import type { RunningSite } from "../hosting/running-site.js";
import type { HttpContext } from "../http/http-context.js";
import { HttpCookie } from "../http/http-cookie.js";
import { HttpSessionState, type SessionAccess } from "./http-session-state.js";
import type { SessionLease, SessionStore } from "./session-store.js";

/** Sites on one host would replace each other's IDs, and a cookie's path cannot part them: it minds letter case. */
export function cookieNameOf({ configuration, base }: RunningSite): string {
  const { cookieName } = configuration.root.sessionState;
  const isShared = base !== "/" && cookieName === defaultSettings.sessionState.cookieName;
  return isShared ? cookieName + base.toLowerCase().replace(/\W/g, "_") : cookieName;
}

/** A session for the length of one request. A new one is stored, and its cookie sent, only if it gets used. */
export class OpenSession {
  readonly access: SessionAccess;
  readonly #context: HttpContext;
  readonly #store: SessionStore;
  readonly #state: HttpSessionState;
  readonly #onEnd: (session: HttpSessionState) => void;
  #lease: SessionLease | Promise<SessionLease> | undefined;
  #isWanted = false;

  constructor(
    context: HttpContext,
    store: SessionStore,
    access: SessionAccess,
    onEnd: (session: HttpSessionState) => void,
    known?: { readonly id: string; readonly lease: SessionLease },
  ) {
    const { mode, timeout } = context.site.configuration.root.sessionState;
    const id = known?.id ?? randomUUID().replaceAll("-", "");
    const data = known?.lease.data ?? { entries: new Map(), timeout };
    this.access = access;
    this.#context = context;
    this.#store = store;
    this.#onEnd = onEnd;
    this.#lease = known?.lease;
    this.#state = new HttpSessionState(id, data, mode === "Redis" ? mode : "InProc", !known, access === "readOnly");
    context.session = this.#state;
    context.isSessionOpen = true;
    if (!known && !context.Response.HeadersWritten) context.Response.AddOnSendingHeaders(() => this.#beforeFlush());
  }

  /** Has a new session stored even if it stays empty. */
  keep(): void {
    this.#isWanted = true;
  }

  /** The response waits for this, so a visitor is never told of a change that was not stored. */
  close(): void | Promise<void> {
    const state = this.#state;
    const lease = this.#lease;
    this.#context.isSessionOpen = false;
    if (state.isAbandoned && state.Mode === "InProc") this.#onEnd(state);
    if (lease) return lease instanceof Promise ? lease.then((held) => this.#end(held)) : this.#end(lease);
    if (state.isAbandoned || !(this.#isWanted || state.Count > 0)) return undefined;
    const stored = this.#store.create(state.SessionID, state.data);
    return stored ? stored.then(() => this.#sendCookie()) : this.#sendCookie();
  }

  #end(lease: SessionLease): void | Promise<void> {
    if (this.#state.isAbandoned) return lease.remove();
    return this.access === "readOnly" ? lease.release() : lease.save(this.#state.data);
  }

  /** The headers are leaving before the page has finished, so this is the last chance to name the session. */
  #beforeFlush(): void {
    const { SessionID, data, Count } = this.#state;
    if (!this.#context.isSessionOpen || (this.access !== "exclusive" && Count === 0 && !this.#isWanted)) return;
    const stored = this.#store.create(SessionID, data);
    const open = (): SessionLease | Promise<SessionLease> =>
      this.#store.open(SessionID, this.access, this.#context.timeout * 1000);
    this.#lease = stored ? stored.then(open) : open();
    // A failure is reported when the session is closed.
    if (this.#lease instanceof Promise) this.#lease.catch(() => {});
    this.#sendCookie();
  }

  #sendCookie(): void {
    const { site, Request: request, Response: response } = this.#context;
    const { cookieSameSite } = site.configuration.root.sessionState;
    const cookie = new HttpCookie(cookieNameOf(site), this.#state.SessionID);
    cookie.HttpOnly = true;
    cookie.SameSite = cookieSameSite;
    cookie.Secure ||= request.IsSecureConnection;
    response.Cookies.Set(cookie);
  }
}
