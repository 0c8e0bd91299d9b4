import { type CacheItemRemovedReason, ExpiringStore } from "../caching/expiring-store.js";
import { HttpException } from "../http/http-exception.js";
import type { SessionAccess, SessionData } from "./http-session-state.js";
import type { SessionLease, SessionStore } from "./session-store.js";
import { Turns } from "./turns.js";

/**
 * Sessions in this process's memory. Crawlers start one with each request and never come back, so at the limit those
 * make room, and the session of a visitor who has come back is never dropped.
 */
export class MemoryStore implements SessionStore {
  readonly #seenOnce = new ExpiringStore<SessionData>(Infinity);
  readonly #returning = new ExpiringStore<SessionData>(Infinity);
  readonly #turns = new Turns();
  readonly #limit: number;
  readonly #onEnd: (id: string, data: SessionData) => void;

  constructor(limit: number, onEnd: (id: string, data: SessionData) => void) {
    this.#limit = limit;
    this.#onEnd = onEnd;
  }

  open(id: string, access: SessionAccess): SessionLease | Promise<SessionLease> {
    const turn = access === "shared" ? undefined : this.#turns.take(id);
    return turn ? turn.then(() => this.#lease(id, access)) : this.#lease(id, access);
  }

  create(id: string, data: SessionData): void {
    if (this.#seenOnce.count + this.#returning.count >= this.#limit && !this.#seenOnce.evict()) {
      throw new HttpException(503, `There are ${this.#limit} sessions already, which is the limit (maxSessions).`);
    }
    this.#keep(this.#seenOnce, id, data);
  }

  close(): void {
    this.#seenOnce.close();
    this.#returning.close();
  }

  #lease(id: string, access: SessionAccess): SessionLease {
    const data = this.#returning.get(id) ?? this.#promote(id);
    if (access === "readOnly") this.#turns.pass(id);
    const release = (): void => {
      if (access === "exclusive") this.#turns.pass(id);
    };
    return {
      data,
      release,
      save: (changed) => {
        // A request that took no turn must not bring back a session that another has abandoned meanwhile.
        if (access === "exclusive" || this.#returning.peek(id)) this.#keep(this.#returning, id, changed);
        release();
      },
      remove: () => {
        this.#returning.remove(id);
        release();
      },
    };
  }

  #promote(id: string): SessionData | null {
    const data = this.#seenOnce.peek(id) && this.#seenOnce.remove(id);
    if (data) this.#keep(this.#returning, id, data);
    return data ?? null;
  }

  #keep(store: ExpiringStore<SessionData>, id: string, value: SessionData): void {
    const sliding = value.timeout * 60_000;
    const onRemoved = (reason: CacheItemRemovedReason): void => {
      if (reason !== "Removed") this.#onEnd(id, value);
    };
    store.set(id, { value, sliding, expires: Date.now() + sliding, onRemoved });
  }
}
