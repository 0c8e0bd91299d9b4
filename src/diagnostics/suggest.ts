import { distance } from "fastest-levenshtein";

/** The candidate that `name` is most likely a slip for. Case does not count, and swapping two neighbours is one slip. */
export function nearest(
  name: string,
  candidates: Iterable<string>,
  mostSlips = name.length > 5 ? 2 : 1,
): string | undefined {
  const wanted = name.toLowerCase();
  let best: string | undefined;
  // Any letter is one slip from any other.
  let fewest = Math.min(mostSlips + 1, wanted.length);
  for (const candidate of candidates) {
    if (Math.abs(candidate.length - wanted.length) >= fewest) continue;
    const lower = candidate.toLowerCase();
    const slips = differsBySwap(wanted, lower) ? 1 : distance(wanted, lower);
    if (slips < fewest) [best, fewest] = [candidate, slips];
  }
  return best;
}

/** A sentence to end a message with, or nothing. */
export function didYouMean(name: string, candidates: Iterable<string>): string {
  const suggestion = nearest(name, candidates);
  return suggestion === undefined ? "" : ` Did you mean '${suggestion}'?`;
}

function differsBySwap(a: string, b: string): boolean {
  let at = 0;
  while (at < a.length && a[at] === b[at]) at++;
  return at < a.length - 1 && a[at] === b[at + 1] && a[at + 1] === b[at] && a.slice(at + 2) === b.slice(at + 2);
}
