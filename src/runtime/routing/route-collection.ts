import { currentContext, currentSite } from "../http/current.js";
import type { HttpContext } from "../http/http-context.js";
import { escapePath } from "../http/url-encoding.js";
import { withTrailingSlash } from "../http/virtual-path.js";
import { FriendlyUrlSettings } from "./friendly-urls.js";
import { PageRouteHandler, type RequestContext, Route, StopRoutingHandler } from "./route.js";
import { type RouteData, RouteValueDictionary, type RouteValues } from "./route-data.js";
import type { RouteArguments } from "./route-url.js";

export interface VirtualPathData {
  readonly Route: Route;
  readonly VirtualPath: string;
}

/** The site's routes. The first that matches a request takes it. */
export class RouteCollection implements Iterable<Route> {
  /** Routes take even the URLs for which there is a file. */
  RouteExistingFiles: boolean = false;
  /** For the URLs that routes make. */
  LowercaseUrls: boolean = false;
  AppendTrailingSlash: boolean = false;
  /** @internal */
  friendlyUrls: FriendlyUrlSettings | null = null;
  #routes: { readonly name: string; readonly route: Route }[] = [];

  get Count(): number {
    return this.#routes.length;
  }

  Get(name: string): Route | null {
    return (name && this.#routes.find((entry) => entry.name === name.toLowerCase())?.route) || null;
  }

  Add(route: Route): void;
  Add(name: string | null, route: Route): void;
  Add(...parts: [Route] | [string | null, Route]): void {
    const [name, route] = parts.length === 1 ? [null, parts[0]] : parts;
    if (name && this.Get(name)) throw new Error(`A route named '${name}' is already in the route collection.`);
    this.#routes.push({ name: name?.toLowerCase() ?? "", route });
  }

  /** `MapPageRoute("car", "cars/{id}", "~/Car.aspx")` */
  MapPageRoute(
    name: string | null,
    url: string,
    physicalFile: string,
    checkPhysicalUrlAccess = true,
    defaults: RouteValues | null = null,
    constraints: RouteValues | null = null,
    dataTokens: RouteValues | null = null,
  ): Route {
    const handler = new PageRouteHandler(physicalFile, checkPhysicalUrlAccess);
    const route = new Route(url, defaults, constraints, dataTokens, handler);
    this.Add(name, route);
    return route;
  }

  /** Serves each page without its ".aspx" too. What follows its name is `Request.GetFriendlyUrlSegments()`. */
  EnableFriendlyUrls(settings: FriendlyUrlSettings = new FriendlyUrlSettings()): void {
    this.friendlyUrls = settings;
  }

  /** Keeps the routes that follow from taking these URLs. */
  Ignore(url: string, constraints: RouteValues | null = null): void {
    this.Add(new Route(url, null, constraints, new StopRoutingHandler()));
  }

  Remove(route: Route): void {
    this.#routes = this.#routes.filter((entry) => entry.route !== route);
  }

  Clear(): void {
    this.#routes = [];
  }

  /** The URL that the named route, or the first that can, makes of the values. */
  GetVirtualPath(requestContext: RequestContext | null, ...route: RouteArguments): VirtualPathData | null {
    const context = requestContext?.HttpContext ?? currentContext();
    const [name, values] = typeof route[0] === "object" && route[0] !== null ? [null, route[0]] : route;
    const named = typeof name === "string" && name !== "" ? this.Get(name) : undefined;
    if (named === null) throw new Error(`A route named '${name}' could not be found in the route collection.`);
    const given = new RouteValueDictionary(values);
    for (const Route of named ? [named] : this) {
      const url = Route.RouteHandler instanceof StopRoutingHandler ? null : Route.urlFor(context, given);
      if (url === null) continue;
      const rooted = escapePath(withTrailingSlash(context.site.base)) + url;
      return { Route, VirtualPath: rooted.replace(/^[^?]*/, (path) => this.#styled(path)) };
    }
    return null;
  }

  [Symbol.iterator](): Iterator<Route> {
    return this.#routes.map((entry) => entry.route).values();
  }

  /** @internal */
  match(context: HttpContext, sitePath: string): RouteData | null {
    for (const { route } of this.#routes) {
      const data = route.match(context, sitePath);
      if (data) return route.RouteHandler instanceof StopRoutingHandler ? null : data;
    }
    return null;
  }

  #styled(path: string): string {
    const cased = this.LowercaseUrls ? path.toLowerCase() : path;
    return this.AppendTrailingSlash ? withTrailingSlash(cased) : cased;
  }
}

export class RouteTable {
  /** Add to these in `Application_Start`. */
  static get Routes(): RouteCollection {
    return currentSite().routes;
  }
}
