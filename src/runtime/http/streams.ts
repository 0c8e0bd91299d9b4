import { Readable, Writable } from "node:stream";
import type { HttpResponse } from "./http-response.js";

/** Bytes that were received. Read them with .NET's members, or as a Node stream. */
export class HttpInputStream extends Readable {
  Position: number = 0;
  readonly #bytes: Buffer;

  /** @internal */
  constructor(bytes: Buffer) {
    super();
    this.#bytes = bytes;
  }

  get Length(): number {
    return this.#bytes.length;
  }

  /** Copies up to `count` bytes into `buffer`, and says how many. */
  Read(buffer: Uint8Array, offset = 0, count: number = buffer.length - offset): number {
    const taken = this.nextBytes(count);
    buffer.set(taken, offset);
    return taken.length;
  }

  /** All the bytes, wherever the position is. */
  ToArray(): Buffer {
    return this.#bytes;
  }

  /** @internal */
  nextBytes(count: number): Buffer {
    const taken = this.#bytes.subarray(this.Position, this.Position + count);
    this.Position += taken.length;
    return taken;
  }

  override _read(): void {
    this.push(this.Position < this.Length ? this.nextBytes(this.Length) : null);
  }
}

/** Writes bytes to the response, with .NET's members or as a Node stream. Ending it does not end the response. */
export class HttpOutputStream extends Writable {
  readonly #response: HttpResponse;

  /** @internal */
  constructor(response: HttpResponse) {
    super();
    this.#response = response;
  }

  Write(buffer: Uint8Array, offset = 0, count: number = buffer.length - offset): void {
    this.#response.BinaryWrite(buffer.subarray(offset, offset + count));
  }

  Flush(): void {
    this.#response.Flush();
  }

  override _write(chunk: Buffer, _encoding: string, done: () => void): void {
    this.#response.BinaryWrite(chunk);
    done();
  }
}
