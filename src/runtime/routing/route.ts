import type { HttpContext } from "../http/http-context.js";
import type { IHttpHandler } from "../http/http-handler.js";
import { RouteData, RouteValueDictionary, type RouteValues } from "./route-data.js";
import { escapeValue, isSameValue, RoutePattern, routeText } from "./route-pattern.js";

export interface RequestContext {
  readonly HttpContext: HttpContext;
  readonly RouteData: RouteData;
}

/** Chooses what answers the requests that a route matches. */
export interface IRouteHandler {
  GetHttpHandler(requestContext: RequestContext): IHttpHandler | Promise<IHttpHandler>;
}

/** A constraint that a regular expression cannot state. */
export interface IRouteConstraint {
  Match(
    context: HttpContext,
    route: Route,
    parameterName: string,
    values: RouteValueDictionary,
    direction: "IncomingRequest" | "UrlGeneration",
  ): boolean;
}

/** Leads a route to a page or an .ashx file. The path may use the route's parameters: "~/Help/{topic}.aspx". */
export class PageRouteHandler {
  readonly VirtualPath: string;
  /** The visitor must pass the `<authorization>` of the page, as well as that of the URL. */
  readonly CheckPhysicalUrlAccess: boolean;

  constructor(virtualPath: string, checkPhysicalUrlAccess = true) {
    if (!virtualPath.startsWith("~/")) throw new Error(`The page of a route must start with '~/': '${virtualPath}'.`);
    this.VirtualPath = virtualPath;
    this.CheckPhysicalUrlAccess = checkPhysicalUrlAccess;
  }

  /** @internal */
  pathFor(values: RouteValueDictionary): string {
    return this.VirtualPath.replace(/\{\*?([^{}]+)\}/g, (_, name: string) => routeText(values.Get(name)));
  }
}

/** Leaves the requests that a route matches to be served as if there were no routes. */
export class StopRoutingHandler {}

type Handler = IRouteHandler | PageRouteHandler | StopRoutingHandler;
type Values = RouteValues | null;

/** A URL pattern, and what answers it. A constraint is a regular expression for the whole value. */
export class Route {
  readonly Url: string;
  Defaults: RouteValueDictionary;
  Constraints: RouteValueDictionary;
  DataTokens: RouteValueDictionary;
  RouteHandler: Handler;
  readonly #pattern: RoutePattern;

  constructor(url: string, handler: Handler);
  constructor(url: string, defaults: Values, handler: Handler);
  constructor(url: string, defaults: Values, constraints: Values, handler: Handler);
  constructor(url: string, defaults: Values, constraints: Values, dataTokens: Values, handler: Handler);
  constructor(url: string, ...rest: Values[]) {
    this.Url = url;
    this.#pattern = new RoutePattern(url);
    this.RouteHandler = rest.pop() as Handler;
    this.Defaults = new RouteValueDictionary(rest[0]);
    this.Constraints = new RouteValueDictionary(rest[1]);
    this.DataTokens = new RouteValueDictionary(rest[2]);
  }

  /** @internal */
  match(context: HttpContext, sitePath: string): RouteData | null {
    const values = this.#pattern.match(sitePath, this.Defaults);
    return values && this.#allows(context, values, "IncomingRequest") ? new RouteData(this, values) : null;
  }

  /** @internal The URL from the top of the site. Values that the pattern has no place for go in the query. */
  urlFor(context: HttpContext, given: RouteValueDictionary): string | null {
    const values = this.#valuesFor(given, context.Request.RouteData.Values);
    if (!values || !this.#allows(context, values, "UrlGeneration")) return null;
    const path = this.#pattern.fill(values, this.Defaults);
    const query = given
      .pairs()
      .filter(([name, value]) => routeText(value) !== "" && !this.#hasParameter(name))
      .filter(([name]) => !this.Defaults.ContainsKey(name) && !this.Constraints.ContainsKey(name))
      .map(([name, value]) => `${escapeValue(name)}=${escapeValue(routeText(value))}`);
    return path === null || query.length === 0 ? path : `${path}?${query.join("&")}`;
  }

  #valuesFor(given: RouteValueDictionary, current: RouteValueDictionary): RouteValueDictionary | null {
    const values = new RouteValueDictionary(given);
    // The present request's values fill the gaps, up to the first that is being changed.
    for (const { name } of this.#pattern.parameters) {
      if (!current.ContainsKey(name)) continue;
      if (!given.ContainsKey(name)) values.Set(name, current.Get(name));
      else if (!isSameValue(given.Get(name), current.Get(name))) break;
    }
    for (const [name, value] of this.Defaults.pairs()) {
      if (routeText(values.Get(name)) === "") values.Set(name, value);
      else if (!this.#hasParameter(name) && !isSameValue(values.Get(name), value)) return null;
    }
    return values;
  }

  #hasParameter(name: string): boolean {
    return this.#pattern.parameters.some((parameter) => isSameValue(parameter.name, name));
  }

  #allows(context: HttpContext, values: RouteValueDictionary, direction: "IncomingRequest" | "UrlGeneration"): boolean {
    return this.Constraints.pairs().every(([name, constraint]) => {
      const source = constraint instanceof RegExp ? constraint.source : constraint;
      if (typeof source === "string") return new RegExp(`^(?:${source})$`, "i").test(routeText(values.Get(name)));
      return (constraint as IRouteConstraint).Match(context, this, name, values, direction);
    });
  }
}
