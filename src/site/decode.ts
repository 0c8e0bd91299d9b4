import { isUtf8 } from "node:buffer";
import { createRequire } from "node:module";
import type Iconv from "iconv-lite";

export interface Decoded {
  readonly text: string;
  /** Nothing said how the file is encoded, it is not UTF-8, and Windows-1252 was assumed. */
  readonly guessed: boolean;
}

const byteOrderMarks: readonly (readonly [mark: readonly number[], encoding: string])[] = [
  [[0xff, 0xfe, 0, 0], "utf-32le"],
  [[0, 0, 0xfe, 0xff], "utf-32be"],
  [[0xff, 0xfe], "utf-16le"],
  [[0xfe, 0xff], "utf-16be"],
];

/** `fileEncoding` is the code page for files that are not Unicode and do not name their own. */
export function decode(bytes: Uint8Array, fileEncoding?: string): Decoded {
  let buffer = Buffer.from(bytes.buffer, bytes.byteOffset, bytes.byteLength);
  const wide = wideEncodingOf(buffer);
  if (wide) return { text: decodeAs(buffer, wide), guessed: false };

  // Editors that add a mark to a file that has one leave several.
  while (buffer[0] === 0xef && buffer[1] === 0xbb && buffer[2] === 0xbf) buffer = buffer.subarray(3);
  if (isUtf8(buffer)) return { text: buffer.toString("utf8"), guessed: false };

  const declared = /^\s*<\?xml[^>]*\bencoding\s*=\s*["']([^"']+)/.exec(buffer.toString("latin1", 0, 200))?.[1];
  const codePage = [declared, fileEncoding].find((name) => name !== undefined && isCodePage(name));
  return { text: decodeAs(buffer, codePage ?? "windows-1252"), guessed: codePage === undefined };
}

export function isKnownEncoding(name: string): boolean {
  return iconv().encodingExists(name);
}

function isCodePage(name: string): boolean {
  return !/^(utf|unicode|ucs)/i.test(name) && isKnownEncoding(name);
}

function wideEncodingOf(buffer: Buffer): string | undefined {
  const marked = byteOrderMarks.find(([mark]) => mark.every((byte, index) => buffer[index] === byte));
  if (marked) return marked[1];
  // With no mark, UTF-16 shows by the zero half of the ASCII that every source file starts with.
  if (buffer.length < 4) return undefined;
  if (buffer[0] !== 0 && buffer[1] === 0 && buffer[3] === 0) return "utf-16le";
  if (buffer[0] === 0 && buffer[1] !== 0 && buffer[2] === 0) return "utf-16be";
  return undefined;
}

function decodeAs(buffer: Buffer, encoding: string): string {
  // Pages that claim Latin-1 were saved by Windows, which uses the gap in it for quotes and the euro sign.
  return iconv().decode(buffer, /^(iso-?8859-?1|latin-?1)$/i.test(encoding) ? "windows-1252" : encoding);
}

/** Loaded on first use, since most sites are all UTF-8. */
function iconv(): typeof Iconv {
  return createRequire(import.meta.url)("iconv-lite") as typeof Iconv;
}
