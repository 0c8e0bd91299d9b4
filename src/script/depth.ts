import jsTokens from "js-tokens";
import { limits } from "../limits.js";

/**
 * Where brackets pass the limit of nesting, if they do. The parser is native and recursive: without this, such a file
 * would overflow its stack and end the process.
 */
export function tooDeepAt(text: string): number | undefined {
  // Counting without regard to strings and comments is quick, and clears all but the oddest files.
  if (!mayBeTooDeep(text)) return undefined;
  return firstTooDeep(bracketsInCode(text));
}

function mayBeTooDeep(text: string): boolean {
  let depth = 0;
  for (let index = 0; index < text.length && depth <= limits.nesting; index++) {
    const character = text[index];
    if (character === "(" || character === "[" || character === "{") depth++;
    else if (depth > 0 && (character === ")" || character === "]" || character === "}")) depth--;
  }
  return depth > limits.nesting;
}

type Bracket = { readonly 0: string; readonly index: number };

function firstTooDeep(brackets: Iterable<Bracket>): number | undefined {
  let depth = 0;
  for (const { 0: bracket, index } of brackets) {
    depth = "([{".includes(bracket) ? depth + 1 : Math.max(0, depth - 1);
    if (depth > limits.nesting) return index;
  }
  return undefined;
}

function* bracketsInCode(text: string): Generator<Bracket> {
  let index = 0;
  for (const { type, value } of jsTokens(text)) {
    if (type === "Punctuator" && /^[()[\]{}]$/.test(value)) yield { 0: value, index };
    index += value.length;
  }
}
