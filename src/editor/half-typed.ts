// Completion is wanted right after a dot, when the code does not parse and the compiler would leave it out.
// So it is compiled with a name after the dot, which is then taken out again: TypeScript copes without.
import type { MappedCode } from "../emit/mapped-code.js";

const filler = "__typing";
const danglingDot = /(?<=[\w)\]][?!]?\.)(?=\s*(?:%>|[,;)\]}]))/g;

/** Where a name is missing, at or just before one of the errors. */
export function gapNear(errors: readonly { start: number; length: number }[], content: string): number | undefined {
  if (errors.length === 0) return undefined;
  return [...content.matchAll(danglingDot)].find(({ index }) =>
    errors.some(({ start, length }) => index <= start + length && content.slice(index, start).trim() === ""),
  )?.index;
}

export function fillGap(content: string, gap: number): string {
  return content.slice(0, gap) + filler + content.slice(gap);
}

export function withoutFiller({ text, origins }: MappedCode, file: string, gap: number): MappedCode {
  const fillers = [...text.matchAll(new RegExp(filler, "g"))].map(({ index }) => index);
  const shifted = (offset: number, gaps: readonly number[]): number =>
    offset - filler.length * gaps.filter((each) => each < offset).length;
  return {
    text: text.replaceAll(filler, ""),
    origins: origins.map((origin) => ({
      ...origin,
      generatedStart: shifted(origin.generatedStart, fillers),
      generatedEnd: shifted(origin.generatedEnd, fillers),
      ...(origin.file === file && { start: shifted(origin.start, [gap]), end: shifted(origin.end, [gap]) }),
    })),
  };
}
