// The user's code inside markup: checked for syntax piece by piece, and given its implicit `this.`.
import type { Node } from "oxc-parser";
import { csharpSyntaxAt } from "../check/wording/csharp-syntax.js";
import { awaitInMarkup } from "../diagnostics/catalogue/types.js";
import * as problems from "../diagnostics/catalogue/code.js";
import { unclosedBlock } from "../diagnostics/catalogue/markup.js";
import type { Report } from "../diagnostics/diagnostic.js";
import { Excerpt } from "../markup/excerpt.js";
import { loneBraceIn } from "../script/braces.js";
import { freeNamesIn, type FreeName } from "../script/free-names.js";
import { importsIn, shapeOf, type ImportUse } from "../script/module-facts.js";
import { depthMistakeIn, firstSyntaxMistake, parseScript, type SyntaxMistake } from "../script/parse-script.js";
import type { Span } from "../site/source.js";
import type { Scope } from "./scope.js";
import { from, type Code } from "./writer.js";

/** Holds the page for code inside a function that has a `this` of its own. */
export const OUTER_THIS = "__this";

export interface Translated {
  /** One for each excerpt given. */
  readonly code: readonly Code[];
  /** Which of the locals that were offered it uses. */
  readonly locals: ReadonlySet<string>;
}

export interface DynamicImport {
  readonly specifier: string;
  readonly span: Span;
}

interface Analysis {
  readonly mistake?: SyntaxMistake;
  readonly names: readonly FreeName[];
  readonly imports: readonly ImportUse[];
  readonly shape: string;
}

/** Some of the user's code, and where it stands in the text that is parsed. */
interface Placed {
  readonly excerpt: Excerpt;
  readonly start: number;
}

interface Edit {
  readonly at: number;
  readonly remove: number;
  readonly insert: string;
}

/** Pages repeat their expressions, and a site repeats them across pages. */
const analyses = new Map<string, Analysis>();
const MOST_ANALYSES = 5000;

const ESCAPES = "A bracket is closed that was not opened here.";

function analyze(text: string, isWhole: (classBody: readonly Node[]) => boolean): Analysis {
  let analysis = analyses.get(text);
  if (analysis) return analysis;
  const tooDeep = depthMistakeIn(text);
  if (tooDeep) return { mistake: tooDeep, names: [], imports: [], shape: text };
  const parsed = parseScript(text);
  const { program, errors } = parsed;
  const [wrapper, escaped] = program.body;
  const staysInside = !escaped && wrapper?.type === "ClassDeclaration" && isWhole(wrapper.body.body);
  const mistake =
    firstSyntaxMistake(errors) ?? (staysInside ? undefined : { message: ESCAPES, start: 0, end: text.length });
  analysis = mistake
    ? { mistake, names: [], imports: [], shape: text }
    : {
        names: freeNamesIn(program),
        imports: text.includes("import") ? importsIn(parsed, text) : [],
        shape: shapeOf(program, text),
      };
  if (analyses.size >= MOST_ANALYSES) analyses.clear();
  if (text.length < 1000) analyses.set(text, analysis);
  return analysis;
}

const EXPRESSION_START = "class __ { __ = () => (";
const EXPRESSION_END = "\n) }";

function isOneExpression([member, other]: readonly Node[]): boolean {
  const value = !other && member?.type === "PropertyDefinition" ? member.value : undefined;
  return value?.type === "ArrowFunctionExpression" && value.body.type === "ParenthesizedExpression";
}

export class InlineCode {
  /** Of the server scripts: see `ModuleFacts.shape`. */
  shape = "";
  /** A server script could not be parsed, or a block has swallowed tags, so the class lacks members that other code may use. */
  isBroken = false;
  readonly dynamicImports: DynamicImport[] = [];

  constructor(
    private readonly scope: Scope,
    private readonly className: string,
    private readonly report: Report,
  ) {}

  /** Gives nothing when it has a syntax error. */
  expression(code: Excerpt, locals: readonly string[] = []): Translated | undefined {
    return this.#translate([EXPRESSION_START, code, EXPRESSION_END], isOneExpression, locals);
  }

  /** Reports the syntax error if it is not. */
  isExpression(code: Excerpt): boolean {
    const { mistake } = analyze(EXPRESSION_START + code.text + EXPRESSION_END, isOneExpression);
    if (mistake) this.#reportMistake(mistake, { excerpt: code, start: EXPRESSION_START.length });
    return !mistake;
  }

  /** The blocks of one render method. A string stands for a statement of ours; statements may span the blocks. */
  statements(parts: readonly (string | Excerpt)[]): Translated | undefined {
    return this.#translate(["class __ { __() {\n", ...parts, "\n} }"], (members) => members.length === 1, []);
  }

  members(code: Excerpt): Code | undefined {
    const translated = this.#translate(["class __ extends Object {", code, "\n}"], () => true, [], true);
    this.isBroken ||= !translated;
    return translated?.code;
  }

  #translate(
    parts: readonly (string | Excerpt)[],
    isWhole: (members: readonly Node[]) => boolean,
    offered: readonly string[],
    isScript = false,
  ): Translated | undefined {
    let text = "";
    const placed: Placed[] = [];
    for (const part of parts) {
      if (part instanceof Excerpt) placed.push({ excerpt: part, start: text.length });
      text += typeof part === "string" ? part : part.text;
    }
    const { mistake, names, imports, shape } = analyze(text, isWhole);
    const placeOf = (offset: number): Placed => placed.findLast(({ start }) => start <= offset) ?? placed[0];
    if (isScript) this.shape += shape;
    if (mistake) {
      const culprit = placed.find(({ excerpt }) => runsIntoNextBlock(excerpt));
      if (culprit || !this.#reportLoneBrace(mistake, placed))
        this.#reportMistake(mistake, culprit ?? placeOf(mistake.start));
      return undefined;
    }
    for (const use of imports) {
      const { excerpt, start } = placeOf(use.start);
      this.dynamicImports.push({ specifier: use.specifier, span: excerpt.spanOf(use.start - start, use.end - start) });
    }

    const locals = new Set<string>();
    const edits: Edit[] = [];
    let current = 0;
    for (const free of names) {
      while (placed[current + 1]?.start <= free.start) current++;
      const { excerpt, start } = placed[current];
      const at = free.start - start;
      if (at < 0 || at >= excerpt.text.length) continue;
      if (offered.includes(free.name)) locals.add(free.name);
      else edits.push(...this.#editsFor(free, excerpt.spanOf(at, at + free.name.length), isScript, locals));
    }
    const pending = [...new Map(edits.map((edit) => [`${edit.at} ${edit.insert}`, edit])).values()].sort(
      (a, b) => b.at - a.at,
    );
    return { code: placed.map(({ excerpt, start }) => applyEdits(excerpt, start, pending)), locals };
  }

  #editsFor(free: FreeName, span: Span, isScript: boolean, locals: Set<string>): Edit[] {
    const { name, start: at, member, thisIsRebound } = free;
    const meaning = this.scope.meaningOf(free, span);
    const key = free.shorthand ? `${name}: ` : "";
    if ("name" in meaning)
      return meaning.name === name ? [] : [{ at, remove: name.length, insert: key + meaning.name }];
    if (meaning.member === "static") return [{ at, remove: 0, insert: `${key}${this.className}.` }];

    const body = member?.type === "MethodDefinition" ? member.value.body : undefined;
    if (!thisIsRebound || (isScript && !body)) return [{ at, remove: 0, insert: `${key}this.` }];
    locals.add(OUTER_THIS);
    const capture = isScript ? [{ at: body!.start + 1, remove: 0, insert: ` const ${OUTER_THIS} = this;` }] : [];
    return [...capture, { at, remove: 0, insert: `${key}${OUTER_THIS}.` }];
  }

  /** Unless the parser met another mistake first. */
  #reportLoneBrace(mistake: SyntaxMistake, placed: readonly Placed[]): boolean {
    const lone = loneBraceIn(placed.map(({ excerpt }) => excerpt.text));
    if (!lone) return false;
    const { excerpt, start } = placed[lone.piece];
    const last = placed.at(-1)!;
    const noticedAt = lone.brace === "}" ? start + lone.index : last.start + last.excerpt.text.length;
    if (mistake.start < noticedAt && mistake.message !== ESCAPES) return false;
    const why = lone.brace === "}" ? "This '}' closes nothing" : "This '{' is never closed";
    const where = placed.length > 1 ? " among the blocks of the same server tag" : "";
    this.report(problems.syntaxError(`${why}${where}.`), excerpt.spanOf(lone.index, lone.index + 1));
    return true;
  }

  #reportMistake({ message, start, end }: SyntaxMistake, place: Placed): void {
    const { excerpt } = place;
    if (runsIntoNextBlock(excerpt)) {
      this.isBroken = true;
      const { source, start: codeStart } = excerpt.span;
      const opening = source.text.lastIndexOf("<%", codeStart - 1);
      return this.report(unclosedBlock("<%", "%>"), source.span(opening, opening + 2));
    }
    const [first, last] = [start - place.start, end - place.start];
    // What the parser met past the user's code is ours, and means that the code stopped short.
    const isPastEnd = first >= excerpt.text.length;
    const span = isPastEnd || first < 0 ? excerpt.trim().span : excerpt.spanOf(first, last);
    const why = isPastEnd
      ? "The code ends too soon: a bracket or brace is still open, or an operand is missing."
      : first >= 0 && excerpt.text.slice(first).trim() === ";" && place.start === EXPRESSION_START.length
        ? "This block holds an expression, which takes no ';'."
        : message;
    this.report(/'await'/.test(message) ? awaitInMarkup() : (csharpSyntaxAt(span) ?? problems.syntaxError(why)), span);
  }
}

/** A block that lacks its `%>` goes on to that of the next one. */
function runsIntoNextBlock({ text, span: { source, start, end } }: Excerpt): boolean {
  const opensAnother = /<%(?:[=:#\s]|--)/.test(text);
  return opensAnother && /^\s*%>/.test(source.text.slice(end, end + 200)) && source.text.lastIndexOf("<%", start) >= 0;
}

/** Takes from the end of `pending` the edits that fall in the excerpt, which stands at `start`. */
function applyEdits(excerpt: Excerpt, start: number, pending: Edit[]): Code {
  const code: Code[] = [];
  let done = 0;
  while (pending.length > 0 && pending.at(-1)!.at - start < excerpt.text.length) {
    const { at, remove, insert } = pending.pop()!;
    const offset = at - start;
    const nameLength =
      remove || (/^[\p{ID_Continue}$]*/u.exec(excerpt.text.slice(offset, offset + 200))?.[0].length ?? 0);
    code.push(excerpt.slice(done, offset), from(excerpt.spanOf(offset, offset + nameLength), insert));
    done = offset + remove;
  }
  return from(excerpt.span, [...code, excerpt.slice(done)]);
}
