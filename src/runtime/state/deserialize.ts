import { storableNamed } from "./storable.js";
import { MAX_DEPTH, Tag } from "./value-tags.js";

/** Reads what `serialize` wrote, and throws a RangeError for anything else. */
export function deserialize(bytes: Buffer): unknown {
  const reader = new ValueReader(bytes);
  const value = reader.read(0);
  if (!reader.isAtEnd) throw malformed();
  return value;
}

const malformed = (): Error => new RangeError("The data is malformed.");

class ValueReader {
  readonly #bytes: Buffer;
  readonly #strings: string[] = [];
  #position = 0;

  constructor(bytes: Buffer) {
    this.#bytes = bytes;
  }

  get isAtEnd(): boolean {
    return this.#position === this.#bytes.length;
  }

  read(depth: number): unknown {
    if (depth > MAX_DEPTH) throw malformed();
    const tag = this.#bytes[this.#take(1)];
    if (tag >= Tag.ShortInteger) return tag - Tag.ShortInteger;
    if (tag >= Tag.ShortRepeat) return this.#repeat(tag - Tag.ShortRepeat);
    if (tag >= Tag.ShortArray) return this.#items(tag - Tag.ShortArray, depth);
    switch (tag) {
      case Tag.Null:
        return null;
      case Tag.Undefined:
        return undefined;
      case Tag.True:
        return true;
      case Tag.False:
        return false;
      case Tag.Integer:
        return this.#count();
      case Tag.Float:
        return this.#bytes.readDoubleLE(this.#take(8));
      case Tag.Utf8:
      case Tag.Utf16:
        return this.#string(tag === Tag.Utf8 ? "utf8" : "utf16le");
      case Tag.Repeat:
        return this.#repeat(this.#count());
      case Tag.BigInt:
        return BigInt(this.#slice().toString());
      case Tag.Date:
        return new Date(this.#bytes.readDoubleLE(this.#take(8)));
      case Tag.Array:
        return this.#items(this.#count(), depth);
      case Tag.Object:
        // fromEntries defines properties, so a key named __proto__ is only a key.
        return Object.fromEntries(this.#pairs(depth));
      case Tag.Map:
        return new Map(this.#pairs(depth));
      case Tag.Set:
        return new Set(this.#items(this.#count(), depth));
      case Tag.Bytes:
        return new Uint8Array(this.#slice());
      case Tag.Buffer:
        return Buffer.from(this.#slice());
      case Tag.Instance:
        return storableNamed(this.read(depth + 1)).load(this.read(depth + 1));
      default:
        throw malformed();
    }
  }

  #items(count: number, depth: number): unknown[] {
    const items: unknown[] = [];
    while (items.length < count) items.push(this.read(depth + 1));
    return items;
  }

  #pairs(depth: number): [unknown, unknown][] {
    const pairs: [unknown, unknown][] = [];
    for (let left = this.#count(); left > 0; left--) pairs.push([this.read(depth + 1), this.read(depth + 1)]);
    return pairs;
  }

  #string(encoding: BufferEncoding): string {
    const value = this.#bytes.toString(encoding, this.#take(this.#count()), this.#position);
    this.#strings.push(value);
    return value;
  }

  #repeat(index: number): string {
    if (index >= this.#strings.length) throw malformed();
    return this.#strings[index];
  }

  #slice(): Buffer {
    return this.#bytes.subarray(this.#take(this.#count()), this.#position);
  }

  #count(): number {
    let count = 0;
    for (let shift = 0; shift < 32; shift += 7) {
      const byte = this.#bytes[this.#take(1)];
      count += (byte & 127) * 2 ** shift;
      if (byte < 128) return count;
    }
    throw malformed();
  }

  /** Moves past `size` bytes, and gives the position of the first. */
  #take(size: number): number {
    const start = this.#position;
    if (start + size > this.#bytes.length) throw malformed();
    this.#position += size;
    return start;
  }
}
