import { posix, sep } from "node:path";
import { browserOf } from "../browsers/browser-of.js";
import type { HttpBrowserCapabilities } from "../browsers/http-browser-capabilities.js";
import type { Visitor } from "../hosting/visitor.js";
import { RouteData } from "../routing/route-data.js";
import type { HttpContext } from "./http-context.js";
import type { HttpCookieCollection } from "./http-cookie-collection.js";
import { type HttpFileCollection, saveBytes } from "./http-posted-file.js";
import { NameValueCollection } from "./name-value-collection.js";
import { charsetOf, plainBody, type RequestBody } from "./request-body.js";
import { RequestValidator } from "./request-validator.js";
import { serverVariablesOf } from "./server-variables.js";
import { HttpInputStream } from "./streams.js";
import { UnvalidatedRequestValues } from "./unvalidated-request-values.js";
import { Uri } from "./uri.js";
import { escapePath } from "./url-encoding.js";
import { directoryOf, sitePathOf, toAppRelative } from "./virtual-path.js";

/** What the visitor asked for and sent. */
export class HttpRequest {
  readonly Unvalidated: UnvalidatedRequestValues;
  /** @internal The path in the browser's address bar, decoded: what relative URLs in the page start from. */
  clientFilePath: string;
  /** @internal Without the `?`. */
  query: string;
  /** @internal The page being run, when a transfer has made it another than the one requested. */
  executionPath: string | null = null;
  /** @internal What the page gave as its `ClientTarget`. */
  clientTarget: string = "";
  readonly #context: HttpContext;
  #filePath: string;
  #pathInfo = "";
  #body: RequestBody | undefined;
  #inputStream: HttpInputStream | undefined;
  #knownVisitor: Visitor | undefined;
  #knownValidator: RequestValidator | undefined;
  #browser: { readonly target: string; readonly capabilities: HttpBrowserCapabilities } | undefined;
  #routeData: RouteData | undefined;

  /** @internal */
  constructor(context: HttpContext, path: string, query: string) {
    this.#context = context;
    this.#filePath = this.clientFilePath = path;
    this.query = query;
    this.Unvalidated = new UnvalidatedRequestValues(this, context.exchange);
  }

  get HttpMethod(): string {
    return this.#context.exchange.method;
  }

  get RequestType(): string {
    return this.HttpMethod;
  }

  /** The path and query as the browser sent them, before any rewriting. */
  get RawUrl(): string {
    return this.Unvalidated.RawUrl;
  }

  get Url(): Uri {
    const { isSecure, host } = this.#visitor;
    return new Uri(`${isSecure ? "https" : "http"}://${host}${escapePath(this.Path)}${this.query && `?${this.query}`}`);
  }

  get UrlReferrer(): Uri | null {
    const referrer = this.header("referer");
    return referrer && URL.canParse(referrer, this.Url.href) ? new Uri(referrer, this.Url) : null;
  }

  /** `FilePath`, then `PathInfo`. */
  get Path(): string {
    return this.#filePath + this.#pathInfo;
  }

  get FilePath(): string {
    return this.#filePath;
  }

  /** What follows the page's name in the path: "/7" in "/Car.aspx/7". */
  get PathInfo(): string {
    return this.#pathInfo;
  }

  get ApplicationPath(): string {
    return this.#context.site.baseFor(this.#context.exchange);
  }

  get CurrentExecutionFilePath(): string {
    return this.executionPath ?? this.#filePath;
  }

  get CurrentExecutionFilePathExtension(): string {
    return posix.extname(this.CurrentExecutionFilePath);
  }

  get AppRelativeCurrentExecutionFilePath(): string {
    return toAppRelative(this.ApplicationPath, this.CurrentExecutionFilePath);
  }

  get PhysicalApplicationPath(): string {
    return this.#context.site.physicalPath("") + sep;
  }

  get PhysicalPath(): string {
    return this.#context.site.physicalPath(this.sitePath);
  }

  get QueryString(): NameValueCollection {
    return this.#validator.fields("Request.QueryString", this.Unvalidated.QueryString);
  }

  get Form(): NameValueCollection {
    return this.#validator.fields("Request.Form", this.body.form);
  }

  get Cookies(): HttpCookieCollection {
    return this.#validator.cookies(this.Unvalidated.Cookies);
  }

  get Files(): HttpFileCollection {
    return this.body.files;
  }

  get Headers(): NameValueCollection {
    return this.Unvalidated.Headers;
  }

  get ServerVariables(): NameValueCollection {
    return serverVariablesOf(this.#context);
  }

  /** The query, the form, the cookies and the server variables together. */
  get Params(): NameValueCollection {
    const { QueryString, Form, Cookies } = this.#validator.checksEachValue ? this.Unvalidated : this;
    const all = new NameValueCollection(QueryString);
    all.Add(Form);
    for (const cookie of Cookies.cookies) all.Add(cookie.Name, cookie.Value);
    all.Add(this.ServerVariables);
    return this.#validator.checksEachValue ? this.#validator.fields("Request.Params", all) : all;
  }

  get InputStream(): HttpInputStream {
    return (this.#inputStream ??= new HttpInputStream(this.body.bytes));
  }

  get ContentType(): string {
    return this.header("content-type") ?? "";
  }

  /** The name of the body's character set, such as "utf-8". */
  get ContentEncoding(): string {
    return charsetOf(this.ContentType, this.#context.configuration);
  }

  get ContentLength(): number {
    return Number(this.header("content-length") ?? this.TotalBytes);
  }

  get TotalBytes(): number {
    return this.body.bytes.length;
  }

  get AcceptTypes(): string[] {
    return this.#headerList("accept");
  }

  get UserLanguages(): string[] {
    return this.#headerList("accept-language");
  }

  get UserAgent(): string | null {
    return this.header("user-agent");
  }

  get Browser(): HttpBrowserCapabilities {
    const target = this.clientTarget;
    if (this.#browser?.target !== target) this.#browser = { target, capabilities: browserOf(this.#context, target) };
    return this.#browser.capabilities;
  }

  get UserHostAddress(): string {
    return this.#visitor.address;
  }

  /** The address again: as on IIS by default, names are not looked up. */
  get UserHostName(): string {
    return this.#visitor.address;
  }

  get IsSecureConnection(): boolean {
    return this.#visitor.isSecure;
  }

  /** Whether the request came from this machine, and not through a proxy. */
  get IsLocal(): boolean {
    return this.#visitor.isLocal;
  }

  get IsAuthenticated(): boolean {
    return this.#context.User.Identity.IsAuthenticated;
  }

  /** The route that led to this page. Without one, it has no values. */
  get RouteData(): RouteData {
    return (this.#routeData ??= new RouteData());
  }

  get RequestContext(): { readonly HttpContext: HttpContext; readonly RouteData: RouteData } {
    return { HttpContext: this.#context, RouteData: this.RouteData };
  }

  /** The value from the query, the form, the cookies or the server variables, whichever has it first. */
  Get(name: string): string | null {
    return (
      this.QueryString.Get(name) ??
      this.Form.Get(name) ??
      this.Cookies.Get(name)?.Value ??
      this.ServerVariables.Get(name)
    );
  }

  /** The parts of the path after the page's name. */
  GetFriendlyUrlSegments(): string[] {
    return this.#pathInfo.split("/").filter(Boolean);
  }

  BinaryRead(count: number): Buffer {
    return this.InputStream.nextBytes(count);
  }

  /** Where a virtual path is on disk. */
  MapPath(virtualPath: string | null): string {
    return this.#context.site.mapPath(virtualPath || ".", directoryOf(this.CurrentExecutionFilePath));
  }

  /** Writes the request to a file. */
  SaveAs(path: string, includeHeaders: boolean): void {
    const lines = this.Headers.pairs().map(([name, value]) => `${name}: ${value}\r\n`);
    const head = `${this.HttpMethod} ${this.RawUrl} ${this.#context.exchange.protocol}\r\n${lines.join("")}\r\n`;
    saveBytes(path, Buffer.concat([Buffer.from(includeHeaders ? head : ""), this.body.bytes]));
  }

  /** From now on, reading a value that looks like HTML is an error. Only `requestValidationMode="2.0"` needs this. */
  ValidateInput(): void {
    this.#validator.turnOn();
  }

  /** @internal What a page's controls read their values from. `validateRequest` is the page's own setting. */
  valuesForPage(validateRequest: boolean): NameValueCollection {
    if (validateRequest) this.ValidateInput();
    const source = !validateRequest && this.#validator.checksEachValue ? this.Unvalidated : this;
    const query = source.QueryString;
    return this.HttpMethod === "POST" ? source.Form : query;
  }

  /** @internal `name` is in lower case. */
  header(name: string): string | null {
    const sent = this.#context.exchange.headers[name];
    if (sent === undefined) return null;
    const value = String(sent);
    // Node reads headers as Latin-1, and browsers send UTF-8.
    return /[\x80-\xff]/.test(value) ? Buffer.from(value, "latin1").toString() : value;
  }

  /** @internal `FilePath` from the top of the site. */
  get sitePath(): string {
    return sitePathOf(this.ApplicationPath, this.#filePath) ?? "";
  }

  /** @internal */
  moveTo(filePath: string, pathInfo: string): void {
    this.#filePath = filePath;
    this.#pathInfo = pathInfo;
  }

  /** @internal */
  routeTo(data: RouteData): void {
    this.#routeData = data;
  }

  /** @internal */
  get body(): RequestBody {
    return (this.#body ??= plainBody());
  }

  /** @internal */
  set body(body: RequestBody) {
    this.#body = body;
    this.#inputStream = undefined;
  }

  get #visitor(): Visitor {
    return (this.#knownVisitor ??= this.#context.site.proxies.visitorOf(this.#context.exchange));
  }

  get #validator(): RequestValidator {
    const { requestValidationMode } = this.#context.configuration.httpRuntime;
    return (this.#knownValidator ??= new RequestValidator(requestValidationMode));
  }

  #headerList(name: string): string[] {
    return this.header(name)?.split(/\s*,\s*/) ?? [];
  }
}
