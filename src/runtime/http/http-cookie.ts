import { contextStorage } from "./current.js";
import { NameValueCollection } from "./name-value-collection.js";
import { encodeLocation, urlEncode } from "./url-encoding.js";

export const SameSiteMode = { None: "None", Lax: "Lax", Strict: "Strict", Unspecified: "Unspecified" } as const;
export type SameSiteMode = keyof typeof SameSiteMode;

/** A cookie. New ones take their defaults from `<httpCookies>` in Web.config. */
export class HttpCookie {
  Name: string;
  Path: string = "/";
  Domain: string | null;
  /** Null for a cookie that ends when the browser closes. */
  Expires: Date | null = null;
  HttpOnly: boolean;
  Secure: boolean;
  SameSite: SameSiteMode;
  #value: string;
  #values: NameValueCollection | null = null;

  constructor(name: string, value: string | null = "") {
    const defaults = contextStorage.getStore()?.configuration.httpCookies;
    this.Name = name;
    this.#value = value ?? "";
    this.Domain = defaults?.domain || null;
    this.HttpOnly = defaults?.httpOnlyCookies ?? true;
    this.Secure = defaults?.requireSSL ?? false;
    this.SameSite = defaults?.sameSite ?? "Lax";
  }

  get Value(): string {
    const pairs = this.#values?.pairs();
    return pairs?.map(([name, value]) => (name ? `${name}=${value}` : value)).join("&") ?? this.#value;
  }

  set Value(value: string | null) {
    this.#value = value ?? "";
    this.#values = null;
  }

  /** The value, read as `a=1&b=2`. Nothing is encoded or decoded. */
  get Values(): NameValueCollection {
    if (this.#values) return this.#values;
    const values = new NameValueCollection();
    for (const pair of this.#value ? this.#value.split("&") : []) {
      const equals = pair.indexOf("=");
      values.Add(pair.slice(0, Math.max(0, equals)), pair.slice(equals + 1));
    }
    return (this.#values = values);
  }

  get HasKeys(): boolean {
    return this.Values.HasKeys();
  }

  Get(key: string): string | null {
    return this.Values.Get(key);
  }

  Set(key: string, value: string | null): void {
    this.Values.Set(key, value);
  }
}

/** A semicolon would end the value and start an attribute. */
const escapeSemicolons = (text: string): string => text.replaceAll(";", urlEncode(";"));

export function setCookieHeader(cookie: HttpCookie): string {
  let header = `${escapeSemicolons(cookie.Name).replaceAll("=", "%3d")}=${escapeSemicolons(cookie.Value)}`;
  if (cookie.Domain) header += `; domain=${escapeSemicolons(cookie.Domain)}`;
  if (cookie.Expires) header += `; expires=${cookie.Expires.toUTCString()}`;
  if (cookie.Path) header += `; path=${escapeSemicolons(encodeLocation(cookie.Path))}`;
  if (cookie.Secure) header += "; secure";
  if (cookie.HttpOnly) header += "; HttpOnly";
  if (cookie.SameSite !== "Unspecified") header += `; SameSite=${cookie.SameSite}`;
  return header;
}
