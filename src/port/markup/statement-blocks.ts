// A statement may open in one `<% %>` and close in another. So all are parsed as one method, with a placeholder for
// the markup between them, and the translation is cut apart at the placeholders.
import type { Excerpt } from "../../markup/excerpt.js";
import type { CodeBlock, Token } from "../../markup/tokens.js";
import type { Span } from "../../site/source.js";
import { formatModule } from "../format.js";
import type { Node } from "../syntax/node.js";
import type { Parse } from "../syntax/parser.js";
import { asComment, quotedInline } from "../translate/comments.js";
import { unreadable } from "../translate/expressions/index.js";
import type { Scope } from "../translate/scope.js";
import { statements } from "../translate/statements/index.js";
import type { Unit } from "../translate/unit.js";
import { type Edit, insideBlock } from "./edits.js";

/** Blocks with nothing between them, and the markup that comes before. */
interface Run {
  readonly before: readonly Token[];
  readonly blocks: CodeBlock[];
}

export interface StatementBlocks {
  readonly runs: readonly Run[];
  /** The method's body, unless the blocks do not parse. */
  readonly body?: Node;
}

const placeholder = /__markup\((\d+)\);/;

export function isPlaceholder(statement: Node): boolean {
  return statement.text.startsWith("__markup(");
}

export function parseStatementBlocks(tokens: readonly Token[], parse: Parse): StatementBlocks {
  const runs: Run[] = [];
  let before: Token[] = [];
  for (const token of tokens) {
    if (token.kind !== "code" || token.form !== "statements") before.push(token);
    else if (before.length === 0 && runs.at(-1)?.blocks.at(-1)!.span.end === token.span.start)
      runs.at(-1)!.blocks.push(token);
    else {
      runs.push({ before, blocks: [token] });
      before = [];
    }
  }
  if (runs.length === 0) return { runs };
  const pieces = runs.flatMap(({ blocks }, index): (Excerpt | string)[] => [
    `__markup(${index});\n`,
    ...blocks.flatMap(({ code }) => [code, "\n"]),
  ]);
  const root = parse("class C { void Render() {\n", ...pieces, `__markup(${runs.length});\n} }`);
  const isSound = root.find((node) => node.damaged).length === 0;
  return { runs, body: isSound ? root.find((node) => node.type === "block")[0] : undefined };
}

/** `visit` is given the markup between the blocks, with the scope that the code in it has. */
export function translateStatementBlocks(
  { runs, body }: StatementBlocks,
  tokens: readonly Token[],
  outer: Scope,
  visit: (markup: readonly Token[], scope: Scope) => void,
): Edit[] {
  const { unit } = outer;
  const markupAt = (index: number): readonly Token[] =>
    runs[index]?.before ?? tokens.slice(runs.length === 0 ? 0 : tokens.indexOf(runs.at(-1)!.blocks.at(-1)!) + 1);
  const scope = outer.nested({
    placeholder: (statement, inside) => {
      if (!isPlaceholder(statement)) return undefined;
      visit(markupAt(Number(placeholder.exec(statement.text)![1])), inside);
      return statement.text;
    },
  });
  const markers = unit.markers.length;
  const code = body && statements(body.children, body, scope);
  const spansMarkup = unit.markers.slice(markers).find(({ node }) => node && placeholder.test(node.text));
  if (code !== undefined && !spansMarkup) return cutApart(code, runs);

  unit.markers.length = markers;
  for (let index = 0; index <= runs.length; index++) visit(markupAt(index), outer);
  return runs.flatMap(({ blocks }) =>
    blocks.map((block) => markedBlock(block, spansMarkup?.cause ?? unreadable, unit)),
  );
}

export function markedBlock({ code }: CodeBlock, cause: string, unit: Unit): Edit {
  const marker = unit.markAt(code.trim().span, cause);
  const text = code.text.trim().includes("\n")
    ? `\n${asComment(code.text.trim())}\n${marker};\n`
    : ` ${marker}; ${quotedInline(code.trim())} `;
  return { span: code.span, text: insideBlock(text) };
}

function cutApart(code: string, runs: readonly Run[]): Edit[] {
  let pieces: Promise<string[]> | undefined;
  return runs.map(({ blocks }, index) => {
    const { source, start } = blocks[0].code.span;
    const span = source.span(start, blocks.at(-1)!.code.span.end);
    const text = async (): Promise<string> => {
      pieces ??= formatModule(`function render() {${code}}`).then((formatted) => formatted.split(placeholder));
      return insideBlock(laidOut((await pieces)[2 * index + 2], span));
    };
    return { span, text };
  });
}

/** On one line if it fits on one, and otherwise indented from the line that its block starts on. */
function laidOut(piece: string, { source, start }: Span): string {
  const lines = piece.replace(/^\s*\n|\s+$/g, "").split("\n");
  if (lines.length === 1 && !lines[0].includes("//")) return ` ${lines[0].trim()} `;
  const margin = /^[ \t]*/.exec(source.text.slice(source.text.lastIndexOf("\n", start) + 1))![0];
  // The lines of a template literal are part of its text.
  const mayIndent = lines.every((line) => line.split("`").length % 2 === 1);
  return `\n${lines.map((line) => (mayIndent && line ? margin + line : line)).join("\n")}\n${margin}`;
}
