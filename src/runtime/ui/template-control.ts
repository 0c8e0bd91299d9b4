import { DataBinder, type Untyped } from "../data-binding/data-binder.js";
import { XPathBinder } from "../data-sources/xml/xpath-binder.js";
import type {
  Cache,
  HttpApplicationState,
  HttpRequest,
  HttpResponse,
  HttpServerUtility,
  HttpSessionState,
} from "../index.js";
import { findGlobalResource, findLocalResource } from "../resources/lookup.js";
import type { ResourceValue } from "../resources/resource-data.js";
import { getRouteUrl, type RouteArguments } from "../routing/route-url.js";
import { SLOTS } from "../state/slots.js";
import type { TraceContext } from "../tracing/trace-context.js";
import { currentDataItem } from "./binding-context.js";
import type { ITemplate } from "./contracts.js";
import { Control, controlsOf } from "./control.js";
import { event, raise, type EventArgs, type EventHandler } from "./events.js";
import { fileOf } from "./file-info.js";
import { loadControl } from "./load-control.js";
import type { Pending } from "./steps.js";
import { contextOf, resolveUrl } from "./urls.js";

/** What pages, masters and user controls share: a file of markup that builds their controls. */
export abstract class TemplateControl extends Control {
  override readonly IsNamingContainer = true;

  /** Raised on the page when a handler throws. `Server.GetLastError` gives the error. */
  @event declare readonly Error: EventHandler<EventArgs>;

  constructor() {
    super();
    this[SLOTS].declaredIn = this;
  }

  /** The markup's file: `~/Shop/Cart.aspx`. */
  get AppRelativeVirtualPath(): string {
    return `~/${fileOf(this).path}`;
  }

  get IsPostBack(): boolean {
    return this[SLOTS].run?.isPostBack ?? false;
  }

  get Request(): HttpRequest {
    return contextOf(this[SLOTS]).Request;
  }

  get Response(): HttpResponse {
    return contextOf(this[SLOTS]).Response;
  }

  get Server(): HttpServerUtility {
    return contextOf(this[SLOTS]).Server;
  }

  get Application(): HttpApplicationState {
    return contextOf(this[SLOTS]).Application;
  }

  get Cache(): Cache {
    return contextOf(this[SLOTS]).Cache;
  }

  get Trace(): TraceContext {
    return contextOf(this[SLOTS]).Trace;
  }

  get Session(): HttpSessionState {
    const session = contextOf(this[SLOTS]).Session;
    if (session) return session;
    throw new Error("Session state is turned off, by EnableSessionState in the page's directive or by Web.config.");
  }

  /** The path on disk of a virtual path, which may be relative to the markup's file. */
  MapPath(virtualPath: string): string {
    return contextOf(this[SLOTS]).Server.MapPath(resolveUrl(this[SLOTS], virtualPath || "."));
  }

  /** Makes a user control from its file. With a class, gives a control of that class or throws. */
  LoadControl(virtualPath: string): Control;
  LoadControl<T extends Control>(virtualPath: string, type: abstract new (...args: never[]) => T): T;
  LoadControl(virtualPath: string, type: abstract new (...args: never[]) => Control = Control): Control {
    const control = loadControl(this, virtualPath);
    if (control instanceof type) return control;
    throw new TypeError(`The user control '${virtualPath}' is not a ${type.name}.`);
  }

  /** A template whose content is a user control. */
  LoadTemplate(virtualPath: string): ITemplate {
    return { InstantiateIn: (container) => controlsOf(container).Add(loadControl(this, virtualPath)) };
  }

  /** A field of the item that is being bound. It ignores case and follows dots. */
  // oxlint-disable-next-line typescript/no-explicit-any -- as untyped as the markup that calls it
  protected Eval(expression: string): any;
  protected Eval(expression: string, format: string): string;
  protected Eval(expression: string, format?: string): unknown {
    const item = currentDataItem();
    return format === undefined ? DataBinder.Eval(item, expression) : DataBinder.Eval(item, expression, format);
  }

  /** An entry of App_GlobalResources in the language of the request, or null. It is text unless the .resx file says otherwise. */
  protected GetGlobalResourceObject<T extends ResourceValue = string>(
    className: string,
    resourceKey: string,
  ): T | null {
    return findGlobalResource(className, resourceKey) as T | null;
  }

  /** The same from this file's own .resx file in App_LocalResources. */
  protected GetLocalResourceObject<T extends ResourceValue = string>(resourceKey: string): T | null {
    return findLocalResource(fileOf(this).path, resourceKey) as T | null;
  }

  /** The URL that a route gives for these values, or "" if none fits. */
  GetRouteUrl(...route: RouteArguments): string {
    return getRouteUrl(contextOf(this[SLOTS]), ...route) ?? "";
  }

  /** A value from the XML item that is being bound. */
  protected XPath(xPath: string): Untyped;
  protected XPath(xPath: string, format: string): string;
  protected XPath(xPath: string, format?: string): unknown {
    const item = currentDataItem();
    return format === undefined ? XPathBinder.Eval(item, xPath) : XPathBinder.Eval(item, xPath, format);
  }

  /** Nodes of the XML item that is being bound, as the data source of an inner control. */
  protected XPathSelect(xPath: string): unknown[] {
    return XPathBinder.Select(currentDataItem(), xPath);
  }

  /** The generated class builds the declared controls here. */
  protected FrameworkInitialize(): void {}

  protected OnError(e: EventArgs): Pending {
    return raise(this, "Error", e);
  }
}
