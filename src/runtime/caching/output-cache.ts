import { isUnchanged } from "../hosting/conditional.js";
import type { HeaderList } from "../hosting/exchange.js";
import { pathKey } from "../hosting/request-path.js";
import type { HttpContext } from "../http/http-context.js";
import { ExpiringStore } from "./expiring-store.js";
import type { HttpCachePolicy } from "./http-cache-policy.js";
import type { Substitutions } from "./substitutions.js";

interface CachedResponse {
  readonly time: number;
  readonly policy: HttpCachePolicy;
  readonly contentType: string;
  readonly charset: string;
  readonly headers: HeaderList;
  readonly body: Buffer;
  readonly substitutions: Substitutions | null;
}

const maxBytes = 128 * 1024 * 1024;

/** Whole responses to GET requests, kept as their cache policy allows. */
export class OutputCache {
  /** What user controls with an OutputCache directive rendered. */
  readonly fragments: ExpiringStore<unknown>;
  /** The policy of each path's latest response, which says what its copies vary by. */
  readonly #policies: ExpiringStore<HttpCachePolicy>;
  readonly #responses: ExpiringStore<CachedResponse>;

  constructor(maxEntries: number) {
    this.#policies = new ExpiringStore(maxEntries);
    this.#responses = new ExpiringStore(maxEntries, maxBytes);
    this.fragments = new ExpiringStore(maxEntries, maxBytes);
  }

  /** Answers the request from the cache, and says whether it could. */
  serve(context: HttpContext): boolean {
    if (this.#policies.count === 0 || !isRead(context)) return false;
    const policy = this.#policies.get(pathKey(context.Request.Path));
    const key = policy && keyOf(context, policy);
    const cached = key ? this.#responses.get(key) : undefined;
    if (!cached) return false;
    const response = context.Response;
    const age = Math.floor((Date.now() - cached.time) / 1000);
    for (const [name, value] of [...cached.policy.headers(response.hasCookies, age), ...cached.headers]) {
      if (!response.Headers.GetValues(name)?.includes(value)) response.Headers.Add(name, value);
    }
    response.ContentType = cached.contentType;
    response.Charset = cached.charset;
    response.body.add(cached.body, response.ContentEncoding);
    response.substitutions = cached.substitutions;
    if (isUnchanged(context.exchange.headers, response.Headers.Get("ETag"), response.Headers.Get("Last-Modified"))) {
      response.StatusCode = 304;
    }
    return true;
  }

  /** Keeps the finished response, if its policy allows that and it is fit for other visitors. */
  update(context: HttpContext): void {
    const response = context.Response;
    const policy = response.cachePolicy;
    if (!policy || response.HeadersWritten) return;
    if (policy.directive === "public" && context.isRestricted) {
      policy.SetCacheability("Private");
    }
    const expires = policy.serverExpiry(context.startTime);
    const isShareable = response.StatusCode === 200 && !response.hasCookies && !response.SuppressContent;
    const isWanted = context.configuration.outputCache.enableOutputCache && isRead(context) && expires > Date.now();
    const key = isShareable && isWanted ? keyOf(context, policy) : null;
    if (key === null) return;
    const parts = response.body.parts(response.ContentEncoding);
    if (!parts.every(Buffer.isBuffer)) return;
    const value = {
      time: context.startTime,
      policy,
      contentType: response.ContentType,
      charset: response.Charset,
      headers: response.Headers.pairs(),
      body: Buffer.concat(parts),
      substitutions: response.substitutions,
    };
    this.#policies.set(pathKey(context.Request.Path), { value: policy, expires });
    this.#responses.set(key, {
      value,
      expires,
      size: key.length + value.body.length,
      dependencies: policy.dependencies,
    });
  }

  remove(virtualPath: string): void {
    const prefix = `${JSON.stringify(pathKey(virtualPath))} `;
    for (const key of this.#responses.keys()) if (key.startsWith(prefix)) this.#responses.remove(key);
  }

  clear(): void {
    for (const store of [this.#policies, this.#responses, this.fragments]) {
      for (const key of store.keys()) store.remove(key);
    }
  }

  close(): void {
    for (const store of [this.#policies, this.#responses, this.fragments]) store.close();
  }
}

const isRead = ({ exchange }: HttpContext): boolean => exchange.method === "GET" || exchange.method === "HEAD";

/** Null if the request has a query and the policy does not say what that means. */
function keyOf(context: HttpContext, policy: HttpCachePolicy): string | null {
  const request = context.Request;
  const { names, IgnoreParams } = policy.VaryByParams;
  if (request.query !== "" && names.length === 0 && !IgnoreParams) return null;
  const query = request.Unvalidated.QueryString;
  const variant = [
    request.header("host"),
    request.IsSecureConnection,
    request.clientFilePath,
    names.includes("*") ? query.pairs() : names.map((name) => [name, query.GetValues(name)]),
    policy.VaryByHeaders.names.map((name) => [name, request.header(name.toLowerCase())]),
    policy.varyByCustom && context.ApplicationInstance.GetVaryByCustomString(context, policy.varyByCustom),
  ];
  return `${JSON.stringify(pathKey(request.Path))} ${JSON.stringify(variant)}`;
}
