import { statSync } from "node:fs";
import type { IncomingMessage, ServerResponse } from "node:http";
import { cacheFolderOf } from "../build/cache.js";
import { isContent } from "../build/output/content.js";
import { watchSite } from "../build/site-watcher.js";
import { CannotRun } from "../diagnostics/diagnostic.js";
import { LiveDeclarations } from "../editor/live-declarations.js";
import type { ErrorPageHook } from "../runtime/hosting/errors/error-response.js";
import { extensionOf, folderOf, isInFolder, markupKindOf, pathKey } from "../site/paths.js";
import { scanFolder } from "../site/scan.js";
import { loadHost, type Host } from "./host.js";
import { EVENTS_PATH, LiveReload } from "./live-reload.js";
import { LiveSite } from "./live-site.js";
import { OnDemandCompiler, type OnDemandOptions } from "./on-demand.js";
import { CLASS_PATH, compileErrorIn, DevPages } from "./pages.js";

export interface DevOptions extends Omit<OnDemandOptions, "cacheFolder"> {
  readonly host: string;
  readonly port: number;
  onError(error: unknown): void;
}

export interface RunningDevServer {
  readonly url: string;
  close(): Promise<void>;
}

/** Listens at once. Nothing is compiled before it is asked for. */
export async function startDevServer(options: DevOptions): Promise<RunningDevServer> {
  const { site: folder, base, onError } = options;
  if (!statSync(folder, { throwIfNoEntry: false })?.isDirectory()) throw new CannotRun(`There is no folder ${folder}.`);
  if (!scanFolder(folder).files.some((path) => markupKindOf(path) || extensionOf(path) === ".ashx"))
    throw new CannotRun(`No pages were found in ${folder}.`);
  const host = await loadHost();
  const server = new DevServer(options, host);
  const listener = await host
    .listen((request, response) => void server.answer(request, response), options.host, options.port)
    .catch((error: Error) => {
      throw new CannotRun(error.message);
    });
  const onChange = (paths: ReadonlySet<string>): void => server.changed(paths);
  const watcher = watchSite({ site: folder, onChange, onSecondLook: (paths) => server.lookAgain(paths), onError });
  server.site.compiler.warmUp();
  server.updateDeclarations();
  return {
    url: host.urlOf(options.host, listener.port, base),
    close: async () => void (await Promise.all([watcher.close(), server.site.close()])),
  };
}

class DevServer {
  readonly site: LiveSite;
  readonly #pages: DevPages;
  readonly #declarations: LiveDeclarations;
  readonly #reload = new LiveReload();
  /** The paths that browsers have asked for, in lower case. */
  readonly #served = new Set<string>();

  constructor(
    private readonly options: DevOptions,
    private readonly host: Host,
  ) {
    const cacheFolder = cacheFolderOf(options.site);
    const compiler = new OnDemandCompiler({ ...options, cacheFolder });
    this.site = new LiveSite(options.site, cacheFolder, compiler, host, {
      ownsProcess: true,
      errorPage: this.#errorPage,
    });
    this.#pages = new DevPages(this.site, host);
    this.#declarations = new LiveDeclarations(options.site);
  }

  async answer(request: IncomingMessage, response: ServerResponse): Promise<void> {
    const path = pathOf(request);
    if (path === EVENTS_PATH) return this.#reload.listen(response);
    this.#reload.attach(request, response);
    const isLocal = new this.host.TrustedProxies("").visitorOf(
      new this.host.NodeExchange(request, response, undefined),
    ).isLocal;
    try {
      const application = await this.site.application();
      const generated =
        isLocal && path.startsWith(CLASS_PATH) ? this.#pages.generatedClass(path.slice(CLASS_PATH.length)) : undefined;
      if (generated !== undefined) return send(response, 200, generated);
      const sitePath = this.#sitePathOf(path);
      const file = sitePath === undefined ? undefined : this.site.compiler.known.site.find(sitePath);
      if (file !== undefined) this.#served.add(file);
      const folder = isLocal && sitePath !== undefined ? this.#folderAt(sitePath) : undefined;
      if (isLocal && path === "/" && sitePath === undefined)
        return redirect(response, `${encodeURI(this.options.base)}/`);
      const list = (): void =>
        path.endsWith("/")
          ? send(response, 200, this.#pages.listing(folder!))
          : redirect(response, `${encodeURI(path.replace(/^\/+/, "/"))}/`);
      application.handler(request, response, folder === undefined ? undefined : list);
    } catch (error) {
      this.options.onError(error);
      send(
        response,
        500,
        isLocal ? this.#pages.error(error as Error, `${request.method} ${request.url}`) : this.host.plainErrorPage(500),
      );
    }
  }

  /** What the running site writes itself, a log or an upload, must not reload the page that writes it. */
  changed(paths: ReadonlySet<string>): void {
    const matters = (path: string): boolean =>
      !isInFolder(path, "App_Data") &&
      (!isContent(path) ||
        this.site.compiler.dependsOn(path) ||
        this.#served.has(path) ||
        /\.(css|js|html?|sitemap)$/i.test(path));
    if ([...paths].some(matters)) this.#reload.announce();
    this.updateDeclarations();
  }

  updateDeclarations(): void {
    this.#declarations.update().catch(this.options.onError);
  }

  /** The watcher may have missed a save that came right after another. */
  lookAgain(paths: ReadonlySet<string>): void {
    if (this.site.compiler.hasUnseenChanges()) this.changed(paths);
  }

  /** With `<customErrors mode="On">` the author is trying out the site's own error pages, and gets those. */
  readonly #errorPage: ErrorPageHook = (error, context) => {
    const isOurs =
      compileErrorIn(error) !== undefined ||
      (!context.IsCustomErrorEnabled &&
        this.host.statusOf(error) >= 500 &&
        error.name !== "HttpRequestValidationException");
    if (!context.Request.IsLocal) return compileErrorIn(error) && this.host.plainErrorPage(500);
    const { HttpMethod, RawUrl, sitePath } = context.Request;
    return isOurs ? this.#pages.error(error, `${HttpMethod} ${RawUrl}`, sitePath) : undefined;
  };

  #sitePathOf(path: string): string | undefined {
    const prefix = this.options.base.replace(/\/?$/, "/");
    return pathKey(`${path}/`).startsWith(pathKey(prefix)) ? path.slice(prefix.length).replace(/\/$/, "") : undefined;
  }

  /** The folder at this path as it is spelled on disk, if there are pages in it. */
  #folderAt(sitePath: string): string | undefined {
    const page = this.site.description.files.find((path) => isInFolder(path, sitePath) && /\.as[ph]x$/i.test(path));
    if (sitePath === "" || page === undefined) return sitePath === "" ? "" : undefined;
    return folderOf(page).split("/").slice(0, sitePath.split("/").length).join("/");
  }
}

function pathOf({ url = "/" }: IncomingMessage): string {
  const path = url.split("?")[0];
  try {
    return decodeURIComponent(path);
  } catch {
    return path;
  }
}

function send(response: ServerResponse, status: number, html: string): void {
  response.setHeader("Content-Type", "text/html; charset=utf-8").writeHead(status).end(html);
}

function redirect(response: ServerResponse, location: string): void {
  response.setHeader("Location", location).writeHead(302).end();
}
