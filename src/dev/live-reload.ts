import { randomUUID } from "node:crypto";
import type { IncomingMessage, OutgoingHttpHeaders, ServerResponse } from "node:http";

export const EVENTS_PATH = "/__aspxc/events";

/** Tells open pages when the site has changed. */
export class LiveReload {
  /** A page that was served under another version is stale, also after the server has been restarted. */
  #version: string = randomUUID();
  readonly #listeners = new Set<ServerResponse>();

  announce(): void {
    this.#version = randomUUID();
    for (const response of this.#listeners) response.write(`data: ${this.#version}\n\n`);
  }

  listen(response: ServerResponse): void {
    response.writeHead(200, { "Content-Type": "text/event-stream", "Cache-Control": "no-store" });
    response.write(`retry: 500\ndata: ${this.#version}\n\n`);
    this.#listeners.add(response);
    response.on("close", () => this.#listeners.delete(response));
  }

  /** Adds the script to the response if it turns out to be a page in a browser. Other clients get what a build serves. */
  attach(request: IncomingMessage, response: ServerResponse): void {
    if (!request.headers.accept?.startsWith("text/html") || request.method === "HEAD") return;
    // A 304 would leave the browser with a copy whose script has an old version.
    delete request.headers["if-none-match"];
    delete request.headers["if-modified-since"];
    const script = scriptFor(this.#version, request.method === "POST");
    const { writeHead, end } = response;
    let isPage = false;

    response.writeHead = ((status: number, reason?: string, headers: [string, string][] = []) => {
      for (const [name, value] of headers) response.appendHeader(name, value);
      const {
        "content-type": type,
        "content-disposition": download,
        "content-encoding": encoding,
      }: OutgoingHttpHeaders = response.getHeaders();
      isPage =
        /^text\/html(?!.*utf-16)/i.test(String(type)) && !download && !encoding && ![204, 206, 304].includes(status);
      if (isPage) response.setHeader("Cache-Control", "no-store").removeHeader("Content-Length");
      if (reason) response.statusMessage = reason;
      return writeHead.call(response, status);
    }) as ServerResponse["writeHead"];
    response.end = ((bytes?: Buffer | string) => {
      if (isPage && bytes) response.write(bytes);
      return Reflect.apply(end, response, [isPage ? script : bytes]) as ServerResponse;
    }) as ServerResponse["end"];
  }
}

/** A browser allows six connections to a server, so only a tab that is in view holds one. */
function scriptFor(version: string, wasPosted: boolean): string {
  // Reloading would send the form again.
  const reload = wasPosted ? "location.replace(location.pathname + location.search)" : "location.reload()";
  return `<script>(() => {
  let events;
  const follow = () => {
    events?.close();
    if (document.hidden) return;
    events = new EventSource("${EVENTS_PATH}");
    events.onmessage = ({ data }) => { if (data !== "${version}") { events.close(); ${reload}; } };
  };
  document.addEventListener("visibilitychange", follow);
  follow();
})();</script>`;
}
