import type { Excerpt } from "../markup/excerpt.js";

export interface ScriptParts {
  readonly imports: readonly Excerpt[];
  /** The stretches between the imports. */
  readonly members: readonly Excerpt[];
}

const importLine =
  /(?<=^|;)[ \t]*import\b\s*(?:[^'"`;()]{1,2000}?\bfrom\s*)?(["'])[^"'\r\n]+\1(?:\s*with\s*\{[^}]*\})?[ \t]*;?/gm;

/** A server script holds class members, with `import` lines among them that belong outside the class. */
export function splitScript(code: Excerpt): ScriptParts {
  const imports: Excerpt[] = [];
  const members: Excerpt[] = [];
  let from = 0;
  for (const { index, 0: line } of code.text.matchAll(importLine)) {
    members.push(code.slice(from, index));
    imports.push(code.slice(index, (from = index + line.length)).trim());
  }
  members.push(code.slice(from));
  return { imports, members: members.filter(({ text }) => text.trim() !== "") };
}
