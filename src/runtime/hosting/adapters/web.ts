import type { IncomingHttpHeaders } from "node:http";
import { STATUS_CODES } from "node:http";
import { statusHasBody } from "../../http/response-headers.js";
import type { Exchange, HeaderList } from "../exchange.js";

const bufferedBytes = 64 * 1024;

/** A Web `Request` says nothing of who sent it, so it is never taken for a local one. */
export class WebExchange implements Exchange {
  readonly method: string;
  readonly url: string;
  readonly mountPath = "";
  readonly protocol = "HTTP/1.1";
  readonly headers: IncomingHttpHeaders;
  readonly peerAddress = "";
  readonly localAddress = "";
  readonly isSecure: boolean;
  readonly hasBody: boolean;
  readonly passOn = undefined;
  readonly #request: Request;
  readonly #respond: (response: Response) => void;
  #head: ResponseInit & { status: number } = { status: 500 };
  #stream: ReadableStreamDefaultController<Uint8Array> | undefined;
  #waiting: (() => void)[] = [];
  #isOver = false;

  constructor(request: Request, respond: (response: Response) => void) {
    const { pathname, search, host, protocol } = new URL(request.url);
    this.method = request.method.toUpperCase();
    this.url = pathname + search;
    this.headers = { host, ...Object.fromEntries(request.headers) };
    this.isSecure = protocol === "https:";
    this.hasBody = request.body !== null;
    this.#request = request;
    this.#respond = respond;
  }

  get isConnected(): boolean {
    return !this.#isOver && !this.#request.signal.aborted;
  }

  async readBody(limit: number): Promise<Buffer | null> {
    const chunks: Uint8Array[] = [];
    let length = 0;
    for await (const chunk of this.#request.body ?? []) {
      length += chunk.length;
      if (length > limit) return null;
      chunks.push(chunk);
    }
    return Buffer.concat(chunks);
  }

  writeHead(status: number, reason: string | undefined, headers: HeaderList): void {
    this.#head = { status, statusText: reason ?? STATUS_CODES[status], headers };
  }

  write(bytes: Buffer): Promise<void> | undefined {
    if (this.#isOver || !statusHasBody(this.#head.status)) return undefined;
    const stream = this.#stream ?? this.#openStream();
    if (bytes.length > 0) stream.enqueue(bytes);
    return (stream.desiredSize ?? 0) > 0 ? undefined : new Promise((resume) => this.#waiting.push(resume));
  }

  end(bytes?: Buffer): void {
    if (this.#isOver) return;
    if (!this.#stream) this.#respond(new Response(bytes ?? null, this.#head));
    else if (bytes) this.#stream.enqueue(bytes);
    this.#stream?.close();
    this.#isOver = true;
  }

  abort(): void {
    if (this.#isOver) return;
    (this.#stream ?? this.#openStream()).error(new Error("The response was broken off."));
    this.#isOver = true;
    this.#resume();
  }

  #openStream(): ReadableStreamDefaultController<Uint8Array> {
    const body = new ReadableStream<Uint8Array>(
      {
        start: (controller) => void (this.#stream = controller),
        pull: () => this.#resume(),
        cancel: () => {
          this.#isOver = true;
          this.#resume();
        },
      },
      new ByteLengthQueuingStrategy({ highWaterMark: bufferedBytes }),
    );
    this.#respond(new Response(statusHasBody(this.#head.status) ? body : null, this.#head));
    return this.#stream as ReadableStreamDefaultController<Uint8Array>;
  }

  #resume(): void {
    for (const resume of this.#waiting.splice(0)) resume();
  }
}
