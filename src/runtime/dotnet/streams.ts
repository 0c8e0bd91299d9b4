import { Encodings } from "./bytes.js";
import { File } from "./files.js";
import { toText } from "./strings.js";

/** Bytes that can be read, such as those of an uploaded file. */
export interface Stream {
  readonly Length: number;
  Position: number;
  Read(buffer: Uint8Array, offset: number, count: number): number;
}

export class MemoryStream implements Stream {
  Position: number = 0;
  #bytes: Uint8Array;
  #length: number;

  constructor(bytes: Uint8Array = new Uint8Array()) {
    this.#bytes = bytes;
    this.#length = bytes.length;
  }

  get Length(): number {
    return this.#length;
  }

  Read(buffer: Uint8Array, offset: number, count: number): number {
    const taken = this.#bytes.subarray(this.Position, Math.min(this.#length, this.Position + count));
    buffer.set(taken, offset);
    this.Position += taken.length;
    return taken.length;
  }

  Write(buffer: Uint8Array, offset: number, count: number): void {
    const end = this.Position + count;
    if (end > this.#bytes.length) this.#bytes = Buffer.concat([this.#bytes], 2 * end);
    this.#bytes.set(buffer.subarray(offset, offset + count), this.Position);
    this.Position = end;
    this.#length = Math.max(this.#length, end);
  }

  WriteTo(target: { Write(buffer: Uint8Array, offset: number, count: number): void }): void {
    target.Write(this.#bytes, 0, this.#length);
  }

  ToArray(): Uint8Array {
    return Buffer.from(this.#bytes.subarray(0, this.#length));
  }

  Close(): void {}

  Dispose(): void {}
}

export class BinaryReader {
  readonly BaseStream: Stream;

  constructor(stream: Stream) {
    this.BaseStream = stream;
  }

  ReadBytes(count: number): Uint8Array {
    const bytes = Buffer.alloc(count);
    return bytes.subarray(0, this.BaseStream.Read(bytes, 0, count));
  }

  Close(): void {}

  Dispose(): void {}
}

export class StringReader {
  readonly #text: string;
  readonly #line = /([^\r\n]*)(?:\r\n?|\n|$)/y;

  constructor(text: string) {
    this.#text = text;
  }

  /** The code of the next character, or -1. */
  Peek(): number {
    return this.#line.lastIndex < this.#text.length ? this.#text.charCodeAt(this.#line.lastIndex) : -1;
  }

  ReadLine(): string | null {
    return this.Peek() < 0 ? null : this.#line.exec(this.#text)![1];
  }

  ReadToEnd(): string {
    const rest = this.#text.slice(this.#line.lastIndex);
    this.#line.lastIndex = this.#text.length;
    return rest;
  }

  Close(): void {}

  Dispose(): void {}
}

/** It reads all of a file or stream when it is made. */
export class StreamReader extends StringReader {
  constructor(source: string | Stream) {
    super(
      Encodings.Decode(
        typeof source === "string" ? File.ReadAllBytes(source) : new BinaryReader(source).ReadBytes(source.Length),
      ),
    );
  }

  get EndOfStream(): boolean {
    return this.Peek() < 0;
  }
}

/** Writes UTF-8 to a file. It keeps nothing back, so there is nothing to flush or close. */
export class StreamWriter {
  readonly #path: string;

  constructor(path: string, append: boolean = false) {
    this.#path = path;
    if (append) File.AppendAllText(path, "");
    else File.WriteAllText(path, "");
  }

  Write(value: unknown): void {
    File.AppendAllText(this.#path, toText(value));
  }

  WriteLine(value?: unknown): void {
    this.Write(`${toText(value)}\r\n`);
  }

  Flush(): void {}

  Close(): void {}

  Dispose(): void {}
}
