import { applyOutputCacheDirective } from "../caching/output-cache-directive.js";
import { CultureInfo } from "../globalization/culture-info.js";
import { outsideRequest } from "../http/current.js";
import type { HttpContext } from "../http/http-context.js";
import { NotFoundException } from "../http/http-exception.js";
import { readRequestBody } from "../http/request-body.js";
import { redirectToFriendlyUrl } from "../routing/friendly-urls.js";
import { isAuthorized } from "../security/authorization.js";
import { anonymousUser } from "../security/principal.js";
import type { OpenSession } from "../session/open-session.js";
import type { Sessions } from "../session/sessions.js";
import { EventArgs, hasHandlers, raise } from "../ui/events.js";
import { isPromise } from "../ui/steps.js";
import type { ApplicationPool } from "./application-pool.js";
import { TimeoutException, withinTime } from "./deadline.js";
import { denyAccess, type ErrorPageHook } from "./errors/error-response.js";
import { type MappedHandler, mapHandler } from "./handlers.js";
import type { HttpApplication } from "./http-application.js";
import { pathKey } from "./request-path.js";
import { isFilteredOut, urlProblem } from "./screening.js";
import { findTarget, guardsOf, type Target } from "./target.js";

/** What the requests of a site need besides the site itself. */
export interface Services {
  /** Starts the application if no request has done so yet. */
  pool(): ApplicationPool | Promise<ApplicationPool>;
  readonly sessions: Sessions;
  readonly errorPage: ErrorPageHook | undefined;
}

/** The name of an event of the application to raise, or a step of our own. Either may give a promise. */
export type Stage = keyof HttpApplication | ((run: RequestRun) => unknown);

/** The steps of the pipeline, and what they share during one request. */
export class RequestRun {
  readonly context: HttpContext;
  readonly services: Services;
  isPassedOn = false;
  #pool: ApplicationPool | undefined;
  #located: { readonly path: string; readonly target: Target } | undefined;
  #mapped: MappedHandler | undefined;
  #session: OpenSession | undefined;
  #isBodyRead = false;
  #hasTimedOut = false;

  constructor(context: HttpContext, services: Services) {
    this.context = context;
    this.services = services;
  }

  /** Runs a stage, and leaves whatever it throws with the context. */
  attempt(stage: Stage): Promise<void> | undefined {
    const context = this.context;
    try {
      const result = typeof stage === "string" ? this.#raise(stage) : stage(this);
      return isPromise(result) ? Promise.resolve(result).then(ignore, (error) => this.#fail(error)) : undefined;
    } catch (error) {
      context.AddError(error);
      return undefined;
    }
  }

  #fail(error: unknown): void {
    this.#hasTimedOut ||= error instanceof TimeoutException;
    this.context.AddError(error);
  }

  /** The site's code gets as long as executionTimeout allows. */
  timed<Result>(result: Result | Promise<Result>): Result | Promise<Result> {
    return isPromise(result) ? withinTime(this.context, result as Promise<Result>) : result;
  }

  #raise(event: string): unknown {
    const { application } = this.context;
    return application && this.timed(raise(application, event, EventArgs.Empty));
  }

  leave(): void {
    const context = this.context;
    context.site.applicationState.UnLock();
    // Code that ran out of time is still running: it keeps its instance, and stops at its next step.
    if (this.#hasTimedOut) context.isStopped = true;
    else if (context.application) this.#pool?.giveBack(context.application);
    const { passOn } = context.exchange;
    if (this.isPassedOn && passOn) outsideRequest(passOn);
  }

  /** Looked up again after the path has been rewritten. */
  get #target(): Target {
    const { Request: request } = this.context;
    if (this.#located?.path !== request.Path) {
      const target = findTarget(this.context);
      this.#located = { path: request.Path, target };
    }
    return this.#located.target;
  }

  get isForFile(): boolean {
    const kind = this.#located?.target.kind;
    return kind === "file" || kind === "script" || kind === "folder";
  }

  get #isForOthers(): boolean {
    return this.context.exchange.passOn !== undefined && this.#target.kind === "nothing";
  }

  takeApplication(): unknown {
    const context = this.context;
    return andThen(this.timed(this.services.pool()), (pool) =>
      andThen((this.#pool = pool).take(), (application) => {
        context.application = application;
        for (const event of ["PreSendRequestHeaders", "PreSendRequestContent"]) {
          if (!hasHandlers(application, event)) continue;
          context.Response.AddOnSendingHeaders(() => void raise(application, event, EventArgs.Empty));
        }
      }),
    );
  }

  admit(): void {
    const context = this.context;
    const { site, Request: request } = context;
    const mapping = site.configuration.root.urlMappings.find(
      ({ url }) => pathKey(url) === pathKey(`~/${request.sitePath}`),
    );
    const wasFilteredOut = isFilteredOut(context);
    if (mapping) context.RewritePath(mapping.mappedUrl, false);
    const { kind } = this.#target;
    const problem =
      urlProblem(context, kind === "file") ?? (wasFilteredOut ? new NotFoundException(request.Path) : null);
    if (problem && this.#isForOthers) return this.passOnIfUnknown();
    if (problem) throw problem;
    const { culture, uiCulture } = context.configuration.globalization;
    if (culture) context.cultures.culture = CultureInfo.fromSetting(culture, request.UserLanguages);
    if (uiCulture) context.cultures.uiCulture = CultureInfo.fromSetting(uiCulture, request.UserLanguages);
  }

  /** The body of a request that may be passed on is left for whoever gets it. */
  readBody(): unknown {
    const { exchange, configuration, Request: request } = this.context;
    if (this.#isBodyRead || !exchange.hasBody || this.#isForOthers) return undefined;
    this.#isBodyRead = true;
    return readRequestBody(exchange, configuration).then((body) => (request.body = body));
  }

  passOnIfUnknown(): void {
    if (this.#isForOthers && !this.context.Response.HeadersWritten) this.isPassedOn = this.context.isCompleted = true;
  }

  authorize(): void {
    const context = this.context;
    const target = this.#target;
    // Login pages need our scripts.
    if (target.kind === "script" || context.SkipAuthorization) return;
    for (const settings of guardsOf(context, target)) {
      if (!isAuthorized(settings, context.User, context.exchange.method)) denyAccess(context);
      context.isRestricted ||= !isAuthorized(settings, anonymousUser);
    }
  }

  serveFromCache(): void {
    if (this.context.site.outputCache.serve(this.context)) this.context.isCompleted = true;
  }

  mapHandler(): unknown {
    if (this.#target.kind === "compiled") redirectToFriendlyUrl(this.context);
    return andThen(mapHandler(this.context, this.#target), (mapped) => {
      this.#mapped = mapped;
      this.context.Handler = mapped.handler;
    });
  }

  openSession(): unknown {
    const opening = this.services.sessions.open(this.context, this.#mapped?.session ?? null);
    return andThen(opening, (session) => void (this.#session = session));
  }

  startSession(): unknown {
    const { application, session } = this.context;
    // As in ASP.NET, handlers that did not ask for a session do not start one.
    const starts = session?.IsNewSession && this.#session?.access !== "shared" && this.#pool?.has("session_start");
    if (!starts || !application) return undefined;
    this.#session?.keep();
    return this.timed(this.#pool?.call("session_start", application));
  }

  closeSession(): unknown {
    const session = this.#session;
    this.#session = undefined;
    return session?.close();
  }

  updateCache(): void {
    this.context.site.outputCache.update(this.context);
  }

  finishTrace(): unknown {
    const context = this.context;
    const { trace } = context;
    if (!trace?.IsEnabled || this.isForFile) return undefined;
    return import("../tracing/finish-trace.js").then(({ finishTrace }) => finishTrace(context, trace));
  }

  execute(): unknown {
    const context = this.context;
    const handler = context.Handler as NonNullable<HttpContext["Handler"]>;
    if (this.#mapped?.outputCache) applyOutputCacheDirective(context, this.#mapped.outputCache);
    context.handlers.push(handler);
    return this.timed(handler.ProcessRequest(context));
  }
}

function ignore(): void {}

function andThen<Value>(value: Value | Promise<Value>, next: (value: Value) => unknown): unknown {
  return value instanceof Promise ? value.then(next) : next(value);
}
