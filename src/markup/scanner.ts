import * as problems from "../diagnostics/catalogue/markup.js";
import type { Problem } from "../diagnostics/diagnostic.js";
import type { Source } from "../site/source.js";
import { readDirective } from "./directive.js";
import { Excerpt } from "./excerpt.js";
import { matchAt, readEndTag, readMalformedServerTag, readStartTag } from "./tags.js";
import { findAttribute, type CodeBlock, type StartTag, type Token } from "./tokens.js";

const blockOpening = /<%(?:--|\s*@|\s*=|:|#:?|\s*\$)?/y;
const include = /<!--\s*#include\s*(\w+)\s*=\s*["']?([^"'<>]{0,1024}?)["']?\s*-->/iy;
const inScript = /<\/script\s*>|<%--|<!--\s*#include/gi;

/** A page is scanned for its outline, and right after that for the name of its code file. */
let latest: { readonly source: Source; readonly tokens: readonly Token[] } | undefined;

/**
 * Splits one file into tokens. The grammar is not HTML's: blocks and tags are live at every `<`, be it in a comment,
 * a client script or the attribute of a literal tag.
 */
export function scan(source: Source): readonly Token[] {
  if (latest?.source !== source) latest = { source, tokens: new Scanner(source).scan() };
  return latest.tokens;
}

class Scanner {
  readonly #tokens: Token[] = [];
  readonly #text: string;
  readonly #lastBlockEnd: number;
  #textStart = 0;

  constructor(private readonly source: Source) {
    this.#text = source.text;
    this.#lastBlockEnd = source.text.lastIndexOf("%>");
  }

  scan(): Token[] {
    const text = this.#text;
    for (let at = text.indexOf("<"); at >= 0; at = text.indexOf("<", Math.max(at + 1, this.#textStart))) {
      if (text[at + 1] === "%") this.#block(at);
      else if (text[at + 1] === "!") this.#include(at);
      else if (text[at + 1] === "/") this.#mark(readEndTag(this.source, at));
      else this.#startTag(at);
    }
    this.#endText(text.length);
    return this.#tokens;
  }

  #block(at: number): void {
    const opening = matchAt(blockOpening, this.#text, at)![0];
    const inside = at + opening.length;
    const sign = opening.slice(2).trim();
    const end = sign === "--" ? this.#text.indexOf("--%>", inside) : this.#findBlockEnd(inside);
    if (end < 0) return this.#giveUp(problems.unclosedBlock(`<%${sign}`, sign === "--" ? "--%>" : "%>"), at, inside);
    if (sign === "--") return this.#skip(at, end + 4);
    if (sign === "@") return this.#directive(at, inside, end);

    const span = this.source.span(at, end + 2);
    const code = Excerpt.of(this.source.span(inside, end)).replace(/%\\>/g, () => "%>");
    if (sign === "$") return this.#take({ kind: "mistake", span, problem: problems.expressionInContent() });
    const form: CodeBlock["form"] = sign === "" ? "statements" : sign.startsWith("#") ? "binding" : "output";
    if (form !== "statements" && code.text.trim() === "") {
      return this.#take({ kind: "mistake", span, problem: problems.emptyBlock(`<%${sign} %>`) });
    }
    this.#take({ kind: "code", span, form, encoded: sign.endsWith(":"), code });
  }

  #directive(at: number, inside: number, blockEnd: number): void {
    const { directive, failedAt } = readDirective(this.source, at, inside, blockEnd);
    this.#take(directive);
    if (failedAt !== undefined) this.#mistake(problems.malformedDirective(), failedAt, failedAt + 1);
  }

  #include(at: number): void {
    const match = matchAt(include, this.#text, at);
    if (!match) return;
    const span = this.source.span(at, include.lastIndex);
    if (/^(file|virtual)$/i.test(match[1])) this.#take({ kind: "include", span, path: match[2] });
    else this.#take({ kind: "mistake", span, problem: problems.includeKind(match[1]) });
  }

  #startTag(at: number): void {
    const tag = readStartTag(this.source, at, this.#findBlockEnd);
    if (typeof tag !== "number") return tag.runsAtServer ? this.#serverTag(tag) : this.#mark(tag);
    const [mistake, guess] = readMalformedServerTag(this.source, at, tag) ?? [];
    if (!mistake || !guess) return;
    this.#endText(at);
    this.#tokens.push(mistake);
    this.#serverTag(guess);
  }

  #serverTag(tag: StartTag): void {
    const runat = findAttribute(tag, "runat")?.value;
    if (runat && !tag.malformed && runat.text.toLowerCase() !== "server") {
      this.#endText(tag.span.start);
      this.#mistake(problems.runatNotServer(runat.text), runat.span.start, runat.span.end);
    }
    if (tag.name.toLowerCase() === "script") this.#script(tag);
    else this.#take(tag);
  }

  #script(tag: StartTag): void {
    const { start, end: bodyStart } = tag.span;
    const takeScript = (bodyEnd: number, end: number): void => {
      const code = Excerpt.of(this.source.span(bodyStart, bodyEnd)).replace(/<%--[^]*?--%>/g, () => " ");
      this.#take({ kind: "script", span: this.source.span(start, end), attributes: tag.attributes, code });
    };
    this.#skip(start, bodyStart);
    if (tag.selfClosed) {
      if (!findAttribute(tag, "src")) this.#mistake(problems.emptyScript(), start, bodyStart);
      return takeScript(bodyStart, bodyStart);
    }
    for (let from = bodyStart, found; (found = matchAt(inScript, this.#text, from));) {
      from = inScript.lastIndex;
      if (found[0][1] === "/") return takeScript(found.index, from);
      if (found[0][1] === "!") this.#mistake(problems.includeInScript(), found.index, from);
      else if ((from = this.#text.indexOf("--%>", from)) < 0) {
        return this.#giveUp(problems.unclosedBlock("<%--", "--%>"), found.index, found.index + 4);
      }
    }
    this.#giveUp(problems.unclosedTag(tag.name), start + 1, start + 1 + tag.name.length);
  }

  // Knowing the last one keeps a file full of unclosed blocks from taking quadratic time.
  readonly #findBlockEnd = (from: number): number => (from > this.#lastBlockEnd ? -1 : this.#text.indexOf("%>", from));

  /** Adds a token that may yet turn out to be text. */
  #mark(token: Token | undefined): void {
    if (!token) return;
    this.#endText(token.span.start);
    this.#tokens.push(token);
  }

  #take(token: Token): void {
    this.#skip(token.span.start, token.span.end);
    this.#tokens.push(token);
  }

  #skip(start: number, end: number): void {
    this.#endText(start);
    this.#textStart = end;
  }

  #mistake(problem: Problem, start: number, end: number): void {
    this.#tokens.push({ kind: "mistake", span: this.source.span(start, end), problem });
  }

  #giveUp(problem: Problem, start: number, end: number): void {
    this.#endText(start);
    this.#tokens.push({ kind: "mistake", span: this.source.span(start, end), problem, fatal: true });
    this.#textStart = this.#text.length;
  }

  #endText(end: number): void {
    if (end <= this.#textStart) return;
    this.#tokens.push({ kind: "text", span: this.source.span(this.#textStart, end) });
    this.#textStart = end;
  }
}
