import { readFileSync } from "node:fs";
import { join } from "node:path";
import { Language, Parser, type TreeCursor } from "web-tree-sitter";
import { packageFolder } from "../../installation.js";
import type { Excerpt } from "../../markup/excerpt.js";
import type { Span } from "../../site/source.js";
import { type CodeText, Node } from "./node.js";
import { regroup } from "./regroup.js";

/** Parses pieces of the user's files, joined by scaffolding. There must be one piece of the user's. */
export type Parse = (...pieces: (Excerpt | string)[]) => Node;

const remarks = new Set(["comment", "preproc_region", "preproc_endregion"]);
const compilerHints = new Set(["preproc_pragma", "preproc_nullable", "preproc_line", "preproc_warning"]);

export async function loadParser(): Promise<Parse> {
  await Parser.init();
  const parser = new Parser();
  parser.setLanguage(await Language.load(readFileSync(join(packageFolder, "dist", "grammar", "c-sharp.wasm"))));
  return (...pieces) => {
    const code = joinPieces(pieces);
    // The grammar wants a line break after a last `#endregion`.
    const tree = parser.parse(`${code.text}\n`)!;
    const cursor = tree.walk();
    try {
      return regroup(copy(cursor, code));
    } finally {
      cursor.delete();
      tree.delete();
    }
  };
}

function joinPieces(pieces: readonly (Excerpt | string)[]): CodeText {
  let text = "";
  const placed: { readonly at: number; readonly excerpt: Excerpt }[] = [];
  for (const piece of pieces) {
    if (typeof piece !== "string") placed.push({ at: text.length, excerpt: piece });
    text += typeof piece === "string" ? piece : piece.text;
  }
  const spanOf = (start: number, end: number): Span => {
    const { at, excerpt } = placed.findLast((piece) => piece.at <= start) ?? placed[0];
    return excerpt.spanOf(start - at, end - at);
  };
  return { text, comments: [], spanOf };
}

/** The translator walks each tree several times, and every step in tree-sitter's own is a call into WebAssembly. */
function copy(cursor: TreeCursor, code: CodeText): Node {
  const node = new Node(cursor.nodeType, code, cursor.startIndex, cursor.endIndex);
  node.damaged = node.type === "ERROR";
  if (!cursor.gotoFirstChild()) return node;
  do {
    const type = cursor.nodeType;
    if (cursor.nodeIsMissing) node.damaged = true;
    else if (remarks.has(type)) {
      const text = code.text.slice(cursor.startIndex, cursor.endIndex).trimEnd();
      code.comments.push({ start: cursor.startIndex, end: cursor.startIndex + text.length, text });
    } else if (!cursor.nodeIsNamed && (type === "this" || type === "base") && isExpression(node)) {
      node.adopt(new Node(type, code, cursor.startIndex, cursor.endIndex), cursor.currentFieldName ?? undefined);
    } else if (!cursor.nodeIsNamed) node.tokens.push(type);
    else if (!compilerHints.has(type)) {
      const role = cursor.currentFieldName ?? undefined;
      node.adopt(copy(cursor, code), role);
    }
  } while (cursor.gotoNextSibling());
  cursor.gotoParent();
  return node;
}

/** `this` and `base` are bare keywords in the grammar, both where they are values and where they are not. */
function isExpression(parent: Node): boolean {
  return !["modifier", "constructor_initializer", "indexer_declaration", "parameter"].includes(parent.type);
}
