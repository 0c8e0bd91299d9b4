import type { IncomingHttpHeaders, IncomingMessage, ServerResponse } from "node:http";
import type { TLSSocket } from "node:tls";
import { HttpException } from "../../http/http-exception.js";
import type { Exchange, HeaderList } from "../exchange.js";
import { canonicalPath } from "../request-path.js";

/** What Express and Connect add to a request. */
interface MountedRequest extends IncomingMessage {
  readonly originalUrl?: string;
  readonly baseUrl?: string;
  readonly body?: unknown;
}

export class NodeExchange implements Exchange {
  readonly method: string;
  readonly url: string;
  readonly mountPath: string;
  readonly headers: IncomingHttpHeaders;
  readonly peerAddress: string;
  readonly passOn: (() => void) | undefined;
  readonly #request: MountedRequest;
  readonly #response: ServerResponse;
  #drained: Promise<void> | undefined;

  constructor(request: MountedRequest, response: ServerResponse, next: (() => void) | undefined) {
    const url = request.originalUrl ?? request.url ?? "/";
    this.method = request.method ?? "GET";
    this.url = url.startsWith("/") ? url : `/${url.replace(/^[a-z]+:\/\/[^/?]*\/?/i, "")}`;
    this.mountPath = request.baseUrl ? canonicalPath(request.baseUrl) : "";
    this.headers = request.headers;
    this.peerAddress = request.socket.remoteAddress ?? "";
    this.passOn = next;
    this.#request = request;
    this.#response = response;
  }

  get protocol(): string {
    return `HTTP/${this.#request.httpVersion}`;
  }

  get localAddress(): string {
    return this.#request.socket.localAddress ?? "";
  }

  get isSecure(): boolean {
    return (this.#request.socket as TLSSocket).encrypted === true;
  }

  get hasBody(): boolean {
    return (this.headers["content-length"] ?? "0") !== "0" || "transfer-encoding" in this.headers;
  }

  get isConnected(): boolean {
    return !this.#request.socket.destroyed;
  }

  readBody(limit: number): Promise<Buffer | null> {
    const request = this.#request;
    return new Promise((resolve, reject) => {
      if (request.readableEnded) {
        const bytes = bytesOfParsedBody(request);
        return resolve(bytes.length > limit ? null : bytes);
      }
      const fail = (): void => reject(new HttpException(400, "The visitor left before the whole request had arrived."));
      if (request.destroyed) return fail();
      const chunks: Buffer[] = [];
      let length = 0;
      request.on("data", (chunk: Buffer) => {
        length += chunk.length;
        if (length <= limit) chunks.push(chunk);
        else resolve(null);
      });
      request.on("end", () => resolve(chunks.length === 1 ? chunks[0] : Buffer.concat(chunks))).on("error", fail);
    });
  }

  writeHead(status: number, reason: string | undefined, headers: HeaderList): void {
    const response = this.#response;
    if (this.passOn) {
      // Middleware may have set headers, and may have wrapped `writeHead` with a version that takes no list.
      for (const [name] of headers) if (name.toLowerCase() !== "set-cookie") response.removeHeader(name);
      for (const [name, value] of headers) response.appendHeader(name, value);
      response.statusMessage = reason ?? "";
      response.writeHead(status);
    } else {
      response.writeHead(status, reason, headers);
    }
  }

  write(bytes: Buffer): Promise<void> | undefined {
    const response: ServerResponse & { flush?: () => void } = this.#response;
    const hasRoom = response.write(bytes);
    // Node holds writes until the next tick, and compression middleware holds them longer.
    response.flush?.();
    response.socket?.uncork();
    if (hasRoom || !this.isConnected) return undefined;
    return (this.#drained ??= new Promise((resolve) => {
      const done = (): void => {
        response.off("drain", done).off("close", done);
        this.#drained = undefined;
        resolve();
      };
      response.on("drain", done).on("close", done);
    }));
  }

  end(bytes?: Buffer): void {
    this.#response.end(bytes);
  }

  abort(): void {
    this.#response.destroy();
  }
}

/** Middleware ahead of the site has read the body: this puts it together again. */
function bytesOfParsedBody({ body, headers }: MountedRequest): Buffer {
  const type = headers["content-type"] ?? "";
  if (typeof body === "string" || Buffer.isBuffer(body)) return Buffer.from(body);
  if (body && /json/i.test(type)) return Buffer.from(JSON.stringify(body));
  if (body && /x-www-form-urlencoded/i.test(type))
    return Buffer.from(new URLSearchParams(fieldsOf("", body)).toString());
  throw new Error("Other middleware has read the body of the request. Mount the site ahead of it.");
}

function fieldsOf(name: string, value: unknown): [string, string][] {
  if (Array.isArray(value)) return value.flatMap((item) => fieldsOf(name, item));
  if (typeof value !== "object" || value === null) return [[name, String(value)]];
  return Object.entries(value).flatMap(([key, item]) => fieldsOf(name ? `${name}[${key}]` : key, item));
}
