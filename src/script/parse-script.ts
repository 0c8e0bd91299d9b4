import { parseSync, visitorKeys, type Node, type OxcError, type ParseResult } from "oxc-parser";
import { limits } from "../limits.js";
import { tooDeepAt } from "./depth.js";

export interface SyntaxMistake {
  readonly message: string;
  readonly start: number;
  readonly end: number;
}

export function parseScript(text: string, lang: "ts" | "js" | "dts" = "ts"): ParseResult {
  return parseSync(`module.${lang}`, text, { lang, sourceType: "module" });
}

let latest: { readonly text: string; readonly parsed: ParseResult } | undefined;

/** A TypeScript module of the user's. The schema reader and the build ask for the same one in turn, and share its tree. */
export function parseUsersModule(text: string): ParseResult {
  if (latest?.text !== text)
    latest = {
      text,
      parsed: parseSync("module.ts", text, { lang: "ts", sourceType: "module", preserveParens: false }),
    };
  return latest.parsed;
}

/** Ask this before parsing a user's text. */
export function depthMistakeIn(text: string): SyntaxMistake | undefined {
  const start = tooDeepAt(text);
  return start === undefined
    ? undefined
    : { message: `Brackets are nested more than ${limits.nesting} deep.`, start, end: start + 1 };
}

/** Only the first counts: after it, a parser is guessing. */
export function firstSyntaxMistake(errors: readonly Pick<OxcError, "message" | "labels">[]): SyntaxMistake | undefined {
  const mistakes = errors.map(({ message, labels }) => {
    // Other labels point at what led up to it, such as an opening bracket.
    const { start = 0, end = 0 } = labels.toSorted((a, b) => a.start - b.start).at(-1) ?? {};
    return { message: `${message.replaceAll("`", "'").replace("'EOF'", "the end").replace(/\.$/, "")}.`, start, end };
  });
  return mistakes.sort((a, b) => a.start - b.start)[0];
}

export function forEachChild(node: Node, visit: (child: Node, key: string) => void): void {
  for (const key of visitorKeys[node.type] ?? []) {
    const value = (node as unknown as Record<string, Node | (Node | null)[] | null | undefined>)[key];
    if (Array.isArray(value)) value.forEach((child) => child && visit(child, key));
    else if (value) visit(value, key);
  }
}

/** Of an import or export, which may be written as a string. */
export function nameOf(node: Node): string {
  return node.type === "Identifier" ? node.name : String("value" in node && node.value);
}
