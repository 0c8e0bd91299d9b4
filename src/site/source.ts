export interface Position {
  /** From 1. */
  readonly line: number;
  /** From 1, in UTF-16 code units. */
  readonly column: number;
}

/** A stretch of a user's file. */
export interface Span {
  readonly source: Source;
  readonly start: number;
  readonly end: number;
}

/** The decoded text of one file. */
export class Source {
  #lineStarts: number[] | undefined;

  constructor(
    /** Relative to the site, with `/`, spelled as on disk. */
    readonly path: string,
    readonly text: string,
  ) {}

  span(start: number, end: number = start): Span {
    return { source: this, start, end };
  }

  positionAt(offset: number): Position {
    const starts = (this.#lineStarts ??= lineStarts(this.text));
    let low = 0;
    let high = starts.length - 1;
    while (low < high) {
      const middle = (low + high + 1) >> 1;
      if (starts[middle] <= offset) low = middle;
      else high = middle - 1;
    }
    return { line: low + 1, column: offset - starts[low] + 1 };
  }
}

export function textOf(span: Span): string {
  return span.source.text.slice(span.start, span.end);
}

export function lineStarts(text: string): number[] {
  const starts = [0];
  for (const match of text.matchAll(/\r\n?|\n/g)) starts.push(match.index + match[0].length);
  return starts;
}
