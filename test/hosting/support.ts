import { once } from "node:events";
import { type IncomingHttpHeaders, type IncomingMessage, request } from "node:http";
import { buffer } from "node:stream/consumers";

export interface Sent {
  method?: string;
  headers?: Record<string, string>;
  body?: string | Buffer;
}

export interface Answer {
  status: number;
  reason: string;
  headers: IncomingHttpHeaders;
  bytes: Buffer;
  text: string;
  /** The cookies that were set, as a Cookie header. */
  cookie: string;
}

/** Sends the path exactly as written, and gives the response as soon as it begins. */
export async function begin(server: { url: string }, path: string, sent: Sent = {}): Promise<IncomingMessage> {
  const { body, headers, method = body === undefined ? "GET" : "POST" } = sent;
  const sending = request(server.url, { path, method, headers, agent: false });
  // A server that refuses a body may close the connection before all of it has gone.
  sending.on("error", () => {}).end(body);
  return (await once(sending, "response"))[0];
}

/** Follows no redirect, and keeps no cookie. */
export async function send(server: { url: string }, path: string, sent?: Sent): Promise<Answer> {
  const response = await begin(server, path, sent);
  const bytes = await buffer(response);
  const { statusCode, statusMessage, headers } = response;
  const cookie = (headers["set-cookie"] ?? []).map((each) => each.split(";")[0]).join("; ");
  return { status: statusCode!, reason: statusMessage!, headers, bytes, text: bytes.toString(), cookie };
}

export const form = (body: string, headers = {}): Sent => ({
  body,
  headers: { "content-type": "application/x-www-form-urlencoded", ...headers },
});

export const withCookie = (cookie: string): Sent => ({ headers: { cookie } });

/** A page with no markup, whose Page_Load is `code`. */
export const codePage = (code: string, attributes = "", members = ""): string =>
  `<%@ Page Language="TypeScript" ${attributes} %><script runat="server">${members}\nasync Page_Load() { ${code} }</script>`;

export const globalAsax = (members: string): string =>
  `<%@ Application Language="TypeScript" %><script runat="server">${members}</script>`;

export const webConfig = (systemWeb: string, others = ""): string =>
  `<configuration><system.web>${systemWeb}</system.web>${others}</configuration>`;

/** An .ashx file whose ProcessRequest is `code`. */
export const handler = (code: string, marker = ""): string => `<%@ WebHandler Language="TypeScript" Class="Handler" %>
import type { HttpContext, IHttpHandler${marker && `, ${marker}`} } from "aspxc/runtime";
export class Handler implements IHttpHandler${marker && `, ${marker}`} {
  async ProcessRequest({ Request, Response, Session, Server }: HttpContext) { ${code} }
}`;

/** Lets a test hold a request in the middle of a page: `await gate("a")` waits for a request of /Open.ashx?name=a. */
export const gateFiles = {
  "App_Code/gate.ts": `
    const gates = new Map<string, () => void>();
    export const gate = (name: string) => new Promise<void>((open) => gates.set(name, open));
    export async function whenWaiting(name: string): Promise<() => void> {
      while (!gates.has(name)) await new Promise((resume) => setTimeout(resume, 5));
      return () => { gates.get(name)!(); gates.delete(name); };
    }`,
  "Open.ashx": `${handler(`(await whenWaiting(Request.QueryString.Get("name")!))();`)}
    import { whenWaiting } from "./App_Code/gate.js";`,
  "Reached.ashx": `${handler(`await whenWaiting(Request.QueryString.Get("name")!);`)}
    import { whenWaiting } from "./App_Code/gate.js";`,
};
