import { currentSettings } from "../configuration/site-configuration.js";
import type { KeyRing } from "./key-ring.js";
import type { IIdentity } from "./principal.js";

/** What the sign-in cookie holds. */
export class FormsAuthenticationTicket {
  readonly Version: number;
  readonly Name: string;
  readonly IssueDate: Date;
  readonly Expiration: Date;
  /** The cookie outlives the browser's session. */
  readonly IsPersistent: boolean;
  /** Any text of your own, such as the user's roles. */
  readonly UserData: string;
  readonly CookiePath: string;

  /** `timeout` is in minutes. */
  constructor(name: string, isPersistent: boolean, timeout: number);
  constructor(
    version: number,
    name: string,
    issueDate: Date,
    expiration: Date,
    isPersistent: boolean,
    userData: string | null,
    cookiePath?: string,
  );
  constructor(...parts: [string, boolean, number] | [number, string, Date, Date, boolean, string | null, string?]) {
    const [version, name, issueDate, expiration, isPersistent, userData, cookiePath] =
      parts.length === 3
        ? ([2, parts[0], new Date(), new Date(Date.now() + parts[2] * 60_000), parts[1], "", undefined] as const)
        : parts;
    this.Version = version;
    this.Name = name;
    this.IssueDate = issueDate;
    this.Expiration = expiration;
    this.IsPersistent = isPersistent;
    this.UserData = userData ?? "";
    this.CookiePath = cookiePath ?? currentSettings().forms.path;
  }

  get Expired(): boolean {
    return !(this.Expiration.getTime() > Date.now());
  }
}

/** The identity of a visitor who signed in through forms authentication. */
export class FormsIdentity implements IIdentity {
  readonly Ticket: FormsAuthenticationTicket;
  readonly IsAuthenticated: boolean = true;
  readonly AuthenticationType: string = "Forms";

  constructor(ticket: FormsAuthenticationTicket) {
    this.Ticket = ticket;
  }

  get Name(): string {
    return this.Ticket.Name;
  }
}

// The purpose names the version of the format.
const purpose = "forms ticket 1";

export function encryptTicket(keys: KeyRing, ticket: FormsAuthenticationTicket): string {
  const { Version, Name, IssueDate, Expiration, IsPersistent, UserData, CookiePath } = ticket;
  const fields = [Version, Name, IssueDate.getTime(), Expiration.getTime(), IsPersistent, UserData, CookiePath];
  return keys.encrypt(purpose, Buffer.from(JSON.stringify(fields))).toString("base64url");
}

export function decryptTicket(keys: KeyRing, text: string): FormsAuthenticationTicket | null {
  const encrypted = Buffer.from(text, "base64url");
  // Node skips what is not base64, and a ticket has one spelling only.
  const bytes = encrypted.toString("base64url") === text ? keys.decrypt(purpose, encrypted) : null;
  if (!bytes) return null;
  const [version, name, issued, expires, isPersistent, userData, path] = JSON.parse(bytes.toString());
  return new FormsAuthenticationTicket(
    version,
    name,
    new Date(issued),
    new Date(expires),
    isPersistent,
    userData,
    path,
  );
}

/** A ticket that is past half of its life starts it again. */
export function renewedIfOld(ticket: FormsAuthenticationTicket): FormsAuthenticationTicket {
  const { Version, Name, IssueDate, Expiration, IsPersistent, UserData, CookiePath } = ticket;
  const life = Expiration.getTime() - IssueDate.getTime();
  if (Date.now() - IssueDate.getTime() < life / 2) return ticket;
  const expiration = new Date(Date.now() + life);
  return new FormsAuthenticationTicket(Version, Name, new Date(), expiration, IsPersistent, UserData, CookiePath);
}
