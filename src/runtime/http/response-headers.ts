import { validateHeaderName } from "node:http";
import type { HeaderList } from "../hosting/exchange.js";
import { encodeLocation } from "./url-encoding.js";

/** Text cannot break out of a header: control characters are escaped as in ASP.NET, and the rest is sent as UTF-8. */
export function headerValue(text: string): string {
  if (!/[^ -~]/.test(text)) return text;
  return Buffer.from(text.replace(/[^\t -~\x80-\uffff]/g, encodeLocation)).toString("latin1");
}

/** The headers that the site's code added come last, and replace those of the same name that we would have sent. */
export function mergeHeaders(ours: HeaderList, added: HeaderList): HeaderList {
  const replaced = new Set(added.map(([name]) => name.toLowerCase()));
  replaced.delete("set-cookie");
  for (const [name] of added) validateHeaderName(name);
  return [...ours.filter(([name]) => !replaced.has(name.toLowerCase())), ...added];
}

export function statusHasBody(status: number): boolean {
  return status !== 204 && status !== 205 && status !== 304;
}

export function contentTypeHeader(type: string, charset: string): string {
  const isText = type === "text/html" || (/^text\/|json$|xml$|script$/i.test(type) && !/charset=/i.test(type));
  return isText && charset ? `${type}; charset=${charset}` : type;
}
