import type { HandlerMapping, Settings } from "../configuration/settings.js";
import type { HttpContext } from "../http/http-context.js";
import { sitePathOf, withTrailingSlash } from "../http/virtual-path.js";
import { friendlyPageOf } from "../routing/friendly-urls.js";
import { PageRouteHandler } from "../routing/route.js";
import type { RouteData } from "../routing/route-data.js";
import type { ContentEntry } from "./content-folder.js";
import { hasPrivateSegment, isPrivatePath } from "./private-paths.js";
import { pathKey } from "./request-path.js";
import type { RunningSite } from "./running-site.js";
import { scriptsPath } from "./scripts.js";

/** What the site has at a request's path. */
export type Target =
  | { readonly kind: "compiled"; readonly file: string }
  | { readonly kind: "class"; readonly className: string }
  | { readonly kind: "route"; readonly data: RouteData; readonly file: string | null }
  | { readonly kind: "file"; readonly entry: ContentEntry }
  | { readonly kind: "script" }
  | { readonly kind: "trace" }
  | { readonly kind: "folder" }
  | { readonly kind: "refused"; readonly status: number }
  | { readonly kind: "nothing" };

const nothing: Target = { kind: "nothing" };

/** For a folder or a friendly URL, this moves the request on to the page, so that the page's own rules apply. */
export function findTarget(context: HttpContext): Target {
  const { site, Request: request } = context;
  const { sitePath } = request;
  if (hasPrivateSegment(sitePath)) return nothing;
  if (sitePath.length === scriptsPath.length && pathKey(sitePath) === pathKey(scriptsPath)) return { kind: "script" };
  const routesFirst = site.routes.RouteExistingFiles || (sitePath === "" && request.FilePath.endsWith("/"));
  return (
    (routesFirst ? routeTarget(context) : null) ??
    fileTarget(context) ??
    folderTarget(context) ??
    (routesFirst ? null : routeTarget(context)) ??
    friendlyTarget(context) ??
    nothing
  );
}

/** The settings whose `<authorization>` a request must pass: those of its URL, and those of the page that it is routed to. */
export function guardsOf({ site, configuration }: HttpContext, target: Target): Settings[] {
  if (target.kind !== "route" || target.file === null) return [configuration];
  const handler = target.data.Route?.RouteHandler;
  return handler instanceof PageRouteHandler && handler.CheckPhysicalUrlAccess
    ? [configuration, site.configuration.at(target.file)]
    : [configuration];
}

function routeTarget(context: HttpContext): Target | null {
  const { site, Request: request } = context;
  const data = site.routes.Count > 0 ? site.routes.match(context, sitePathOf(site.base, request.Path) ?? "") : null;
  if (!data) return null;
  const handler = data.Route?.RouteHandler;
  const path = handler instanceof PageRouteHandler ? handler.pathFor(data.Values) : null;
  const file = path === null || hasPrivateSegment(path) ? null : site.findHandler(site.resolve(path));
  return path !== null && file === null ? nothing : { kind: "route", data, file };
}

function friendlyTarget(context: HttpContext): Target | null {
  const page = context.site.routes.friendlyUrls && friendlyPageOf(context);
  if (!page) return null;
  context.moveTo(context.site.virtualPath(page.file) + page.rest);
  return fileTarget(context);
}

function fileTarget({ site, Request: request, configuration }: HttpContext): Target | null {
  const { sitePath, HttpMethod } = request;
  const action = configuration.handlers.find((mapping) => isMapped(mapping, sitePath, HttpMethod))?.action;
  if (action?.kind === "class") return action;
  if (action?.kind === "refuse") return { kind: "refused", status: action.status };
  const file = site.findHandler(sitePath);
  if (file !== null) return { kind: "compiled", file };
  if (/(?:^|\/)trace\.axd$/i.test(sitePath)) return { kind: "trace" };
  const entry = staticFileAt(site, sitePath);
  return entry && { kind: "file", entry };
}

function staticFileAt(site: RunningSite, sitePath: string): ContentEntry | null {
  const entry =
    sitePath === "" || sitePath.endsWith("/") || isPrivatePath(sitePath) ? null : site.content.find(sitePath);
  return entry?.stats.isFile() && site.compiled.isPublic?.(entry.path) !== false ? entry : null;
}

function folderTarget(context: HttpContext): Target | null {
  const { site, Request: request, configuration } = context;
  const folder = request.sitePath && withTrailingSlash(request.sitePath);
  const { enabled, files } = configuration.defaultDocument;
  const onDisk = site.content.list(folder);
  const isDocument = (name: string): boolean =>
    site.findHandler(folder + name) !== null ||
    (onDisk?.has(pathKey(name.split("/")[0])) === true && staticFileAt(site, folder + name) !== null);
  const name = enabled ? files.find(isDocument) : undefined;
  if (!request.FilePath.endsWith("/")) return name !== undefined || folder === "" ? { kind: "folder" } : null;
  if (name === undefined) return null;
  context.moveTo(request.FilePath + (site.findHandler(folder + name)?.slice(-name.length) ?? name));
  return fileTarget(context);
}

const mappingPatterns = new WeakMap<HandlerMapping, RegExp>();

function isMapped(mapping: HandlerMapping, sitePath: string, verb: string): boolean {
  const { verbs, path } = mapping;
  if (verbs.length > 0 && !verbs.includes(verb) && !(verb === "HEAD" && verbs.includes("GET"))) return false;
  let pattern = mappingPatterns.get(mapping);
  if (!pattern) mappingPatterns.set(mapping, (pattern = patternOf(path)));
  return pattern.test(pathKey(sitePath));
}

/** As in IIS, "*." stands for the paths with no extension. */
function patternOf(path: string): RegExp {
  if (path === "*.") return /(?:^|\/)[^./]*$/;
  const literals = pathKey(path).replace(/^~?\//, "").split(/\*+/);
  const source = literals.map((text) => text.replace(/[^\w/]/g, "\\$&")).join(".*");
  return new RegExp(path.startsWith("*") ? `^${source}$` : `(?:^|/)${source}$`, "s");
}
