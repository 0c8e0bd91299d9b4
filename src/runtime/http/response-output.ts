import { createReadStream } from "node:fs";
import type { Exchange } from "../hosting/exchange.js";
import { encodeText } from "./charsets.js";

export interface FileSlice {
  readonly path: string;
  readonly start: number;
  readonly length: number;
}

export type BodyPart = Buffer | FileSlice;

/** The body of a response: what has been written, and the sending of it in order. */
export class ResponseOutput {
  /** Written since the last of `parts`. Nearly every response is this alone. */
  text = "";
  #parts: BodyPart[] = [];
  #sending: Promise<void> | undefined;
  readonly #exchange: Exchange;

  constructor(exchange: Exchange) {
    this.#exchange = exchange;
  }

  add(part: BodyPart, charset: string): void {
    this.#encodeText(charset);
    if (part.length > 0) this.#parts.push(part);
  }

  clear(): void {
    this.text = "";
    this.#parts = [];
  }

  /** What has been written and not sent. */
  parts(charset: string): readonly BodyPart[] {
    this.#encodeText(charset);
    return this.#parts;
  }

  /** Gives a promise if sending takes time. What is sent later waits its turn. */
  send(parts: readonly BodyPart[]): Promise<void> | undefined {
    // Even with no bytes, a write makes the headers go out.
    if (!this.#sending && parts.every(Buffer.isBuffer)) return this.#exchange.write(Buffer.concat(parts));
    return (this.#sending = this.#stream(this.#sending, parts));
  }

  end(parts: readonly BodyPart[]): Promise<void> | undefined {
    if (!this.#sending && parts.every(Buffer.isBuffer)) {
      this.#exchange.end(parts.length > 1 ? Buffer.concat(parts) : parts[0]);
      return undefined;
    }
    return this.#stream(this.#sending, parts).then(() => this.#exchange.end());
  }

  #encodeText(charset: string): void {
    if (this.text === "") return;
    this.#parts.push(encodeText(this.text, charset));
    this.text = "";
  }

  async #stream(earlier: Promise<void> | undefined, parts: readonly BodyPart[]): Promise<void> {
    await earlier;
    for (const part of parts) {
      const chunks = Buffer.isBuffer(part)
        ? [part]
        : createReadStream(part.path, { start: part.start, end: part.start + part.length - 1 });
      let sent = 0;
      for await (const chunk of chunks as AsyncIterable<Buffer>) {
        if (!this.#exchange.isConnected) return;
        sent += chunk.length;
        await this.#exchange.write(chunk);
      }
      if (sent < part.length) throw new Error("A file became shorter while it was being sent.");
    }
  }
}
