import * as oxc from "oxc-parser";
import { tooDeepAt } from "../../script/depth.js";
import { parseUsersModule } from "../../script/parse-script.js";
import type { Tags } from "./module-summary.js";

const MARKUP_TAGS = new Set(
  [
    ["children", "defaultProperty", "textProperty", "dropWhitespace", "decodeText", "expandos", "childType"],
    ["needsForm", "singleInstance", "innerText", "codeOnly", "notThemeable", "controlID", "unsupported", "flags"],
    ["queryString", "form", "cookie", "session", "routeData", "viewState", "control"],
  ].flat(),
);

/** A syntax tree, and the documentation comments of its nodes. */
export class ParsedFile {
  readonly statements: oxc.Program["body"];
  readonly isJavaScript: boolean;
  /** Where the error is that left the file without a tree. */
  readonly fatalErrorAt: number | undefined;
  /** By where the code after them starts. */
  readonly #docs = new Map<number, string>();

  constructor(
    path: string,
    readonly text: string,
    /** Leave out what is marked as internal. */
    readonly publicOnly = false,
  ) {
    const lang = /\.d\.[cm]?ts$/i.test(path) ? "dts" : /\.[cm]?js$/i.test(path) ? "js" : "ts";
    const safe = tooDeepAt(text) === undefined ? text : "";
    const { program, comments, errors } =
      lang === "ts" ? parseUsersModule(safe) : oxc.parseSync("module", safe, { lang, preserveParens: false });
    this.isJavaScript = lang === "js";
    this.statements = program.body;
    if (program.body.length === 0 && errors.length > 0) this.fatalErrorAt = errors.at(-1)?.labels[0]?.start ?? 0;
    this.#indexDocs(comments);
  }

  textOf(node: oxc.Span): string {
    return this.text.slice(node.start, node.end);
  }

  docOf(node: oxc.Span & { readonly decorators?: readonly oxc.Span[] }): string {
    return this.#docs.get(Math.min(node.start, node.decorators?.[0]?.start ?? node.start)) ?? "";
  }

  omits(node: oxc.Span): boolean {
    return this.publicOnly && /@internal\b/.test(this.docOf(node));
  }

  #indexDocs(comments: readonly oxc.Comment[]): void {
    const space = /\s*/y;
    const codeAfter = new Map<number, number>();
    for (const comment of comments.toReversed()) {
      space.lastIndex = comment.end;
      space.test(this.text);
      const code = codeAfter.get(space.lastIndex) ?? space.lastIndex;
      codeAfter.set(comment.start, code);
      if (comment.type !== "Block" || !comment.value.startsWith("*")) continue;
      this.#docs.set(code, `${comment.value}\n${this.#docs.get(code) ?? ""}`);
    }
  }
}

/** The tags in a documentation comment that concern markup. */
export function tagsIn(doc: string): Tags | undefined {
  if (!doc.includes("@")) return undefined;
  const tags = doc
    .replace(/^[ \t]*\*+/gm, " ")
    .split(/\s@(?=\w)/)
    .slice(1)
    .map((tag) => tag.trim().split(/\s+/))
    .filter(([name]) => MARKUP_TAGS.has(name))
    .map(([name, ...words]) => [name, words.join(" ")]);
  return tags.length > 0 ? (Object.fromEntries(tags) as Tags) : undefined;
}
