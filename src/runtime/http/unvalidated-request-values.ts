import type { Exchange } from "../hosting/exchange.js";
import { type HttpCookieCollection, parseCookieHeader } from "./http-cookie-collection.js";
import type { HttpFileCollection } from "./http-posted-file.js";
import type { HttpRequest } from "./http-request.js";
import { NameValueCollection, parseUrlEncoded } from "./name-value-collection.js";

/** What the visitor sent, without request validation. */
export class UnvalidatedRequestValues {
  readonly #request: HttpRequest;
  readonly #exchange: Exchange;
  #query: { readonly text: string; readonly values: NameValueCollection } | undefined;
  #cookies: HttpCookieCollection | undefined;
  #headers: NameValueCollection | undefined;

  /** @internal */
  constructor(request: HttpRequest, exchange: Exchange) {
    this.#request = request;
    this.#exchange = exchange;
  }

  get Form(): NameValueCollection {
    return this.#request.body.form;
  }

  get Files(): HttpFileCollection {
    return this.#request.body.files;
  }

  get QueryString(): NameValueCollection {
    const text = this.#request.query;
    if (this.#query?.text !== text) {
      this.#query = { text, values: parseUrlEncoded(text, text && this.#request.ContentEncoding) };
    }
    return this.#query.values;
  }

  get Cookies(): HttpCookieCollection {
    return (this.#cookies ??= parseCookieHeader(this.#request.header("cookie") ?? ""));
  }

  get Headers(): NameValueCollection {
    if (this.#headers) return this.#headers;
    const headers = new NameValueCollection();
    for (const name of Object.keys(this.#exchange.headers)) {
      const capitalized = name.replace(/\b[a-z]/g, (letter) => letter.toUpperCase());
      headers.Add(capitalized, this.#request.header(name));
    }
    return (this.#headers = headers);
  }

  get RawUrl(): string {
    // Pages redirect to this, and with two slashes at its start it would name another host.
    return this.#exchange.url.replace(/^[/\\]+/, "/");
  }

  /** The value from the query, the form or the cookies, whichever has it first. */
  Get(name: string): string | null {
    return this.QueryString.Get(name) ?? this.Form.Get(name) ?? this.Cookies.Get(name)?.Value ?? null;
  }
}
