import type { StartTag, Token } from "../markup/tokens.js";

/** The tags of controls and properties for which the file has no end tag. Most of HTML may do without, and is left out. */
export function neverClosedIn(tokens: readonly Token[]): Set<StartTag> {
  const open = new Map<string, StartTag[]>();
  for (const token of tokens) {
    if (token.kind === "endTag") open.get(token.name.toLowerCase())?.pop();
    if (token.kind !== "startTag" || token.selfClosed) continue;
    const name = token.name.toLowerCase();
    if (!open.has(name)) open.set(name, []);
    open.get(name)!.push(token);
  }
  return new Set(
    [...open.values()].flat().filter(({ name }) => /:|^[A-Z][a-z]{2}|^(select|table|textarea)$/.test(name)),
  );
}
