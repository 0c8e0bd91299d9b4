import { posix } from "node:path";
import { percentDecode } from "../http/url-encoding.js";

/**
 * The one spelling of a URL's path that rules and files are looked up by: decoded once, with `/` for `\`, and with no
 * empty, `.` or `..` segments.
 */
export function canonicalPath(rawPath: string): string {
  if (!/[%\\]|\/[./]|[^!-~]/.test(rawPath)) return rawPath;
  const decoded = percentDecode(Buffer.from(rawPath, "latin1").toString());
  return posix.normalize(decoded.replaceAll("\\", "/")).normalize("NFC");
}

/** "/Car.aspx/7" is the file "/Car.aspx" and the path info "/7". */
export function splitPathInfo(path: string): [filePath: string, pathInfo: string] {
  const found = /\.(?:aspx|ashx|asmx|axd)\//i.exec(path);
  if (!found) return [path, ""];
  const end = found.index + found[0].length - 1;
  return [path.slice(0, end), path.slice(end)];
}

/** Equal for paths that Windows or macOS would take for the same file. */
export function pathKey(path: string): string {
  return (/[^ -~]/.test(path) ? path.normalize("NFC") : path).toLowerCase();
}

/** In lower case with its dot, or "". */
export function extensionOf(path: string): string {
  const dot = path.lastIndexOf(".");
  return dot > path.lastIndexOf("/") ? path.slice(dot).toLowerCase() : "";
}
