import { posix } from "node:path";
import { HttpException } from "./http-exception.js";

// A virtual path is a decoded URL path, such as "/app/Shop/Cart.aspx". `base` is the application's: "/" or "/app".

export function isAppRelative(path: string): boolean {
  return path[0] === "~" && (path.length === 1 || path[1] === "/" || path[1] === "\\");
}

/** Whether the URL starts with a scheme, or with `//`. */
export function isAbsoluteUrl(url: string): boolean {
  return /^(?:[a-z][a-z\d+.-]*:|\/\/)/i.test(url);
}

export function withTrailingSlash(path: string): string {
  return path.endsWith("/") ? path : `${path}/`;
}

/** With its final slash. */
export function directoryOf(path: string): string {
  return path.slice(0, path.lastIndexOf("/") + 1);
}

/** The virtual path that `path` (`~/a`, `/a`, `../a`, `a\b`) means in `directory`. */
export function resolveVirtualPath(base: string, directory: string, path: string): string {
  const slashed = path.replaceAll("\\", "/");
  const joined = isAppRelative(slashed)
    ? withTrailingSlash(base) + slashed.slice(2)
    : slashed.startsWith("/")
      ? slashed
      : withTrailingSlash(directory) + slashed;
  if (!/\/[./]/.test(joined)) return joined;
  if (/^\.\.(?:\/|$)/.test(posix.normalize(`.${joined}`))) {
    throw new HttpException(`Cannot use a leading .. to exit above the top directory: '${path}'.`);
  }
  return posix.normalize(joined);
}

/** The same for a URL: its query and fragment stay as they are, and so does an absolute URL. */
export function resolveUrl(base: string, directory: string, url: string): string {
  if (isAbsoluteUrl(url)) return url;
  const end = url.search(/[?#]|$/);
  return resolveVirtualPath(base, directory, url.slice(0, end)) + url.slice(end);
}

/** The path from the top of the site, with no slash before it; null if it lies outside the application. */
export function sitePathOf(base: string, virtualPath: string): string | null {
  if (base === "/") return virtualPath.slice(1);
  const inside = virtualPath.length === base.length || virtualPath[base.length] === "/";
  return inside && virtualPath.slice(0, base.length).toLowerCase() === base.toLowerCase()
    ? virtualPath.slice(base.length + 1)
    : null;
}

export function toAppRelative(base: string, virtualPath: string): string {
  const path = sitePathOf(base, virtualPath);
  return path === null ? virtualPath : `~/${path}`;
}

/** How a document at the virtual path `from` refers to `to`, which may have a query. */
export function relativeUrl(from: string, to: string): string {
  const end = to.search(/[?#]|$/);
  const fromParts = from.split("/").slice(0, -1);
  const toParts = to.slice(0, end).split("/");
  let shared = 0;
  const limit = Math.min(fromParts.length, toParts.length - 1);
  while (shared < limit && fromParts[shared].toLowerCase() === toParts[shared].toLowerCase()) shared++;
  return ("../".repeat(fromParts.length - shared) + toParts.slice(shared).join("/") || "./") + to.slice(end);
}
