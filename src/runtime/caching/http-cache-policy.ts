import type { HeaderList } from "../hosting/exchange.js";
import { enumeration } from "../ui/values.js";
import type { CacheDependency } from "./cache-dependency.js";
import { type Duration, millisecondsOf } from "./duration.js";

export const HttpCacheability = enumeration(
  "NoCache",
  "Private",
  "Server",
  "ServerAndNoCache",
  "Public",
  "ServerAndPrivate",
);
export type HttpCacheability = keyof typeof HttpCacheability;

export const HttpCacheRevalidation = enumeration("AllCaches", "ProxyCaches", "None");
export type HttpCacheRevalidation = keyof typeof HttpCacheRevalidation;

/** From the most restrictive, which is the one that wins. */
const restrictiveness: readonly HttpCacheability[] = [
  "NoCache",
  "Server",
  "ServerAndNoCache",
  "Private",
  "ServerAndPrivate",
  "Public",
];

/** The names that a cached response varies by. "*" stands for all. */
export class HttpCacheVaryBy {
  /** @internal */
  readonly names: string[] = [];

  Get(name: string): boolean {
    return this.names.some((each) => each === "*" || each.toLowerCase() === name.toLowerCase());
  }

  Set(name: string, varies: boolean): void {
    if (varies && !this.Get(name)) this.names.push(name);
  }
}

export class HttpCacheVaryByParams extends HttpCacheVaryBy {
  /** One cached response serves every query. */
  IgnoreParams: boolean = false;
}

/** `Response.Cache`: who may keep the response, and for how long. Of two calls, the more restrictive wins. */
export class HttpCachePolicy {
  readonly VaryByParams: HttpCacheVaryByParams = new HttpCacheVaryByParams();
  readonly VaryByHeaders: HttpCacheVaryBy = new HttpCacheVaryBy();
  /** @internal */
  readonly dependencies: CacheDependency[] = [];
  /** @internal */
  expires: Date | null = null;
  /** @internal */
  varyByCustom: string = "";
  #cacheability: HttpCacheability | null = null;
  #maxAge = Infinity;
  #proxyMaxAge = Infinity;
  #isServerBarred = false;
  #isSliding = false;
  #lastModified: Date | null = null;
  #etag = "";
  #revalidation: HttpCacheRevalidation = "None";
  readonly #extensions = new Set<string>();

  GetCacheability(): HttpCacheability {
    return this.#cacheability ?? "Private";
  }

  SetCacheability(cacheability: HttpCacheability): void {
    const current = this.#cacheability ?? "Public";
    this.#cacheability =
      restrictiveness.indexOf(cacheability) < restrictiveness.indexOf(current) ? cacheability : current;
  }

  SetExpires(date: Date): void {
    if (!this.expires || date < this.expires) this.expires = date;
  }

  SetMaxAge(age: Duration): void {
    this.#maxAge = Math.min(this.#maxAge, Math.max(0, Math.floor(millisecondsOf(age) / 1000)));
  }

  SetProxyMaxAge(age: Duration): void {
    this.#proxyMaxAge = Math.min(this.#proxyMaxAge, Math.max(0, Math.floor(millisecondsOf(age) / 1000)));
  }

  /** As in ASP.NET, a response whose expiry slides is made anew for each request. */
  SetSlidingExpiration(slides: boolean): void {
    this.#isSliding = slides;
  }

  SetNoStore(): void {
    this.#extensions.add("no-store");
  }

  SetNoTransforms(): void {
    this.#extensions.add("no-transform");
  }

  SetNoServerCaching(): void {
    this.#isServerBarred = true;
  }

  SetRevalidation(revalidation: HttpCacheRevalidation): void {
    this.#revalidation = revalidation;
  }

  SetLastModified(date: Date): void {
    if (!this.#lastModified || date > this.#lastModified) this.#lastModified = date;
  }

  SetETag(etag: string): void {
    this.#etag = etag;
  }

  SetVaryByCustom(custom: string): void {
    this.varyByCustom = custom;
  }

  /** A visitor can never make the server drop its copy, so false has the server keep none. */
  SetValidUntilExpires(isValid: boolean): void {
    if (!isValid) this.SetNoServerCaching();
  }

  AppendCacheExtension(extension: string): void {
    this.#extensions.add(extension);
  }

  /** @internal The first word of Cache-Control. */
  get directive(): string {
    const cacheability = this.GetCacheability();
    return cacheability === "Public" ? "public" : cacheability.endsWith("Private") ? "private" : "no-cache";
  }

  /** @internal */
  set directive(text: string) {
    const named = ({ public: "Public", private: "Private", "no-cache": "NoCache" } as const)[text.toLowerCase()];
    if (named) this.#cacheability = named;
    else this.AppendCacheExtension(text);
  }

  /** @internal Until when the server may keep a response made at `start`; 0 if it may not. */
  serverExpiry(start: number): number {
    const isAllowed = this.#cacheability === "Public" || this.#cacheability?.startsWith("Server");
    const expiry = this.#maxAge < Infinity ? start + this.#maxAge * 1000 : (this.expires?.getTime() ?? 0);
    return isAllowed && !this.#isServerBarred && !this.#isSliding && !this.VaryByHeaders.Get("*") ? expiry : 0;
  }

  /** @internal `age` is how many seconds the server has kept the response. */
  headers(setsCookie: boolean, age = 0): HeaderList {
    // A shared cache would hand the cookie to other visitors.
    const directive = setsCookie && this.directive === "public" ? "private" : this.directive;
    const isFresh = directive !== "no-cache";
    const control = [directive, ...this.#extensions];
    if (this.#revalidation !== "None")
      control.push(`${this.#revalidation === "AllCaches" ? "must" : "proxy"}-revalidate`);
    if (isFresh && this.#maxAge < Infinity) control.push(`max-age=${Math.max(0, this.#maxAge - age)}`);
    if (isFresh && this.#proxyMaxAge < Infinity) control.push(`s-maxage=${Math.max(0, this.#proxyMaxAge - age)}`);
    const headers: HeaderList = [["Cache-Control", control.join(", ")]];
    if (!isFresh) return [...headers, ["Pragma", "no-cache"], ["Expires", "-1"]];
    const vary = this.varyByCustom && directive === "public" ? "*" : this.VaryByHeaders.names.join(", ");
    if (this.expires) headers.push(["Expires", this.expires.toUTCString()]);
    if (this.#lastModified) headers.push(["Last-Modified", this.#lastModified.toUTCString()]);
    if (this.#etag) headers.push(["ETag", this.#etag]);
    if (vary) headers.push(["Vary", vary]);
    return headers;
  }
}
