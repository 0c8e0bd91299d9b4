import * as problems from "../diagnostics/catalogue/markup.js";
import type { Problem } from "../diagnostics/diagnostic.js";

interface Explanation {
  readonly problem: Problem;
  /** From the tag's `<`. */
  readonly start: number;
  readonly length: number;
}

/** Finds the likely slip in a server tag, given the part that could be read and the rest. */
export function explainMalformedTag(name: string, read: string, rest: string): Explanation {
  const because = (reason: problems.MalformedReason, start: number, length = 1): Explanation => ({
    problem: problems.malformedTag(name, reason),
    start,
    length,
  });
  if (name.includes("-")) return because("hyphen", 1, name.length);

  const quote = /["']$/.exec(read)?.[0];
  const valueStart = quote ? read.lastIndexOf(quote, read.length - 2) : read.length;
  const lastValue = read.slice(valueStart);
  if (lastValue.lastIndexOf("<%") > lastValue.lastIndexOf("%>")) return because("nestedQuotes", read.length - 1);
  if (/\s[\w:-]+\s*=\s*["']$/.test(lastValue.slice(-200))) return because("unclosedQuote", valueStart);

  const unquoted = (read + rest).replace(/"[^"]*"|'[^']*'/g, (value) => "_".repeat(value.length));
  const block = unquoted.indexOf("<%");
  if (block >= 0) return { problem: problems.blockInServerTag(name), start: block, length: 2 };
  const typographic = unquoted.search(/[“”‘’]/);
  if (typographic >= 0) return because("typographic", typographic);
  if (quote && /^\w/.test(rest)) return because("noSpace", read.length);
  if (/^\s*=\s*["']/.test(rest)) return because("unclosedQuote", read.length + rest.search(/["']/));

  const next = rest.search(/\S/);
  return next < 0 || rest[next] === "<"
    ? because("unclosed", 1, name.length)
    : because("character", read.length + next);
}
