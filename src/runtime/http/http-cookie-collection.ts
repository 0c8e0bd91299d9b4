import { HttpCookie } from "./http-cookie.js";

/** Cookies by name, in any case. Iterating gives the names. */
export class HttpCookieCollection implements Iterable<string> {
  /** @internal */
  cookies: HttpCookie[] = [];
  /** @internal Sees each cookie that is read. */
  check: ((cookie: HttpCookie) => void) | null = null;

  get Count(): number {
    return this.cookies.length;
  }

  get AllKeys(): string[] {
    return this.cookies.map((cookie) => cookie.Name);
  }

  get Keys(): string[] {
    return this.AllKeys;
  }

  Get(name: string | number): HttpCookie | null {
    const cookie = this.cookies[typeof name === "number" ? name : this.#indexOf(name)] ?? null;
    if (cookie) this.check?.(cookie);
    return cookie;
  }

  GetKey(index: number): string | null {
    return this.cookies[index]?.Name ?? null;
  }

  Add(cookie: HttpCookie): void {
    this.cookies.push(cookie);
  }

  /** Replaces the cookie of the same name, or adds this one. */
  Set(cookie: HttpCookie): void {
    const index = this.#indexOf(cookie.Name);
    if (index < 0) this.Add(cookie);
    else this.cookies[index] = cookie;
  }

  /** Takes the cookie out of this collection. To delete it from the browser, send it with `Expires` in the past. */
  Remove(name: string): void {
    for (let index; (index = this.#indexOf(name)) >= 0;) this.cookies.splice(index, 1);
  }

  Clear(): void {
    this.cookies.length = 0;
  }

  [Symbol.iterator](): Iterator<string> {
    return this.AllKeys.values();
  }

  #indexOf(name: string): number {
    const key = name.toLowerCase();
    return this.cookies.findIndex((cookie) => cookie.Name.toLowerCase() === key);
  }
}

/** The cookies to send. As in ASP.NET, asking for one that is not there adds it, and a new one shows in the request too. */
export class HttpResponseCookieCollection extends HttpCookieCollection {
  readonly #received: HttpCookieCollection;

  /** @internal */
  constructor(received: HttpCookieCollection) {
    super();
    this.#received = received;
  }

  override Add(cookie: HttpCookie): void {
    super.Add(cookie);
    if (!this.#received.Get(cookie.Name)) this.#received.Add(cookie);
  }

  override Get(name: string | number): HttpCookie {
    const existing = super.Get(name);
    if (existing) return existing;
    if (typeof name === "number") throw new RangeError(`There is no cookie at position ${name}.`);
    const cookie = new HttpCookie(name);
    this.Add(cookie);
    return cookie;
  }
}

export function parseCookieHeader(header: string): HttpCookieCollection {
  const collection = new HttpCookieCollection();
  for (const part of header.split(";")) {
    const equals = part.includes("=") ? part.indexOf("=") : part.length;
    const name = part.slice(0, equals).trim();
    if (name) collection.Add(new HttpCookie(name, part.slice(equals + 1).trim()));
  }
  return collection;
}
