import { currentContext, currentSite } from "../http/current.js";
import type { HttpContext } from "../http/http-context.js";
import { urlPathEncode } from "../http/url-encoding.js";
import * as paths from "../http/virtual-path.js";
import type { ControlNode } from "./control-node.js";
import { fileOf } from "./file-info.js";

export function contextOf(node: ControlNode): HttpContext {
  return node.run?.context ?? currentContext();
}

/** The folder of the file that declares a control, from the root of the site: "" or "Shop/". */
export function siteFolderOf(node: ControlNode): string {
  const owner = node.templateControl;
  const path = owner === null ? "" : fileOf(owner).path;
  if (path !== "") return paths.directoryOf(path);
  if (node.parent !== null) return siteFolderOf(node.parent);
  return paths.directoryOf(contextOf(node).Request.AppRelativeCurrentExecutionFilePath).slice("~/".length);
}

export function sourceFolderOf(node: ControlNode): string {
  return paths.withTrailingSlash(currentSite().base) + siteFolderOf(node);
}

/** Whether a URL means the same on every page. */
function isFixed(url: string): boolean {
  return url === "" || url[0] === "/" || url[0] === "#" || url[0] === "?" || paths.isAbsoluteUrl(url);
}

export function resolveUrl(node: ControlNode, url: string): string {
  return isFixed(url) ? url : paths.resolveUrl(currentSite().base, sourceFolderOf(node), url);
}

export function resolveClientUrl(node: ControlNode, url: string): string {
  if (isFixed(url)) return url;
  const { site, Request } = contextOf(node);
  const folder = sourceFolderOf(node);
  const isBesideRequest = folder.toLowerCase() === paths.directoryOf(Request.clientFilePath).toLowerCase();
  if (isBesideRequest && !paths.isAppRelative(url)) return url;
  const relative = paths.relativeUrl(Request.clientFilePath, paths.resolveUrl(site.base, folder, url));
  // "a:b" would be read as a scheme, and "/a" as a path from the root.
  return urlPathEncode(relative[0] === "/" || paths.isAbsoluteUrl(relative) ? `./${relative}` : relative);
}
