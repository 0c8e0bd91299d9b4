import { decodeText, encodeText } from "./charsets.js";

function percentEncode(text: string, charset = "utf-8"): string {
  return encodeText(text, charset).toString("hex").replace(/../g, "%$&");
}

/** As .NET does it: `+` for a space, and hexadecimal digits in lower case. */
export function urlEncode(text: string, charset = "utf-8"): string {
  return text.replace(/[^\w\-.!*() ]+/g, (run) => percentEncode(run, charset)).replaceAll(" ", "+");
}

/** Encodes spaces, control characters and what is not ASCII, up to the query. */
export function urlPathEncode(url: string): string {
  if (!/[^!-~]/.test(url)) return url;
  const [path, query] = splitQuery(url);
  return path.replace(/[^!-~]+/g, (run) => percentEncode(run)) + (query === null ? "" : `?${query}`);
}

/** Makes a URL fit for a header. */
export function encodeLocation(url: string): string {
  return url.replace(/[^!-~]+/g, (run) => percentEncode(run));
}

/** Turns a decoded path back into a URL's path. */
export function escapePath(path: string): string {
  return encodeLocation(path.replace(/[%#?"<>\\]/g, (character) => percentEncode(character)));
}

/** Never fails: a malformed escape stays as it is written. */
export function urlDecode(text: string, charset = "utf-8"): string {
  return percentDecode(text.includes("+") ? text.replaceAll("+", " ") : text, charset);
}

export function percentDecode(text: string, charset = "utf-8"): string {
  if (!text.includes("%")) return text;
  if (charset === "utf-8") {
    try {
      return decodeURIComponent(text);
    } catch {
      // Not well-formed: decode the parts that are.
    }
  }
  // In double-byte character sets the second byte may be a plain letter, so a run includes ASCII.
  return text.replace(/%u([\da-f]{4})|(?:%[\da-f]{2}[ -$&-~]*)+/gi, (run, codeUnit: string | undefined) => {
    if (codeUnit) return String.fromCharCode(parseInt(codeUnit, 16));
    const bytes = run.replace(/%(..)/g, (_, hex: string) => String.fromCharCode(parseInt(hex, 16)));
    return decodeText(Buffer.from(bytes, "latin1"), charset);
  });
}

/** The query is null when there is no `?`. */
export function splitQuery(url: string): [path: string, query: string | null] {
  const mark = url.indexOf("?");
  return mark < 0 ? [url, null] : [url.slice(0, mark), url.slice(mark + 1)];
}
