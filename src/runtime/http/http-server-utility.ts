import { existsSync } from "node:fs";
import { hostname } from "node:os";
import { isAbsolute } from "node:path";
import { executeChild, prepareChild } from "../hosting/child-request.js";
import type { Pending } from "../ui/steps.js";
import type { HttpContext } from "./http-context.js";
import type { IHttpHandler } from "./http-handler.js";
import { nativePath } from "./http-posted-file.js";
import { HttpUtility } from "./http-utility.js";
import type { ITextWriter } from "../rendering/html-text-writer.js";
import { escapePath } from "./url-encoding.js";
import { directoryOf, resolveUrl } from "./virtual-path.js";

type Text = string | null | undefined;

/** `Server`: paths, encoders, the last error, and running another page in this request. */
export class HttpServerUtility {
  readonly #context: HttpContext;

  /** @internal */
  constructor(context: HttpContext) {
    this.#context = context;
  }

  get MachineName(): string {
    return hostname();
  }

  /** How many seconds this request may take. */
  get ScriptTimeout(): number {
    return this.#context.timeout;
  }

  set ScriptTimeout(seconds: number) {
    this.#context.timeout = seconds;
  }

  /** Where a virtual path is on disk. */
  MapPath(virtualPath: string | null): string {
    return this.#context.Request.MapPath(virtualPath);
  }

  GetLastError(): Error | null {
    return this.#context.Error;
  }

  ClearError(): void {
    this.#context.ClearError();
  }

  /** Stops this page, and has another answer the same request. `<authorization>` is not consulted again. */
  Transfer(target: string | IHttpHandler, preserveForm = true): never {
    this.#context.throwIfEnded();
    this.#context.transfer = prepareChild(this.#context, target, preserveForm);
    return this.#context.stop();
  }

  /** Runs another page and comes back. Its output goes to `writer`, or else here. Await it if that page is async. */
  Execute(target: string | IHttpHandler, writer: ITextWriter | null = null, preserveForm = true): Pending {
    return executeChild(this.#context, prepareChild(this.#context, target, preserveForm), writer);
  }

  HtmlEncode(value: unknown): string {
    return HttpUtility.HtmlEncode(value);
  }

  HtmlDecode(html: Text): string {
    return HttpUtility.HtmlDecode(html);
  }

  UrlEncode(text: Text): string {
    return HttpUtility.UrlEncode(text, this.#context.Response.ContentEncoding);
  }

  UrlDecode(text: Text): string {
    return HttpUtility.UrlDecode(text, this.#context.Request.ContentEncoding);
  }

  UrlPathEncode(url: Text): string {
    return HttpUtility.UrlPathEncode(url);
  }

  /** @internal Makes a URL that starts with `~/`, or is relative to the running page, start with `/`. */
  resolveUrl(url: string): string {
    const { Request, site } = this.#context;
    if (/^(?:[?#]|$)/.test(url)) return escapePath(Request.clientFilePath) + url;
    return resolveUrl(site.base, escapePath(directoryOf(Request.CurrentExecutionFilePath)), url);
  }

  /** @internal Outside Windows "/a/b" may be a virtual path or a physical one: the site's own file comes first. */
  locateFile(path: string): string {
    const { site } = this.#context;
    const native = nativePath(path);
    if (!isAbsolute(native)) return this.MapPath(path);
    const isVirtual = /^[/\\](?![/\\])/.test(path) && site.contains(path) && existsSync(this.MapPath(path));
    return isVirtual ? this.MapPath(path) : native;
  }
}
