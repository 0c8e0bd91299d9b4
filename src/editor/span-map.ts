import type { MappedCode, Origin } from "../emit/mapped-code.js";

/** The content mapper protocol's span: where it is in the generated text, where in the file, and what works there. */
export type Segment = [
  generatedStart: number,
  generatedLength: number,
  start: number,
  length: number,
  kind: number,
  features?: number,
];

const kinds = { verbatim: 0, atom: 1 };
const errorsOnly = 0;

/** Origins nest, and TypeScript wants spans side by side: each stretch goes to the innermost origin around it. */
export function spanMapOf({ text, origins }: MappedCode, file: string, content: string): Segment[] {
  const segments: Segment[] = [];
  const open: Origin[] = [];
  let done = 0;

  const advanceTo = (offset: number): void => {
    for (let origin = open.at(-1); origin && done < offset; origin = open.at(-1)) {
      const end = Math.min(origin.generatedEnd, offset);
      if (end > done) segments.push(segmentOf(origin, done, end));
      done = Math.max(done, end);
      if (origin.generatedEnd <= offset) open.pop();
    }
    done = offset;
  };

  const segmentOf = (origin: Origin, from: number, to: number): Segment => {
    // What came from an include or the code-behind has no place in this file.
    if (origin.file !== file) return [from, to - from, 0, 0, kinds.atom, errorsOnly];
    const twin = origin.start + from - origin.generatedStart;
    return origin.verbatim && content.startsWith(text.slice(from, to), twin)
      ? [from, to - from, twin, to - from, kinds.verbatim]
      : [from, to - from, origin.start, origin.end - origin.start, kinds.atom, errorsOnly];
  };

  for (const origin of origins) {
    advanceTo(origin.generatedStart);
    open.push(origin);
  }
  advanceTo(text.length);
  return segments;
}
