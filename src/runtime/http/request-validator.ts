import type { HttpCookie } from "./http-cookie.js";
import { HttpCookieCollection } from "./http-cookie-collection.js";
import { HttpRequestValidationException } from "./http-exception.js";
import type { NameValueCollection } from "./name-value-collection.js";

const shownBefore = 10;
const shownAfter = 20;

/** Refuses a value that could be the start of a tag or of a character reference. `source` is like "Request.Form". */
export function validateRequestValue(source: string, name: string, value: string): void {
  const text = value.includes("\0") ? value.replaceAll("\0", "") : value;
  const found = text.search(/<[a-z!/?]|&#/i);
  if (found < 0) return;
  const [start, end] = [Math.max(0, found - shownBefore), found + shownAfter];
  const shown = (start > 0 ? "..." : "") + text.slice(start, end) + (end < text.length ? "..." : "");
  throw new HttpRequestValidationException(
    `A potentially dangerous ${source} value was detected from the client (${name}="${shown}").`,
  );
}

/** Request validation for one request, in one of the modes of `<httpRuntime requestValidationMode>`. */
export class RequestValidator {
  readonly checksEachValue: boolean;
  readonly #mode: number;
  readonly #seen: object[] = [];
  #isOn: boolean;

  constructor(mode: number) {
    this.#mode = mode;
    this.#isOn = mode >= 4;
    this.checksEachValue = mode >= 4.5;
  }

  turnOn(): void {
    this.#isOn = this.#mode > 0;
  }

  fields(source: string, values: NameValueCollection): NameValueCollection {
    if (!this.#isOn || values.Count === 0) return values;
    // Fields whose names start with `__` are the framework's own, and are checked in other ways.
    const check = (name: string, value: string): void => {
      if (!name.startsWith("__")) validateRequestValue(source, name, value);
    };
    if (this.checksEachValue) return values.checkedBy(check);
    if (this.#isFirstLookAt(values)) for (const [name, value] of values.pairs()) check(name, value);
    return values;
  }

  cookies(cookies: HttpCookieCollection): HttpCookieCollection {
    if (!this.#isOn) return cookies;
    const check = (cookie: HttpCookie): void => validateRequestValue("Request.Cookies", cookie.Name, cookie.Value);
    if (this.checksEachValue) return Object.assign(new HttpCookieCollection(), { cookies: cookies.cookies, check });
    if (this.#isFirstLookAt(cookies)) cookies.cookies.forEach(check);
    return cookies;
  }

  /** As in ASP.NET, a collection is refused once only, so that the code that handles the error can read it. */
  #isFirstLookAt(collection: object): boolean {
    if (this.#seen.includes(collection)) return false;
    this.#seen.push(collection);
    return true;
  }
}
