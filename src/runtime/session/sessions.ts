import { randomUUID } from "node:crypto";
import type { RunningSite } from "../hosting/running-site.js";
import type { HttpContext, SessionStateBehavior } from "../http/http-context.js";
import { HttpCookie } from "../http/http-cookie.js";
import { HttpSessionState, type SessionAccess } from "./http-session-state.js";
import { MemoryStore } from "./memory-store.js";
import type { SessionLease, SessionStore } from "./session-store.js";

const accessFor: Readonly<Record<Exclude<SessionStateBehavior, "Default">, SessionAccess | null>> = {
  Required: "exclusive",
  ReadOnly: "readOnly",
  Disabled: null,
};

const idPattern = /^[\da-f]{32}$/;

/** Gives each request its visitor's session, from the store that `<sessionState>` names. */
export class Sessions {
  readonly #site: RunningSite;
  readonly #onEnd: (session: HttpSessionState) => void;
  #store: SessionStore | Promise<SessionStore>;

  constructor(site: RunningSite, onEnd: (session: HttpSessionState) => void) {
    const { sessionState, aspxc } = site.configuration.root;
    this.#site = site;
    this.#onEnd = onEnd;
    if (sessionState.mode !== "Redis") {
      this.#store = new MemoryStore(aspxc.maxSessions, (id, data) =>
        onEnd(new HttpSessionState(id, data, "InProc", false, false)),
      );
    } else if (/^rediss?:\/\//.test(sessionState.connectionString) && URL.canParse(sessionState.connectionString)) {
      this.#store = import("./redis-store.js").then(({ RedisStore }) => (this.#store = new RedisStore(site)));
    } else {
      throw new Error("Sessions in Redis need a connectionString that starts with redis:// or rediss://.");
    }
  }

  /** Sets `context.Session`, once it is this request's turn. `declared` is what the page or handler asks for. */
  open(
    context: HttpContext,
    declared: SessionAccess | null,
  ): OpenSession | undefined | Promise<OpenSession | undefined> {
    const store = this.#store;
    const { mode, cookieName } = this.#site.configuration.root.sessionState;
    const access = context.sessionBehavior === "Default" ? declared : accessFor[context.sessionBehavior];
    if (mode === "Off" || access === null) return undefined;
    if (store instanceof Promise) return store.then(() => this.open(context, declared));
    const id = context.exchange.headers.cookie && context.Request.Unvalidated.Cookies.Get(cookieName)?.Value;
    if (!id || !idPattern.test(id)) return new OpenSession(context, store, access, this.#onEnd);
    const enter = (lease: SessionLease): OpenSession | Promise<OpenSession> => {
      if (lease.data) return new OpenSession(context, store, access, this.#onEnd, { id, lease });
      // An ID that we do not know is never adopted: someone else may have chosen it.
      return Promise.resolve(lease.release()).then(() => new OpenSession(context, store, access, this.#onEnd));
    };
    const lease = store.open(id, access, context.timeout * 1000);
    return lease instanceof Promise ? lease.then(enter) : enter(lease);
  }

  async close(): Promise<void> {
    await (await this.#store).close();
  }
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
    const { cookieName, cookieSameSite } = site.configuration.root.sessionState;
    const cookie = new HttpCookie(cookieName, this.#state.SessionID);
    cookie.HttpOnly = true;
    cookie.SameSite = cookieSameSite;
    cookie.Secure ||= request.IsSecureConnection;
    // Another site on the same host would not know this ID, and would replace it with one of its own.
    cookie.Path = site.base;
    response.Cookies.Set(cookie);
  }
}
