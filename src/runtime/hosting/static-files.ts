import { isUtf8 } from "node:buffer";
import { readFileSync } from "node:fs";
import mime from "mime";
import type { StaticContentSettings } from "../configuration/settings.js";
import type { HttpContext } from "../http/http-context.js";
import { HttpException } from "../http/http-exception.js";
import { isUnchanged } from "./conditional.js";
import type { ContentEntry } from "./content-folder.js";
import { extensionOf } from "./request-path.js";

/** Up to this size, reading a file at once is quicker than streaming it. */
const smallFile = 128 * 1024;

/** IIS has no type for these, so sites count on their not being served. */
const withheldByIis = new Set([
  ".log",
  ".sql",
  ".ini",
  ".conf",
  ".pem",
  ".p12",
  ".bat",
  ".php",
  ".yml",
  ".yaml",
  ".toml",
]);

export function serveFile(context: HttpContext, { path, file, stats }: ContentEntry): void {
  const { Response: response, exchange, configuration } = context;
  const type = typeOf(path, configuration.staticContent);
  if (type === null) {
    throw new HttpException(404, `'${path}' is not served, because its extension has no <mimeMap> in Web.config.`);
  }
  if (exchange.method !== "GET" && exchange.method !== "HEAD") {
    response.StatusCode = 405;
    return response.Headers.Set("Allow", "GET, HEAD");
  }
  const etag = `"${Math.floor(stats.mtimeMs * 1000).toString(36)}-${stats.size.toString(36)}"`;
  const modified = stats.mtime.toUTCString();
  response.ContentType = type;
  response.Charset = "";
  response.Headers.Set("ETag", etag);
  response.Headers.Set("Last-Modified", modified);
  response.Headers.Set("Accept-Ranges", "bytes");
  setCacheHeaders(context);
  if (isUnchanged(exchange.headers, etag, modified)) {
    response.StatusCode = 304;
    return;
  }
  const { range: rangeHeader, "if-range": version = etag } = exchange.headers;
  const range = rangeHeader && (version === etag || version === modified) ? parseRange(rangeHeader, stats.size) : null;
  if (range) {
    const { start, length } = range;
    response.StatusCode = length > 0 ? 206 : 416;
    response.Headers.Set("Content-Range", `bytes ${length > 0 ? `${start}-${start + length - 1}` : "*"}/${stats.size}`);
    response.body.add({ path: file, start, length }, response.ContentEncoding);
  } else if (stats.size > smallFile) {
    response.body.add({ path: file, start: 0, length: stats.size }, response.ContentEncoding);
  } else {
    const bytes = readFileSync(file);
    // A file in a legacy code page says so itself, and the header would overrule it.
    if (isUtf8(bytes)) response.Charset = "utf-8";
    response.body.add(bytes, response.ContentEncoding);
  }
}

/** As in IIS, a file of no known type is not served. */
function typeOf(path: string, { mimeMaps }: StaticContentSettings): string | null {
  const extension = extensionOf(path);
  const mapped =
    mimeMaps.find(({ fileExtension }) => fileExtension === (extension || ".")) ??
    mimeMaps.find(({ fileExtension }) => fileExtension === ".*" && mime.getType(extension) === null);
  if (mapped) return mapped.mimeType;
  if (extension === "") return path.startsWith(".well-known/") ? "text/plain" : null;
  return withheldByIis.has(extension) ? null : mime.getType(extension);
}

function setCacheHeaders({ Response: response, configuration, isRestricted }: HttpContext): void {
  if (response.cachePolicy || response.Headers.has("cache-control")) return;
  const { cacheControl, expires } = configuration.staticContent;
  const directives = (cacheControl || (expires ? "public" : "no-cache")).split(/\s*,\s*/);
  const isPersonal = response.hasCookies || isRestricted;
  const allowed = isPersonal ? new Set(["private", ...directives.filter((each) => each !== "public")]) : directives;
  response.Headers.Set("Cache-Control", [...allowed].join(", "));
  if (expires) response.Headers.Set("Expires", expires);
}

/** Null for several ranges or a malformed one, which are answered with the whole file. */
function parseRange(header: string, size: number): { start: number; length: number } | null {
  const [, first, last] = /^bytes=(\d*)-(\d*)$/i.exec(header) ?? [];
  if (!first && !last) return null;
  if (first && last && Number(last) < Number(first)) return null;
  const start = first ? Number(first) : Math.max(0, size - Number(last));
  const end = first && last ? Math.min(size, Number(last) + 1) : size;
  return { start, length: Math.max(0, end - start) };
}
