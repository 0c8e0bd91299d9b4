import { storableOf } from "./storable.js";
import { MAX_DEPTH, Tag } from "./value-tags.js";

/** Thrown for a value that is not plain data. Its message says what the value is. */
export class UnstorableValue extends TypeError {}

const LONE_SURROGATE = /\p{Surrogate}/u;
/** Up to this length, copying characters is quicker than calling out of JavaScript. */
const SHORT_STRING = 48;

export function serialize(value: unknown): Buffer {
  const writer = new ValueWriter();
  writer.write(value, 0);
  return writer.bytes.subarray(0, writer.length);
}

class ValueWriter {
  bytes = Buffer.allocUnsafe(1024);
  length = 0;
  readonly #strings = new Map<string, number>();

  write(value: unknown, depth: number): void {
    if (typeof value === "string") this.#string(value);
    else if (typeof value === "number") this.#number(value);
    else if (value === null) this.#byte(Tag.Null);
    else if (typeof value === "object") this.#object(value, depth + 1);
    else if (typeof value === "boolean") this.#byte(value ? Tag.True : Tag.False);
    else if (value === undefined) this.#byte(Tag.Undefined);
    else if (typeof value === "bigint") this.#text(Tag.BigInt, String(value), "utf8");
    else throw new UnstorableValue(`a ${typeof value}`);
  }

  #object(value: object, depth: number): void {
    if (depth > MAX_DEPTH) throw new UnstorableValue("a value that contains itself or is nested too deeply");
    if (Array.isArray(value)) {
      if (value.length < Tag.ShortRepeat - Tag.ShortArray) this.#byte(Tag.ShortArray + value.length);
      else this.#counted(Tag.Array, value.length);
      for (let index = 0; index < value.length; index++) this.write(value[index], depth);
      return;
    }
    const prototype: unknown = Object.getPrototypeOf(value);
    if (prototype === Object.prototype || prototype === null) this.#pairs(Tag.Object, Object.entries(value), depth);
    else if (prototype === Date.prototype) this.#float(Tag.Date, (value as Date).getTime());
    else if (prototype === Map.prototype) this.#pairs(Tag.Map, [...(value as Map<unknown, unknown>)], depth);
    else if (prototype === Set.prototype) this.#set(value as Set<unknown>, depth);
    else if (value instanceof Uint8Array) this.#binary(value);
    else this.#instance(value, depth);
  }

  #instance(value: object, depth: number): void {
    const storable = storableOf(value);
    if (!storable) throw new UnstorableValue(`an instance of ${value.constructor?.name || "a class"}`);
    this.#byte(Tag.Instance);
    this.#string(storable.name);
    this.write(storable.save(value), depth);
  }

  #pairs(tag: number, pairs: [unknown, unknown][], depth: number): void {
    this.#counted(tag, pairs.length);
    for (const [key, value] of pairs) {
      this.write(key, depth);
      this.write(value, depth);
    }
  }

  #set(items: Set<unknown>, depth: number): void {
    this.#counted(Tag.Set, items.size);
    for (const item of items) this.write(item, depth);
  }

  #binary(bytes: Uint8Array): void {
    this.#counted(Buffer.isBuffer(bytes) ? Tag.Buffer : Tag.Bytes, bytes.length);
    this.#reserve(bytes.length);
    this.bytes.set(bytes, this.length);
    this.length += bytes.length;
  }

  #number(value: number): void {
    if (!Object.is(value, value & 0x7fffffff)) this.#float(Tag.Float, value);
    else if (value < 256 - Tag.ShortInteger) this.#byte(Tag.ShortInteger + value);
    else this.#counted(Tag.Integer, value);
  }

  #float(tag: number, value: number): void {
    this.#byte(tag);
    this.#reserve(8);
    this.length = this.bytes.writeDoubleLE(value, this.length);
  }

  #string(value: string): void {
    const earlier = this.#strings.get(value);
    if (earlier !== undefined) {
      if (earlier < Tag.ShortInteger - Tag.ShortRepeat) this.#byte(Tag.ShortRepeat + earlier);
      else this.#counted(Tag.Repeat, earlier);
      return;
    }
    this.#strings.set(value, this.#strings.size);
    if (value.length <= SHORT_STRING && this.#ascii(value)) return;
    if (LONE_SURROGATE.test(value)) this.#text(Tag.Utf16, value, "utf16le");
    else this.#text(Tag.Utf8, value, "utf8");
  }

  /** Writes a short string if it is ASCII. */
  #ascii(value: string): boolean {
    this.#reserve(value.length + 2);
    const { bytes, length: start } = this;
    for (let index = 0; index < value.length; index++) {
      const code = value.charCodeAt(index);
      if (code > 127) return false;
      bytes[start + 2 + index] = code;
    }
    bytes[start] = Tag.Utf8;
    bytes[start + 1] = value.length;
    this.length += value.length + 2;
    return true;
  }

  #text(tag: number, value: string, encoding: BufferEncoding): void {
    const size = Buffer.byteLength(value, encoding);
    this.#counted(tag, size);
    this.#reserve(size);
    this.length += this.bytes.write(value, this.length, encoding);
  }

  /** A tag and a number, seven bits to a byte. */
  #counted(tag: number, count: number): void {
    this.#byte(tag);
    for (; count > 127; count >>>= 7) this.#byte((count & 127) | 128);
    this.#byte(count);
  }

  #byte(value: number): void {
    this.#reserve(1);
    this.bytes[this.length++] = value;
  }

  #reserve(size: number): void {
    if (this.length + size <= this.bytes.length) return;
    const larger = Buffer.allocUnsafe(Math.max(this.length + size, this.bytes.length * 2));
    this.bytes.copy(larger, 0, 0, this.length);
    this.bytes = larger;
  }
}
