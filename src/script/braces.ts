import jsTokens from "js-tokens";

export interface LoneBrace {
  readonly brace: "{" | "}";
  /** Which of the pieces it is in, and where. */
  readonly piece: number;
  readonly index: number;
}

/** The first brace without a partner in code that comes in pieces. A parser stops far from it, often at the very end. */
export function loneBraceIn(pieces: readonly string[]): LoneBrace | undefined {
  const open: LoneBrace[] = [];
  for (const [piece, text] of pieces.entries()) {
    let index = 0;
    for (const { type, value } of jsTokens(text)) {
      if (type === "Punctuator" && value === "{") open.push({ brace: "{", piece, index });
      if (type === "Punctuator" && value === "}" && !open.pop()) return { brace: "}", piece, index };
      index += value.length;
    }
  }
  return open.at(-1);
}
