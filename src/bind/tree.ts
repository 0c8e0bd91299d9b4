import * as problems from "../diagnostics/catalogue/markup.js";
import type { Problem, Report } from "../diagnostics/diagnostic.js";
import { limits } from "../limits.js";
import { nameSpanOf, type EndTag, type StartTag, type Token } from "../markup/tokens.js";
import { textOf, type Span } from "../site/source.js";
import { isBlank, type Frame, type Literal } from "./frames/frame.js";
import { UnknownFrame } from "./frames/unknown-frame.js";
import { neverClosedIn } from "./never-closed.js";

interface OpenTag {
  readonly frame: Frame;
  readonly tag: StartTag;
  readonly name: string;
  /** Literal tags of the same name that are open inside it. Each takes one end tag. */
  namesakes: number;
  /** An end tag of its name came while an inner tag was open. If that one is never closed, this one is not to blame. */
  missedEndTag: boolean;
}

/** Feeds tokens to the frames that they stand in. Tells whether the whole file could be read. */
export function buildTree(tokens: readonly Token[], root: Frame, report: Report): boolean {
  return new TreeBuilder(root, neverClosedIn(tokens), report).build(tokens);
}

class TreeBuilder {
  readonly #open: OpenTag[] = [];
  #literal: Literal | undefined;
  #dropsNextSpace = false;
  /** The tag last taken, whose reading as text is to be skipped. */
  #taken: Span | undefined;
  #tagCount = 0;
  #gaveUp = false;

  constructor(
    private readonly root: Frame,
    private readonly neverClosed: ReadonlySet<StartTag>,
    private readonly report: Report,
  ) {}

  build(tokens: readonly Token[]): boolean {
    for (const token of tokens) {
      this.#read(token);
      if (this.#gaveUp) return false;
    }
    this.#endLiteral();
    // An unclosed tag keeps the end tags of those around it from counting, so the innermost is the mistake.
    const unclosed = this.#open.findLast((open) => !isExcused(open));
    if (unclosed) this.report(problems.unclosedTag(unclosed.tag.name), nameSpanOf(unclosed.tag));
    while (this.#open.length > 0) this.#open.pop()!.frame.close();
    this.root.close();
    return true;
  }

  get #frame(): Frame {
    return this.#open.at(-1)?.frame ?? this.root;
  }

  #read(token: Token): void {
    const { source, start, end } = token.span;
    const skipTo = this.#taken?.source === source ? this.#taken.end : 0;
    if (start < skipTo) {
      if (token.kind === "text" && end > skipTo) this.#addText(source.span(skipTo, end));
      return;
    }
    this.#taken = undefined;
    if (token.kind === "code" || token.kind === "startTag" || token.kind === "endTag")
      this.#closeWhatWasLeftOpen(token);
    switch (token.kind) {
      case "text":
        return this.#addText(token.span);
      case "startTag":
        return this.#startTag(token);
      case "endTag":
        return this.#endTag(token);
      case "mistake":
        if (token.fatal) return this.#giveUp(token.problem, token.span);
        return this.report(token.problem, token.span);
      case "code":
        this.#endLiteral();
        this.#frame.addCode(token);
        this.#dropsNextSpace = token.form === "statements";
        return;
      default:
        this.#endLiteral();
        this.#dropsNextSpace = true;
    }
  }

  /** A tag that lacks its end is taken to end before the first thing that cannot be its content, not to hold the whole rest. */
  #closeWhatWasLeftOpen(next?: Token): void {
    for (let open = this.#open.at(-1); open && this.neverClosed.has(open.tag); open = this.#open.at(-1)) {
      if (open.frame.expects?.(next?.kind === "startTag" ? next : undefined) ?? true) return;
      if (next?.kind === "endTag" && next.name.toLowerCase() === open.name) return;
      this.#endLiteral();
      this.report(problems.unclosedTag(open.tag.name), nameSpanOf(open.tag));
      this.#open.pop()!.frame.close();
    }
  }

  #startTag(tag: StartTag): void {
    const name = tag.name.toLowerCase();
    if (!this.#frame.takes(tag)) {
      const innermost = this.#open.at(-1);
      if (innermost?.name === name && !tag.selfClosed) innermost.namesakes++;
      // A server tag has no reading as text after it.
      if (tag.runsAtServer) this.#addText(tag.span);
      return;
    }
    if (++this.#tagCount > limits.tags)
      return this.#giveUp(problems.pastLimit("server tags", limits.tags), nameSpanOf(tag));
    if (this.#open.length >= limits.nesting)
      return this.#giveUp(problems.pastLimit("server tags inside one another", limits.nesting), nameSpanOf(tag));
    this.#endLiteral();
    this.#taken = tag.span;
    const { frame, needsNoEndTag } = this.#frame.open(tag);
    if (tag.selfClosed || needsNoEndTag) frame.close();
    else this.#open.push({ frame, tag, name, namesakes: 0, missedEndTag: false });
  }

  #endTag(tag: EndTag): void {
    const name = tag.name.toLowerCase();
    const innermost = this.#open.at(-1);
    if (innermost?.name === name && innermost.namesakes > 0) return void innermost.namesakes--;
    const depth = innermost?.name === name ? this.#open.length - 1 : this.#depthClosedBy(name);
    if (depth < 0) return;
    this.#endLiteral();
    this.#taken = tag.span;
    while (this.#open.length > depth) {
      const open = this.#open.pop()!;
      const followsFromInner = open !== innermost && open.missedEndTag;
      if (this.#open.length > depth && !isExcused(open) && !followsFromInner)
        this.report(problems.unclosedTag(open.tag.name), nameSpanOf(open.tag));
      open.frame.close();
    }
  }

  /**
   * ASP.NET compares an end tag with the innermost open tag alone, and fails at the end of the file. When the end tag
   * can only be meant for an outer tag, closing that one keeps the rest of the file from being misread.
   */
  #depthClosedBy(name: string): number {
    const depth = this.#open.findLastIndex((open) => open.name === name);
    if (depth < 0) return -1;
    // A plain `</div>` or `</td>` may belong to a literal tag inside the innermost one.
    const mayBeLiteral = !name.includes(":") && (this.#open[depth].tag.runsAtServer || /^t[rdh]$/.test(name));
    if (!mayBeLiteral || this.#open.slice(depth + 1).every(isExcused)) return depth;
    this.#open[depth].missedEndTag = true;
    return -1;
  }

  #addText(span: Span): void {
    if (this.neverClosed.size > 0 && /\S/.test(textOf(span))) this.#closeWhatWasLeftOpen();
    const before = this.#literal;
    const joined = before?.span.source === span.source ? span.source.span(before.span.start, span.end) : span;
    this.#literal = { text: (before?.text ?? "") + textOf(span), span: joined };
  }

  #endLiteral(): void {
    const literal = this.#literal;
    if (literal && !(this.#dropsNextSpace && isBlank(literal))) this.#frame.addText(literal);
    this.#literal = undefined;
    this.#dropsNextSpace = false;
  }

  #giveUp(problem: Problem, span: Span): void {
    this.report(problem, span);
    this.#gaveUp = true;
  }
}

/** A tag that has been reported already may have been meant to stand alone. */
function isExcused({ tag, frame }: OpenTag): boolean {
  return tag.malformed || (frame instanceof UnknownFrame && !tag.runsAtServer);
}
