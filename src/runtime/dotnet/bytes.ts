import { createHash } from "node:crypto";
import { charsetNamed, decodeText, encodeText } from "../http/charsets.js";
import { ArgumentException } from "./exceptions.js";

/** The members of `Encoding`. An encoding is its name, as in `Response.ContentEncoding`. */
export const Encodings = {
  GetBytes(encoding: string, text: string): Uint8Array {
    const limit = firstLacking[encoding.toLowerCase()];
    if (limit === undefined) return encodeText(text, standardName(encoding));
    return Uint8Array.from(text.split(""), (unit) => (unit < limit ? unit : "?").charCodeAt(0));
  },

  GetString(encoding: string, bytes: Uint8Array): string {
    const limit = firstLacking[encoding.toLowerCase()];
    if (limit === undefined) return decodeText(Buffer.from(bytes), standardName(encoding));
    return Array.from(bytes, (byte) => (byte < limit.charCodeAt(0) ? String.fromCharCode(byte) : "?")).join("");
  },

  /** Text as .NET reads it from a file: by its byte order mark, and otherwise as UTF-8. */
  Decode(bytes: Uint8Array): string {
    const marked = { fffe: "utf-16le", feff: "utf-16be" }[Buffer.from(bytes.subarray(0, 2)).toString("hex")];
    return new TextDecoder(marked ?? "utf-8").decode(bytes);
  },
};

/** The web takes these names for Windows-1252, and .NET does not. */
const firstLacking: Readonly<Record<string, string | undefined>> = {
  ascii: "\x80",
  "us-ascii": "\x80",
  "iso-8859-1": "\u0100",
  latin1: "\u0100",
};

function standardName(encoding: string): string {
  const name = charsetNamed(encoding);
  if (name === null) throw new ArgumentException(`'${encoding}' is not a supported encoding name.`, "name");
  return name;
}

export const Bytes = {
  /** `ComputeHash`. An algorithm is its name, such as "sha256". */
  Hash: (algorithm: string, bytes: Uint8Array): Uint8Array => createHash(algorithm).update(bytes).digest(),

  /** `BitConverter.ToString`: "0A-FF". */
  ToHex: (bytes: Uint8Array): string =>
    Buffer.from(bytes)
      .toString("hex")
      .toUpperCase()
      .replace(/..(?!$)/g, "$&-"),
};
