import type { Diagnostic } from "../../diagnostics/diagnostic.js";
import { printable } from "./format.js";

type Paint = (text: string) => string;

const longestLine = 120;
const leadIn = 40;
const wideCharacter = /[\p{Emoji_Presentation}\p{Script=Han}\p{Script=Hangul}\u3000-\u30FF\uFF01-\uFF60]/gu;

/** The line at fault with a mark under it, after the line before. A long line is cut down to the part in question. */
export function codeFrame(lines: readonly string[], at: Diagnostic, paint: { gutter: Paint; mark: Paint }): string[] {
  const text = lines[at.line - 1];
  const isAboutWholeFile = at.endLine === 1 && at.endColumn === 1;
  if (text === undefined || isAboutWholeFile) return [];

  const start = at.column - 1;
  const end = at.endLine === at.line ? at.endColumn - 1 : text.length;
  const from = text.length > longestLine ? Math.max(0, start - leadIn) : 0;
  const to = from + longestLine;
  const cut = from > 0 ? "…" : "";
  const excerpt = (line: string): string => cut + shown(line.slice(from, to)) + (line.length > to ? "…" : "");
  const row = (label: number | "", content: string): string =>
    `${paint.gutter(`  ${String(label).padStart(String(at.line).length)} |`)} ${content}`.trimEnd();

  const indent = " ".repeat(widthOf(cut + text.slice(from, start)));
  const mark = "^".repeat(Math.max(1, widthOf(text.slice(start, Math.min(end, to)))));
  const before = lines[at.line - 2]?.slice(from).trim() ? [row(at.line - 1, excerpt(lines[at.line - 2]))] : [];
  return [...before, row(at.line, excerpt(text)), row("", indent + paint.mark(mark))];
}

function shown(text: string): string {
  return printable(text.replaceAll("\t", "    "));
}

/** In a terminal's columns. */
function widthOf(text: string): number {
  return [
    ...shown(text)
      .replace(/\p{Mark}/gu, "")
      .replace(wideCharacter, "  "),
  ].length;
}
