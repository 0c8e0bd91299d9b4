import type { HttpContext } from "../http/http-context.js";
import type { RouteValues } from "./route-data.js";

/** A route's name, values for its parameters, or both. */
export type RouteArguments = [routeName: string | null, values?: RouteValues | null] | [values: RouteValues];

/** Null if no route fits the values. */
export function getRouteUrl(context: HttpContext, ...route: RouteArguments): string | null {
  return context.site.routes.GetVirtualPath(context.Request.RequestContext, ...route)?.VirtualPath ?? null;
}

export function requireRouteUrl(context: HttpContext, ...route: RouteArguments): string {
  const url = getRouteUrl(context, ...route);
  if (url === null) throw new Error("No matching route found for RedirectToRoute.");
  return url;
}
