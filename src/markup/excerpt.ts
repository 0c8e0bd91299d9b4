import { textOf, type Span } from "../site/source.js";

/** Text taken from a file and perhaps unescaped, which still knows where each character stood. */
export class Excerpt {
  private constructor(
    readonly text: string,
    readonly span: Span,
    /** The file offset of each character, and of the end. Absent while the text is as it was written. */
    private readonly offsets?: readonly number[],
  ) {}

  static of(span: Span): Excerpt {
    return new Excerpt(textOf(span), span);
  }

  /** Text that was not written at `span`, but is reported there. */
  static standingFor(text: string, span: Span): Excerpt {
    return new Excerpt(text, span, [...Array<number>(text.length).fill(span.start), span.end]);
  }

  spanOf(start: number, end: number): Span {
    return this.span.source.span(this.#offsetAt(start), this.#offsetAt(end));
  }

  slice(start: number, end: number = this.text.length): Excerpt {
    return new Excerpt(this.text.slice(start, end), this.spanOf(start, end), this.offsets?.slice(start, end + 1));
  }

  trim(): Excerpt {
    const start = this.text.length - this.text.trimStart().length;
    return this.slice(start, Math.max(start, this.text.trimEnd().length));
  }

  replace(pattern: RegExp, replacement: (match: string) => string): Excerpt {
    let text = "";
    let from = 0;
    const offsets: number[] = [];
    const keepUpTo = (end: number): void => {
      text += this.text.slice(from, end);
      for (; from < end; from++) offsets.push(this.#offsetAt(from));
    };
    for (const match of this.text.matchAll(pattern)) {
      const replaced = replacement(match[0]);
      if (replaced === match[0]) continue;
      keepUpTo(match.index);
      text += replaced;
      for (let count = 0; count < replaced.length; count++) offsets.push(this.#offsetAt(match.index));
      from = match.index + match[0].length;
    }
    if (from === 0) return this;
    keepUpTo(this.text.length);
    offsets.push(this.span.end);
    return new Excerpt(text, this.span, offsets);
  }

  /** Cut where the text departs from the file, so that each piece maps to it in a straight line. */
  pieces(): Excerpt[] {
    const { offsets } = this;
    if (!offsets) return [this];
    const pieces: Excerpt[] = [];
    const isPlain = (index: number): boolean => offsets[index + 1] === offsets[index] + 1;
    for (let start = 0, end = 1; end <= this.text.length; end++) {
      if (end < this.text.length && isPlain(end) === isPlain(start)) continue;
      pieces.push(this.slice(start, end));
      start = end;
    }
    return pieces;
  }

  #offsetAt(index: number): number {
    const within = Math.max(0, Math.min(index, this.text.length));
    return this.offsets ? this.offsets[within] : this.span.start + within;
  }
}
