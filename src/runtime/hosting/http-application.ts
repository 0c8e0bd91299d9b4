import { currentContext, currentSite } from "../http/current.js";
import { HttpContext } from "../http/http-context.js";
import type { HttpRequest } from "../http/http-request.js";
import type { HttpResponse } from "../http/http-response.js";
import type { HttpServerUtility } from "../http/http-server-utility.js";
import type { IPrincipal } from "../security/principal.js";
import type { HttpApplicationState } from "../session/http-application-state.js";
import type { HttpSessionState } from "../session/http-session-state.js";
import { event, type EventHandler } from "../ui/events.js";

/** A class named under `<modules>` in Web.config. It subscribes to the application's events in `Init`. */
export interface IHttpModule {
  Init(application: HttpApplication): void | Promise<void>;
  Dispose?(): void | Promise<void>;
}

/**
 * The base class of Global.asax, whose methods are wired to events by name: `Application_BeginRequest`, `Session_Start`.
 * An instance serves one request at a time, so what all requests share belongs in `Application` or a static field.
 */
export class HttpApplication {
  @event declare readonly BeginRequest: EventHandler;
  @event declare readonly AuthenticateRequest: EventHandler;
  @event declare readonly PostAuthenticateRequest: EventHandler;
  @event declare readonly AuthorizeRequest: EventHandler;
  @event declare readonly PostAuthorizeRequest: EventHandler;
  @event declare readonly ResolveRequestCache: EventHandler;
  @event declare readonly PostResolveRequestCache: EventHandler;
  @event declare readonly MapRequestHandler: EventHandler;
  @event declare readonly PostMapRequestHandler: EventHandler;
  @event declare readonly AcquireRequestState: EventHandler;
  @event declare readonly PostAcquireRequestState: EventHandler;
  @event declare readonly PreRequestHandlerExecute: EventHandler;
  @event declare readonly PostRequestHandlerExecute: EventHandler;
  @event declare readonly ReleaseRequestState: EventHandler;
  @event declare readonly PostReleaseRequestState: EventHandler;
  @event declare readonly UpdateRequestCache: EventHandler;
  @event declare readonly PostUpdateRequestCache: EventHandler;
  @event declare readonly LogRequest: EventHandler;
  @event declare readonly PostLogRequest: EventHandler;
  @event declare readonly EndRequest: EventHandler;
  @event declare readonly PreSendRequestHeaders: EventHandler;
  @event declare readonly PreSendRequestContent: EventHandler;
  @event declare readonly Error: EventHandler;

  get Context(): HttpContext {
    return HttpContext.Current;
  }

  get Request(): HttpRequest {
    return currentContext().Request;
  }

  get Response(): HttpResponse {
    return currentContext().Response;
  }

  get Server(): HttpServerUtility {
    return currentContext().Server;
  }

  get User(): IPrincipal {
    return currentContext().User;
  }

  get Application(): HttpApplicationState {
    return currentSite().applicationState;
  }

  get Session(): HttpSessionState {
    const session = currentContext().Session;
    if (!session) throw new Error("Session state is not available in this context.");
    return session;
  }

  /** Called for each instance, after its modules have been set up. */
  Init(): void | Promise<void> {}

  /** Skips to EndRequest when the present event, or the page, has finished. */
  CompleteRequest(): void {
    currentContext().isCompleted = true;
  }

  /** Override this to say what `VaryByCustom` of an OutputCache directive varies by. "browser" is built in. */
  GetVaryByCustomString(context: HttpContext, custom: string): string | null {
    return custom.toLowerCase() === "browser" ? context.Request.UserAgent : null;
  }
}
