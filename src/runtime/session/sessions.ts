import type { RunningSite } from "../hosting/running-site.js";
import type { HttpContext, SessionStateBehavior } from "../http/http-context.js";
import { HttpSessionState, type SessionAccess } from "./http-session-state.js";
import { MemoryStore } from "./memory-store.js";
import { cookieNameOf, OpenSession } from "./open-session.js";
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
    const { mode } = this.#site.configuration.root.sessionState;
    const access = context.sessionBehavior === "Default" ? declared : accessFor[context.sessionBehavior];
    if (mode === "Off" || access === null) return undefined;
    if (store instanceof Promise) return store.then(() => this.open(context, declared));
    const id =
      context.exchange.headers.cookie && context.Request.Unvalidated.Cookies.Get(cookieNameOf(this.#site))?.Value;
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
