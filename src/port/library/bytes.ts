import { define, type LibraryType, whenGuarded } from "./define.js";

/** `byte[]` is what the runtime takes and gives. */
const byteArray = define("Bytes", {
  spelling: "@Uint8Array",
  members: {
    "this[int]: byte": whenGuarded("@Arrays.At($this, $0)", "$this[$0]"),
    "Length: int": "$this.length",
  },
});

const encoding = define("Encoding", {
  spelling: "string",
  members: {
    "static UTF8: Encoding": '"utf-8"',
    "static ASCII: Encoding": '"us-ascii"',
    "static Unicode: Encoding": '"utf-16le"',
    "static BigEndianUnicode: Encoding": '"utf-16be"',
    "static GetEncoding(string): Encoding": "$0",
    "GetBytes(string): byte[]": "@Encodings.GetBytes($this, $0)",
    "GetString(byte[]): string": "@Encodings.GetString($this, $0)",
  },
});

const encodings = Object.entries({ UTF8: "utf-8", ASCII: "us-ascii", Unicode: "utf-16le" }).map(([name, label]) =>
  define(`${name}Encoding`, { base: "Encoding", spelling: "string", members: { "new()": `"${label}"` } }),
);

const hashAlgorithm = define("HashAlgorithm", {
  spelling: "string",
  members: { "ComputeHash(byte[]): byte[]": "@Bytes.Hash($this, $0)" },
});

const hashes = ["MD5", "SHA1", "SHA256", "SHA384", "SHA512"].map((name) =>
  define(name, {
    aliases: [`${name}CryptoServiceProvider`, `${name}Managed`],
    base: "HashAlgorithm",
    spelling: "string",
    members: { "new()": `"${name.toLowerCase()}"`, [`static Create(): ${name}`]: `"${name.toLowerCase()}"` },
  }),
);

const bitConverter = define("BitConverter", { members: { "static ToString(byte[]): string": "@Bytes.ToHex($0)" } });

export const bytes: readonly LibraryType[] = [
  byteArray,
  encoding,
  ...encodings,
  hashAlgorithm,
  ...hashes,
  bitConverter,
];
