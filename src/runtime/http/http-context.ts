import type { Cache } from "../caching/cache.js";
import type { Settings } from "../configuration/settings.js";
import type { CultureInfo } from "../globalization/culture-info.js";
import type { Cultures } from "../globalization/current-cultures.js";
import type { ChildRequest } from "../hosting/child-request.js";
import { logError } from "../hosting/errors/error-log.js";
import type { Exchange } from "../hosting/exchange.js";
import type { HttpApplication } from "../hosting/http-application.js";
import { splitPathInfo } from "../hosting/request-path.js";
import type { RunningSite } from "../hosting/running-site.js";
import { findGlobalResource, findLocalResource } from "../resources/lookup.js";
import type { ResourceValue } from "../resources/resource-data.js";
import { anonymousUser, type IPrincipal } from "../security/principal.js";
import type { HttpApplicationState } from "../session/http-application-state.js";
import type { HttpSessionState } from "../session/http-session-state.js";
import { TraceContext } from "../tracing/trace-context.js";
import type { RequestWork } from "../ui/request-work.js";
import { ContextItems } from "./context-items.js";
import { contextStorage, currentSite } from "./current.js";
import { asError, HttpException } from "./http-exception.js";
import type { IHttpHandler } from "./http-handler.js";
import { HttpRequest } from "./http-request.js";
import { HttpResponse } from "./http-response.js";
import { HttpServerUtility } from "./http-server-utility.js";
import { ResponseEnded, responseEnded } from "./response-ended.js";
import { splitQuery } from "./url-encoding.js";
import { directoryOf, resolveVirtualPath } from "./virtual-path.js";

/** All that belongs to one request. */
export class HttpContext {
  readonly Request: HttpRequest;
  readonly Response: HttpResponse;
  readonly Server: HttpServerUtility = new HttpServerUtility(this);
  /** Anonymous until the visitor has been authenticated. */
  User: IPrincipal = anonymousUser;
  /** Set this before the AuthorizeRequest event to let the request past `<authorization>`. */
  SkipAuthorization: boolean = false;
  /** The page or handler that the request was first given to. */
  Handler: IHttpHandler | null = null;

  /** @internal */
  readonly site: RunningSite;
  /** @internal */
  readonly exchange: Exchange;
  /** @internal The settings for the path requested. */
  configuration: Settings;
  /** @internal */
  readonly cultures: Cultures = { culture: null, uiCulture: null };
  /** @internal */
  readonly startTime: number = Date.now();
  /** @internal In seconds. */
  timeout: number;
  /** @internal */
  session: HttpSessionState | null = null;
  /** @internal */
  isSessionOpen: boolean = false;
  /** @internal What the site's code chose with `SetSessionStateBehavior`. */
  sessionBehavior: SessionStateBehavior = "Default";
  /** @internal Not everyone may see the response, so no shared cache may keep it. */
  isRestricted: boolean = false;
  /** @internal The directive of the running page asks for the detailed error page. */
  isPageDebugged: boolean | undefined;
  /** @internal */
  application: HttpApplication | null = null;
  /** @internal The running handler is the last; those before it transferred to it or are executing it. */
  readonly handlers: IHttpHandler[] = [];
  /** @internal The running page was reached by Transfer or Execute, so the posted state is another page's. */
  isTransferred: boolean = false;
  /** @internal The page to run when the present one has stopped. */
  transfer: ChildRequest | null = null;
  /** @internal The response was ended, and the code that ended it has not yet returned. It cannot change it any more. */
  isStopped: boolean = false;
  /** @internal The request goes straight to EndRequest when the present step is over. */
  isCompleted: boolean = false;
  /** @internal What the running page has yet to wait for. */
  pageWork: RequestWork | null = null;
  /** @internal Null while nothing has asked for tracing. */
  trace: TraceContext | null = null;
  #items: ContextItems | undefined;
  #errors: Error[] = [];

  /** @internal `path` is a decoded and normalized virtual path. */
  constructor(site: RunningSite, exchange: Exchange, path: string, query: string) {
    this.site = site;
    this.exchange = exchange;
    this.Request = new HttpRequest(this, path, query);
    this.Request.moveTo(...splitPathInfo(path));
    this.configuration = site.configuration.at(this.Request.sitePath);
    this.timeout = this.configuration.httpRuntime.executionTimeout;
    this.Response = new HttpResponse(this);
    if (this.configuration.trace.enabled) this.trace = new TraceContext(this);
  }

  /** The request that the calling code is working for, across awaits too. Null outside any request. */
  static get Current(): HttpContext {
    return (contextStorage.getStore() ?? null) as HttpContext;
  }

  /** An entry of App_GlobalResources, in the language of the request unless `culture` is given, or null. */
  static GetGlobalResourceObject<T extends ResourceValue = string>(
    className: string,
    resourceKey: string,
    culture?: CultureInfo | null,
  ): T | null {
    return findGlobalResource(className, resourceKey, culture) as T | null;
  }

  /** The same from the App_LocalResources of the page, master or user control at `virtualPath`. */
  static GetLocalResourceObject<T extends ResourceValue = string>(
    virtualPath: string,
    resourceKey: string,
    culture?: CultureInfo | null,
  ): T | null {
    return findLocalResource(currentSite().resolve(virtualPath), resourceKey, culture) as T | null;
  }

  /** Null before AcquireRequestState and after ReleaseRequestState, and where sessions are turned off. */
  get Session(): HttpSessionState {
    return (this.isSessionOpen ? this.session : null) as HttpSessionState;
  }

  get Application(): HttpApplicationState {
    return this.site.applicationState;
  }

  get ApplicationInstance(): HttpApplication {
    return this.application as HttpApplication;
  }

  get Cache(): Cache {
    return this.site.cache;
  }

  get Trace(): TraceContext {
    return (this.trace ??= new TraceContext(this));
  }

  get Items(): ContextItems {
    return (this.#items ??= new ContextItems());
  }

  get CurrentHandler(): IHttpHandler | null {
    return this.handlers.at(-1) ?? this.Handler;
  }

  /** The page that transferred to, or is executing, the running one. */
  get PreviousHandler(): IHttpHandler | null {
    return this.handlers.at(-2) ?? null;
  }

  get Timestamp(): Date {
    return new Date(this.startTime);
  }

  get IsDebuggingEnabled(): boolean {
    const { compilation, deployment } = this.configuration;
    return !deployment.retail && (this.isPageDebugged ?? compilation.debug);
  }

  get IsCustomErrorEnabled(): boolean {
    const { mode } = this.configuration.customErrors;
    return mode === "On" || (mode === "RemoteOnly" && !this.Request.IsLocal);
  }

  /** The first error that has not been cleared. */
  get Error(): Error | null {
    return this.#errors[0] ?? null;
  }

  get AllErrors(): Error[] {
    return [...this.#errors];
  }

  /** The error is logged, even if it is cleared later. */
  AddError(thrown: unknown): void {
    if (thrown instanceof ResponseEnded || this.#errors.includes(thrown as Error)) return;
    const error = asError(thrown);
    this.#errors.push(error);
    logError(this.site, error, this);
  }

  ClearError(): void {
    this.#errors = [];
  }

  /** Call this before the AcquireRequestState event to decide how the request uses the session. */
  SetSessionStateBehavior(behavior: SessionStateBehavior): void {
    this.sessionBehavior = behavior;
  }

  /** Serves another path of the site instead. With `rebaseClientPath` false, links stay relative to the browser's URL. */
  RewritePath(path: string, rebaseClientPath?: boolean): void;
  RewritePath(filePath: string, pathInfo: string | null, query: string | null, rebaseClientPath?: boolean): void;
  RewritePath(path: string, second?: boolean | string | null, query?: string | null, rebase = false): void {
    const hasParts = second === null || typeof second === "string";
    const [written, newQuery] = hasParts ? [path + (second ?? ""), query] : splitQuery(path);
    const target = resolveVirtualPath(this.site.base, directoryOf(this.Request.FilePath), written);
    if (!this.site.contains(target)) {
      throw new HttpException(`The virtual path '${target}' maps to another application, which is not allowed.`);
    }
    this.moveTo(target);
    this.Request.query = newQuery ?? this.Request.query;
    if (hasParts ? rebase : second !== false) this.Request.clientFilePath = target;
  }

  /** @internal */
  moveTo(virtualPath: string): void {
    this.Request.moveTo(...splitPathInfo(virtualPath));
    const { executionTimeout } = this.configuration.httpRuntime;
    this.configuration = this.site.configuration.at(this.Request.sitePath);
    if (this.timeout === executionTimeout) this.timeout = this.configuration.httpRuntime.executionTimeout;
  }

  /** @internal */
  stop(): never {
    this.isStopped = this.isCompleted = true;
    throw responseEnded;
  }

  /** @internal Call this after the site's code has run, since it may have caught the signal. */
  throwIfEnded(): void {
    if (this.isStopped) throw responseEnded;
  }
}

export const SessionStateBehavior = {
  Default: "Default",
  Required: "Required",
  ReadOnly: "ReadOnly",
  Disabled: "Disabled",
} as const;
export type SessionStateBehavior = keyof typeof SessionStateBehavior;
