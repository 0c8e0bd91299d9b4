import { Cache } from "../caching/cache.js";
import { OutputCache } from "../caching/output-cache.js";
import { SiteConfiguration } from "../configuration/site-configuration.js";
import { contextStorage } from "../http/current.js";
import type { HttpContext } from "../http/http-context.js";
import { HttpException } from "../http/http-exception.js";
import type { IHttpHandler } from "../http/http-handler.js";
import { directoryOf, resolveVirtualPath, sitePathOf, withTrailingSlash } from "../http/virtual-path.js";
import { RouteCollection } from "../routing/route-collection.js";
import { isAuthorized } from "../security/authorization.js";
import { machineKeys } from "../security/generated-key.js";
import { KeyRing } from "../security/key-ring.js";
import { HttpApplicationState } from "../session/http-application-state.js";
import type { CompiledSite, ModuleExports } from "./compiled-site.js";
import { ContentFolder } from "./content-folder.js";
import type { Exchange } from "./exchange.js";
import type { Log } from "./log.js";
import { extensionOf, pathKey } from "./request-path.js";
import { TrustedProxies } from "./visitor.js";

export type HandlerClass = new () => IHttpHandler;

/** What all the requests of one site share. */
export class RunningSite {
  readonly compiled: CompiledSite;
  readonly configuration: SiteConfiguration;
  readonly content: ContentFolder;
  readonly keys: KeyRing;
  readonly proxies: TrustedProxies;
  readonly applicationState: HttpApplicationState = new HttpApplicationState();
  readonly routes: RouteCollection = new RouteCollection();
  readonly cache: Cache;
  readonly outputCache: OutputCache;
  readonly log: Log;
  #index: { readonly files: readonly string[]; readonly byKey: ReadonlyMap<string, string> } | undefined;

  constructor(compiled: CompiledSite, log: Log) {
    this.compiled = compiled;
    this.log = log;
    this.configuration = new SiteConfiguration(compiled.description.parts.configuration);
    const { aspxc, machineKey } = this.configuration.root;
    this.content = new ContentFolder(compiled.contentFolder);
    this.keys = new KeyRing(machineKeys(machineKey, compiled.stateFolder, log));
    this.proxies = new TrustedProxies(aspxc.trustedProxies);
    this.cache = new Cache(aspxc.maxCacheEntries);
    this.outputCache = new OutputCache(aspxc.maxCacheEntries);
  }

  /** The application's virtual path for the present request: "/" or "/app". */
  get base(): string {
    return this.baseFor(contextStorage.getStore()?.exchange);
  }

  /** A site that was built with no base takes the path that it is mounted at. */
  baseFor(exchange: Exchange | undefined): string {
    const { base } = this.compiled.description;
    return (base === "/" && exchange?.mountPath) || base;
  }

  /** The compiled file at a site path in any case, as it is spelled on disk. */
  find(sitePath: string): string | null {
    // The development server's list changes as files come and go.
    const { files } = this.compiled.description;
    if (this.#index?.files !== files)
      this.#index = { files, byKey: new Map(files.map((file) => [pathKey(file), file])) };
    return this.#index.byKey.get(pathKey(sitePath)) ?? null;
  }

  /** The same for a page or an .ashx file only. */
  findHandler(sitePath: string): string | null {
    const extension = extensionOf(sitePath);
    return extension === ".aspx" || extension === ".ashx" ? this.find(sitePath) : null;
  }

  contains(virtualPath: string): boolean {
    return sitePathOf(this.base, virtualPath) !== null;
  }

  virtualPath(sitePath: string): string {
    return withTrailingSlash(this.base) + sitePath;
  }

  /** The site path that `path` means in the virtual directory `directory`. It never leads out of the site. */
  resolve(path: string, directory: string = this.base): string {
    const sitePath = sitePathOf(this.base, resolveVirtualPath(this.base, directory, path));
    if (sitePath === null) {
      throw new HttpException(`The virtual path '${path}' maps to another application, which is not allowed.`);
    }
    return sitePath;
  }

  physicalPath(sitePath: string): string {
    return this.content.physicalPath(sitePath);
  }

  mapPath(path: string, directory: string = this.base): string {
    if (/^[a-z]:[\\/]|^\\\\/i.test(path)) {
      throw new HttpException(`'${path}' is a physical path, but a virtual path was expected.`);
    }
    return this.physicalPath(this.resolve(path, directory));
  }

  /** A new instance of the page at `virtualPath`, if the visitor may see it: for `PreviousPage`. */
  createPage(virtualPath: string, context: HttpContext): IHttpHandler | null {
    const sitePath = this.resolve(virtualPath, directoryOf(context.Request.FilePath));
    if (!isAuthorized(this.configuration.at(sitePath), context.User, context.Request.HttpMethod)) return null;
    const file = this.findHandler(sitePath);
    return file === null ? null : createHandler(this.compiled.loadNow(file).__class, file);
  }

  /** What the file at `path` was compiled to, at once where the compiled site knows it to be loaded and current. */
  load(path: string): ModuleExports | Promise<ModuleExports> {
    return this.compiled.loaded?.(path) ?? this.compiled.load(path);
  }

  /** A class of App_Code or Bin that Web.config names. */
  async loadClass(name: string): Promise<unknown> {
    const { classes } = this.compiled.description;
    const exports: ModuleExports = Object.hasOwn(classes, name) ? await this.compiled.load(classes[name]) : {};
    if (typeof exports[name] !== "function") throw new HttpException(`Could not load type '${name}'.`);
    return exports[name];
  }
}

export function createHandler(type: unknown, origin: string): IHttpHandler {
  const handler = typeof type === "function" ? new (type as HandlerClass)() : null;
  if (typeof handler?.ProcessRequest !== "function") {
    throw new HttpException(`'${origin}' is not an IHttpHandler: it has no ProcessRequest method.`);
  }
  return handler;
}
