import { StateCollection, type StateEntries } from "../http/state-collection.js";

/** What a store keeps for one visitor. */
export interface SessionData {
  readonly entries: StateEntries;
  /** In minutes. */
  timeout: number;
}

export type SessionAccess = "exclusive" | "readOnly" | "shared";

const maxTimeout = 525_600;

/** Values that belong to one visitor. */
export class HttpSessionState extends StateCollection {
  readonly SessionID: string;
  readonly IsNewSession: boolean;
  readonly IsReadOnly: boolean;
  readonly IsCookieless: boolean = false;
  readonly Mode: "InProc" | "Redis";
  /** @internal */
  readonly data: SessionData;
  /** @internal */
  isAbandoned: boolean = false;

  /** @internal */
  constructor(id: string, data: SessionData, mode: "InProc" | "Redis", isNew: boolean, isReadOnly: boolean) {
    super(data.entries);
    this.SessionID = id;
    this.data = data;
    this.Mode = mode;
    this.IsNewSession = isNew;
    this.IsReadOnly = isReadOnly;
  }

  /** How many minutes the session lasts without a request. */
  get Timeout(): number {
    return this.data.timeout;
  }

  set Timeout(minutes: number) {
    if (!(minutes > 0 && minutes <= maxTimeout)) {
      throw new RangeError(`Session.Timeout must be above 0 and at most ${maxTimeout} minutes, but is ${minutes}.`);
    }
    this.data.timeout = minutes;
  }

  get Contents(): this {
    return this;
  }

  RemoveAll(): void {
    this.Clear();
  }

  /** Ends the session when this request ends. Until then its values can still be read. */
  Abandon(): void {
    this.isAbandoned = true;
  }
}
