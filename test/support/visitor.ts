import { once } from "node:events";
import { type IncomingHttpHeaders, type IncomingMessage, request } from "node:http";
import { buffer } from "node:stream/consumers";
import { type Field, fieldsOf, fillIn } from "./form.js";
import { type Element, parseHtml } from "./html.js";
import { outlineLines, postbackIn } from "./outline.js";

const MAX_REDIRECTS = 20;

/** As much of a browser as a postback needs: cookies, redirects and one form. It runs no script. */
export class Visitor {
  /** The last answer, after redirects. `url` is its path and query. */
  url = "/";
  status = 0;
  headers: IncomingHttpHeaders = {};
  html = "";
  document: Element = parseHtml("");
  /** The statuses of the redirects that led to it. */
  redirects: number[] = [];
  readonly cookies = new Map<string, string>();

  readonly #origin: string;
  readonly #sent: Record<string, string> = {
    "User-Agent": "Mozilla/5.0 (X11; Linux x86_64) Gecko/20100101 Firefox/128.0",
  };
  /** The last page that was no error: after one, a visitor goes back and tries again. */
  #page: Element = this.document;

  constructor(origin: string) {
    this.#origin = origin;
  }

  get(url: string): Promise<this> {
    return this.#navigate(url);
  }

  /** Sends the header with every later request. */
  header(name: string, value: string): this {
    this.#sent[name] = value;
    return this;
  }

  /** Fills in a field, named by the end of its `name`. No value clears a box. */
  set(name: string, ...values: string[]): this {
    for (const field of this.#fields(name)) fillIn(field, values);
    return this;
  }

  /** Gives a field a value that the page did not offer. */
  forge(name: string, value: string): this {
    const [field] = this.#fields(name);
    Object.assign(field, { tag: "input", attributes: { name: field.attributes.name, value } });
    return this;
  }

  async click(button: string): Promise<this> {
    const { name, type, value = "", onclick = "" } = this.#fields(button)[0].attributes;
    const postback = type === "button" && postbackIn(onclick);
    if (postback) return this.postBack(...postback);
    return this.submit(type === "image" ? { [`${name}.x`]: "3", [`${name}.y`]: "4" } : { [name]: value });
  }

  /** The automatic postback of a field. */
  async change(name: string): Promise<this> {
    return this.postBack(this.#fields(name)[0].attributes.name);
  }

  /** Follows the link with this text. `nth` counts from 1. */
  async link(text: string, nth = 1): Promise<this> {
    const links = [...new Set([this.document, this.#page])].flatMap((page) => page.all("a"));
    const href = links.filter((link) => link.text.trim() === text)[nth - 1]?.attributes.href;
    if (href === undefined) throw this.#lacks(`link "${text}"`);
    const postback = postbackIn(href);
    return postback ? this.postBack(...postback) : this.get(href);
  }

  postBack(target: string, argument = ""): Promise<this> {
    return this.submit({ __EVENTTARGET: target, __EVENTARGUMENT: argument });
  }

  /** Posts the form, with `extra` in place of its fields of the same names. */
  async submit(extra: Record<string, string> = {}): Promise<this> {
    const [form] = this.#page.all("form");
    if (!form) throw this.#lacks("form");
    const fields = fieldsOf(this.#page).filter(([name]) => !Object.hasOwn(extra, name));
    return this.#navigate(form.attributes.action ?? "", [...fields, ...Object.entries(extra)]);
  }

  has(id: string): boolean {
    return this.document.all().some((element) => element.attributes.id === id);
  }

  element(id: string): Element {
    const element = this.document.all().find((each) => each.attributes.id === id);
    if (!element) throw this.#lacks(`element with the id "${id}"`);
    return element;
  }

  text(id: string): string {
    return this.element(id).text.trim();
  }

  /** The outline of one element, or of the whole answer. Compare it with `outlineOf(expectedHtml)`. */
  outline(id?: string): string {
    return outlineLines(id === undefined ? this.document.children : [this.element(id)]).join("\n");
  }

  #fields(name: string): Element[] {
    const fields = this.#page.all().filter(({ attributes }) => `$${attributes.name ?? ""}`.endsWith(`$${name}`));
    if (fields.length === 0) throw this.#lacks(`field "${name}"`);
    return fields;
  }

  #lacks(what: string): Error {
    return new Error(`${this.url} (status ${this.status}) has no ${what}:\n${this.html.slice(0, 3000)}`);
  }

  async #navigate(url: string, fields?: Field[]): Promise<this> {
    this.redirects = [];
    await this.#request(url, fields);
    while ([301, 302, 303].includes(this.status) && this.headers.location !== undefined) {
      if (this.redirects.push(this.status) > MAX_REDIRECTS) throw new Error(`${url} redirects without end`);
      await this.#request(this.headers.location);
    }
    this.document = parseHtml(this.html);
    if (this.status < 400) this.#page = this.document;
    return this;
  }

  /** Every request goes to the server under test, whatever host a link or redirect names. */
  async #request(url: string, fields?: Field[]): Promise<void> {
    const target = new URL(url, this.#origin + this.url);
    this.url = target.pathname + target.search;
    const headers = { ...this.#sent };
    if (this.cookies.size > 0) headers.Cookie = [...this.cookies].map((cookie) => cookie.join("=")).join("; ");
    if (fields) headers["Content-Type"] = "application/x-www-form-urlencoded";

    const sending = request(this.#origin, { path: this.url, method: fields ? "POST" : "GET", headers, agent: false });
    sending.end(fields && new URLSearchParams(fields).toString());
    const [response] = (await once(sending, "response")) as [IncomingMessage];
    this.html = (await buffer(response)).toString();
    this.status = response.statusCode!;
    this.headers = response.headers;
    for (const cookie of response.headers["set-cookie"] ?? []) this.#keep(cookie);
  }

  #keep(cookie: string): void {
    const [, name, value] = /^([^=;]*)=?([^;]*)/.exec(cookie)!;
    const expires = /;\s*expires=([^;]*)/i.exec(cookie)?.[1];
    if (expires && Date.parse(expires) < Date.now()) this.cookies.delete(name);
    else this.cookies.set(name, value);
  }
}
