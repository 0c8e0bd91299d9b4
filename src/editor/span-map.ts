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

/** The protocol's way to hide the errors in a stretch of generated text. */
export type Directive = [start: number, length: number, generatedStart: number, generatedEnd: number, ignore: 0];

/** TypeScript objects when a field takes the place of an accessor, as `Master` does, though it changes only the type. */
export function quietFields({ text }: MappedCode): Directive[] {
  const fields = /^(?:declare module|export interface) [^]*?^\}/m.exec(text);
  return fields ? [[0, 0, fields.index, fields.index + fields[0].length, 0]] : [];
}
