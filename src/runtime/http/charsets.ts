const questionMark = 0x3f;
const doubleByteCharsets = new Set(["gbk", "gb18030", "big5", "shift_jis", "euc-jp", "euc-kr"]);
const encodingTables = new Map<string, Map<string, number[]>>();

/** The standard name of a character set, or null if there is no such thing. */
export function charsetNamed(label: string): string | null {
  try {
    return new TextDecoder(label).encoding;
  } catch {
    return null;
  }
}

export function decodeText(bytes: Buffer, charset: string): string {
  if (charset === "utf-8") return bytes.toString();
  // Without `stream`, some versions of Node read Windows-1252 as Latin-1.
  const decoder = new TextDecoder(charset);
  return decoder.decode(bytes, { stream: true }) + decoder.decode();
}

/** A character that the set lacks becomes "?", as in .NET. */
export function encodeText(text: string, label: string): Buffer {
  const charset = label === "utf-8" ? label : new TextDecoder(label).encoding;
  if (charset === "utf-8") return Buffer.from(text);
  if (charset === "utf-16le") return Buffer.from(text, "utf16le");
  if (charset === "utf-16be") return Buffer.from(text, "utf16le").swap16();
  const table = encodingTables.get(charset) ?? invertDecoder(charset);
  return Buffer.from(Array.from(text).flatMap((character) => table.get(character) ?? questionMark));
}

/** Node reads legacy character sets but cannot write them, and a library's tables would slow every start. */
function invertDecoder(charset: string): Map<string, number[]> {
  const table = new Map<string, number[]>();
  const learn = (...bytes: number[]): void => {
    const character = decodeText(Buffer.from(bytes), charset);
    if (character.length === 1 && character !== "\ufffd" && !table.has(character)) table.set(character, bytes);
  };
  for (let byte = 0; byte <= 0xff; byte++) learn(byte);
  if (doubleByteCharsets.has(charset)) {
    for (let lead = 0x81; lead < 0xff; lead++) for (let trail = 0x40; trail < 0xff; trail++) learn(lead, trail);
  }
  encodingTables.set(charset, table);
  return table;
}
