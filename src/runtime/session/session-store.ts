import type { SessionAccess, SessionData } from "./http-session-state.js";

type Done = void | Promise<void>;

/** One request's hold on a session. Exactly one of its methods is called, which lets the next request in. */
export interface SessionLease {
  /** Null if there is no such session. */
  readonly data: SessionData | null;
  save(data: SessionData): Done;
  remove(): Done;
  release(): Done;
}

export interface SessionStore {
  /** "exclusive" waits its turn and keeps others out, "readOnly" only waits, and "shared" does neither. */
  open(id: string, access: SessionAccess, patience: number): SessionLease | Promise<SessionLease>;
  /** Stores a session that no other request can know of yet. */
  create(id: string, data: SessionData): Done;
  close(): Done;
}
