import { readFileSync, statSync } from "node:fs";
import { STATUS_CODES, validateHeaderName } from "node:http";
import { CacheDependency } from "../caching/cache-dependency.js";
import { adaptPartialResponse } from "../ajax/partial-response.js";
import {
  fillSubstitutions,
  writeSubstitution,
  type HttpResponseSubstitutionCallback,
  type Substitutions,
} from "../caching/substitutions.js";
import { HttpCachePolicy } from "../caching/http-cache-policy.js";
import { text } from "../globalization/print.js";
import type { HeaderList } from "../hosting/exchange.js";
import type { ITextWriter } from "../rendering/html-text-writer.js";
import { type RouteArguments, requireRouteUrl } from "../routing/route-url.js";
import { charsetNamed } from "./charsets.js";
import { currentSite } from "./current.js";
import type { HttpContext } from "./http-context.js";
import { type HttpCookie, setCookieHeader } from "./http-cookie.js";
import { HttpResponseCookieCollection } from "./http-cookie-collection.js";
import { HttpException } from "./http-exception.js";
import { HttpWriter } from "./http-writer.js";
import { NameValueCollection } from "./name-value-collection.js";
import { redirectBody, redirectLocation } from "./redirect.js";
import { contentTypeHeader, headerValue, mergeHeaders, statusHasBody } from "./response-headers.js";
import { type BodyPart, ResponseOutput } from "./response-output.js";
import { HttpOutputStream } from "./streams.js";
import { encodeLocation } from "./url-encoding.js";

/** How much text gathers before it is sent, when `BufferOutput` is off. */
const unbufferedLength = 8192;

/** What goes back to the visitor. It is held until the request ends or `Flush` is called. */
export class HttpResponse {
  ContentType: string = "text/html";
  /** The character set that the Content-Type header names; "" names none. */
  Charset: string;
  RedirectLocation: string | null = null;
  /** Send the headers only. */
  SuppressContent: boolean = false;
  /** Leave a 401 as it is, rather than send the visitor to the login page. */
  SuppressFormsAuthenticationRedirect: boolean = false;
  /** Nothing replaces the body of a response with an error status, so this is true in effect whatever it is set to. */
  TrySkipIisCustomErrors: boolean = true;
  /** When false, what is written is sent without waiting for the end of the request. */
  BufferOutput: boolean = true;
  readonly Output: HttpWriter = new HttpWriter(this);
  /** @internal */
  readonly body: ResponseOutput;
  /** @internal Null until something asks for it. */
  cachePolicy: HttpCachePolicy | null = null;
  /** @internal */
  substitutions: Substitutions | null = null;
  readonly #context: HttpContext;
  #status = 200;
  #description: string | undefined;
  #encoding: string;
  #writer: ITextWriter | null = null;
  #headers: NameValueCollection | undefined;
  #cookies: HttpResponseCookieCollection | undefined;
  #stream: HttpOutputStream | undefined;
  #beforeHeaders: ((context: HttpContext) => void)[] = [];
  #phase: "open" | "headersSent" | "finished" = "open";
  #isFlushDue = false;

  /** @internal */
  constructor(context: HttpContext) {
    this.#context = context;
    this.body = new ResponseOutput(context.exchange);
    this.#encoding = this.Charset = context.configuration.globalization.responseEncoding;
  }

  get StatusCode(): number {
    return this.#status;
  }

  set StatusCode(status: number) {
    if (status === this.#status || this.#context.isStopped) return;
    if (!Number.isInteger(status) || status < 200 || status > 599) {
      throw new RangeError(`The status code must be from 200 to 599, but is ${status}.`);
    }
    this.#requireUnsent("set status");
    this.#status = status;
    this.#description = undefined;
  }

  get StatusDescription(): string {
    return this.#description ?? STATUS_CODES[this.#status] ?? "";
  }

  set StatusDescription(description: string) {
    this.#requireUnsent("set status");
    this.#description = description;
  }

  /** The code and its description: "404 Not Found". */
  get Status(): string {
    return `${this.#status} ${this.StatusDescription}`;
  }

  set Status(status: string) {
    this.StatusCode = Number(status.slice(0, 3));
    this.StatusDescription = status.slice(4);
  }

  /** The character set that text is written in, by name: "utf-8", "windows-1252". Setting it sets `Charset` too. */
  get ContentEncoding(): string {
    return this.#encoding;
  }

  set ContentEncoding(name: string) {
    if (!charsetNamed(name)) throw new RangeError(`'${name}' is not the name of a character set.`);
    this.body.parts(this.#encoding);
    this.#encoding = this.Charset = name;
  }

  get Buffer(): boolean {
    return this.BufferOutput;
  }

  set Buffer(buffer: boolean) {
    this.BufferOutput = buffer;
  }

  get Headers(): NameValueCollection {
    return (this.#headers ??= new NameValueCollection());
  }

  get Cookies(): HttpResponseCookieCollection {
    return (this.#cookies ??= new HttpResponseCookieCollection(this.#context.Request.Unvalidated.Cookies));
  }

  get Cache(): HttpCachePolicy {
    return (this.cachePolicy ??= new HttpCachePolicy());
  }

  /** "private", "public" or "no-cache". `Cache` can say more. */
  get CacheControl(): string {
    return this.Cache.directive;
  }

  set CacheControl(directive: string) {
    this.Cache.directive = directive;
  }

  /** In how many minutes the response expires. */
  get Expires(): number {
    return Math.round(((this.ExpiresAbsolute?.getTime() ?? Date.now()) - Date.now()) / 60_000);
  }

  set Expires(minutes: number) {
    this.Cache.SetExpires(new Date(Date.now() + minutes * 60_000));
  }

  get ExpiresAbsolute(): Date | null {
    return this.Cache.expires;
  }

  set ExpiresAbsolute(date: Date) {
    this.Cache.SetExpires(date);
  }

  get OutputStream(): HttpOutputStream {
    return (this.#stream ??= new HttpOutputStream(this));
  }

  get HeadersWritten(): boolean {
    return this.#phase !== "open";
  }

  get IsClientConnected(): boolean {
    return this.#context.exchange.isConnected;
  }

  get IsRequestBeingRedirected(): boolean {
    return this.RedirectLocation !== null;
  }

  /** Writes a value as `<%= %>` would. */
  Write(value: unknown): void {
    (this.#writer ?? this.Output).Write(typeof value === "string" ? value : text(value));
  }

  BinaryWrite(bytes: Uint8Array): void {
    this.#append(Buffer.from(bytes));
  }

  /** Reads a file into the response now. The path is a virtual one, or one that `MapPath` gave. */
  WriteFile(path: string, offset = 0, length = Infinity): void {
    const bytes = readFileSync(this.#context.Server.locateFile(path));
    if (this.#writer && this.#writer !== this.Output)
      this.#writer.Write(bytes.toString("utf8", offset, offset + length));
    else this.#append(bytes.subarray(offset, offset + length));
  }

  /** Sends a file without holding it in memory. It must stay there until the response has been sent. */
  TransmitFile(path: string, offset = 0, length = -1): void {
    const file = this.#context.Server.locateFile(path);
    const stats = statSync(file);
    if (!stats.isFile()) throw new HttpException(`'${path}' is not a file.`);
    const rest = stats.size - offset;
    if (offset < 0 || rest < Math.max(0, length)) throw new RangeError(`The range lies outside the file '${path}'.`);
    this.#append({ path: file, start: offset, length: length < 0 ? rest : length });
  }

  AppendHeader(name: string, value: string): void {
    validateHeaderName(name);
    this.#requireUnsent("append header");
    if (name.toLowerCase() === "content-type") this.ContentType = value;
    else this.Headers.Add(name, value);
  }

  AddHeader(name: string, value: string): void {
    this.AppendHeader(name, value);
  }

  AppendCookie(cookie: HttpCookie): void {
    this.#requireUnsent("modify cookies");
    this.Cookies.Add(cookie);
  }

  SetCookie(cookie: HttpCookie): void {
    this.#requireUnsent("modify cookies");
    this.Cookies.Set(cookie);
  }

  /** `callback` runs just before the headers are sent, and can still change them. */
  AddOnSendingHeaders(callback: (context: HttpContext) => void): void {
    this.#requireUnsent("add a callback");
    this.#beforeHeaders.push(callback);
  }

  /** The cached copy of this response is dropped when any of these changes. */
  AddCacheDependency(...dependencies: CacheDependency[]): void {
    this.Cache.dependencies.push(...dependencies);
  }

  AddFileDependency(path: string): void {
    this.AddCacheDependency(new CacheDependency(this.#context.Server.locateFile(path)));
  }

  AddCacheItemDependency(key: string): void {
    this.AddCacheDependency(new CacheDependency(null, [key]));
  }

  /** Drops every cached copy of the page at a path such as "/Cars.aspx". */
  static RemoveOutputCacheItem(path: string): void {
    const site = currentSite();
    site.outputCache.remove(site.virtualPath(site.resolve(path)));
  }

  /** Discards the body written so far. */
  Clear(): void {
    if (!this.#context.isStopped) this.body.clear();
  }

  ClearContent(): void {
    this.Clear();
  }

  /** Puts the status, the headers and the cookies back as they were at first. */
  ClearHeaders(): void {
    if (this.#context.isStopped) return;
    this.#requireUnsent("clear headers");
    this.#cookies = undefined;
    this.reset();
  }

  /** Sends the headers and what has been written so far. */
  Flush(): void {
    void this.FlushAsync();
  }

  /** The same, and waits while the visitor is behind: for large responses. */
  FlushAsync(): Promise<void> {
    if (this.#phase === "finished" || this.#context.isStopped) return Promise.resolve();
    if (this.substitutions) fillSubstitutions(this.#context, this.substitutions);
    if (this.#phase === "open") this.#sendHeaders(false);
    // A failure shows again when the response is finished.
    return this.body.send(this.#takeBody())?.catch(() => {}) ?? Promise.resolve();
  }

  /** Stops the page, and sends what has been written. */
  End(): never {
    return this.#context.stop();
  }

  /** Breaks off the connection. */
  Close(): void {
    this.#phase = "finished";
    this.#context.exchange.abort();
  }

  /** Sends the visitor elsewhere, and stops the page unless `endResponse` is false. */
  Redirect(url: string, endResponse?: true): never;
  Redirect(url: string, endResponse: boolean): void;
  Redirect(url: string, endResponse = true): void {
    this.#redirect(302, url, endResponse);
  }

  RedirectPermanent(url: string, endResponse?: true): never;
  RedirectPermanent(url: string, endResponse: boolean): void;
  RedirectPermanent(url: string, endResponse = true): void {
    this.#redirect(301, url, endResponse);
  }

  /** As in ASP.NET, the page goes on running. */
  RedirectToRoute(...route: RouteArguments): void {
    this.#redirect(302, requireRouteUrl(this.#context, ...route), false);
  }

  RedirectToRoutePermanent(...route: RouteArguments): void {
    this.#redirect(301, requireRouteUrl(this.#context, ...route), false);
  }

  /** Writes what `callback` gives. In a cached page it is called again for each request. */
  WriteSubstitution(callback: HttpResponseSubstitutionCallback): void {
    writeSubstitution(this.#context, callback);
  }

  /** Makes a virtual path absolute. */
  ApplyAppPathModifier(virtualPath: string): string {
    return this.#context.Server.resolveUrl(virtualPath);
  }

  /** @internal Makes `Write` go to `writer`, or with null to the response again. Gives the writer it replaces. */
  switchWriter(writer: ITextWriter | null): ITextWriter | null {
    const previous = this.#writer;
    this.#writer = writer;
    return previous;
  }

  /** @internal Where `Write` goes now. */
  get writer(): ITextWriter {
    return this.#writer ?? this.Output;
  }

  /** @internal */
  appendText(text: string): void {
    if (this.#context.isStopped || this.#phase === "finished") return;
    this.body.text += text;
    if (!this.BufferOutput) this.#flushSoon();
  }

  /** @internal Whether the response sets a cookie. */
  get hasCookies(): boolean {
    return (this.#cookies?.Count ?? 0) > 0 || (this.#headers?.has("set-cookie") ?? false);
  }

  /** @internal Forgets all about the response but its body and its cookies. */
  reset(): void {
    this.#status = 200;
    this.#description = this.#headers = undefined;
    this.RedirectLocation = this.cachePolicy = this.#writer = null;
    this.SuppressContent = false;
    this.ContentType = "text/html";
    this.ContentEncoding = this.#context.configuration.globalization.responseEncoding;
  }

  /** @internal Sends all that is left. */
  finish(): Promise<void> | undefined {
    if (this.#phase === "finished") return undefined;
    if (this.substitutions) fillSubstitutions(this.#context, this.substitutions);
    if (this.#phase === "open") this.#sendHeaders(true);
    this.#phase = "finished";
    return this.body.end(this.#takeBody());
  }

  #append(part: BodyPart): void {
    if (this.#context.isStopped || this.#phase === "finished") return;
    this.body.add(part, this.#encoding);
    if (!this.BufferOutput) this.Flush();
  }

  #flushSoon(): void {
    if (this.body.text.length >= unbufferedLength) return this.Flush();
    if (this.#isFlushDue) return;
    this.#isFlushDue = true;
    setImmediate(() => {
      this.#isFlushDue = false;
      this.Flush();
    });
  }

  #redirect(status: number, url: string, endResponse: boolean): void {
    // A `catch` that took the first redirect for an error must not send the visitor somewhere else.
    this.#context.throwIfEnded();
    this.#requireUnsent("redirect");
    const location = redirectLocation(this.#context, url);
    this.StatusCode = status;
    this.RedirectLocation = location;
    this.ContentType = "text/html";
    this.body.clear();
    this.body.text = redirectBody(location);
    if (endResponse) this.End();
  }

  #takeBody(): readonly BodyPart[] {
    const isWanted = !this.SuppressContent && statusHasBody(this.#status) && this.#context.exchange.method !== "HEAD";
    const parts = isWanted ? this.body.parts(this.#encoding) : [];
    this.body.clear();
    return parts;
  }

  #sendHeaders(isWhole: boolean): void {
    for (const callback of this.#beforeHeaders.splice(0)) callback(this.#context);
    adaptPartialResponse(this.#context);
    let headers: HeaderList = this.cachePolicy?.headers(this.hasCookies) ?? [["Cache-Control", "private"]];
    const hasBody = statusHasBody(this.#status);
    if (hasBody && this.ContentType) headers.push(["Content-Type", contentTypeHeader(this.ContentType, this.Charset)]);
    if (this.RedirectLocation !== null) headers.push(["Location", encodeLocation(this.RedirectLocation)]);
    for (const { name, value } of this.#context.configuration.customHeaders) headers.push([name, value]);
    for (const cookie of this.#cookies?.cookies ?? []) headers.push(["Set-Cookie", setCookieHeader(cookie)]);
    if (isWhole) this.#headers?.Remove("Content-Length");
    this.#headers?.Remove("Transfer-Encoding");
    if (this.#headers) headers = mergeHeaders(headers, this.#headers.pairs());
    for (const header of headers) header[1] = headerValue(header[1]);
    if (isWhole && hasBody) {
      const parts = this.SuppressContent ? [] : this.body.parts(this.#encoding);
      headers.push(["Content-Length", String(parts.reduce((sum, part) => sum + part.length, 0))]);
    }
    this.#context.exchange.writeHead(this.#status, this.#description && headerValue(this.#description), headers);
    this.#phase = "headersSent";
  }

  #requireUnsent(action: string): void {
    if (this.#phase !== "open") throw new HttpException(`Server cannot ${action} after HTTP headers have been sent.`);
  }
}
