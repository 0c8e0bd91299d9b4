import type { MappedCode, Origin, Role } from "../emit/mapped-code.js";

/** Where a stretch of generated code is in the user's files. */
export interface Trace {
  readonly file: string;
  readonly start: number;
  readonly end: number;
  /** The stretch has the user's own code at one end or both. */
  readonly verbatim: boolean;
  /** Absent for a mere part of the user's expression, whose errors have nothing to do with where its value goes. */
  readonly role?: Role;
}

export function traceBack(code: MappedCode, start: number, end: number): Trace | undefined {
  const around = (offset: number): Origin[] =>
    code.origins.filter((origin) => origin.generatedStart <= offset && offset < origin.generatedEnd);
  const head = around(start).at(-1);
  if (!head) return undefined;
  // The ends may have different origins: a free name in markup is written as `this.Name`.
  const last = around(end - 1).at(-1);
  const tail = last?.file === head.file && last.end >= head.start ? last : head;
  const purpose = around(start).findLast((origin) => origin.role);
  return {
    file: head.file,
    start: head.verbatim ? twinOf(start, head) : head.start,
    end: tail.verbatim ? twinOf(end, tail) : tail.end,
    verbatim: head.verbatim || tail.verbatim,
    role: purpose && !splitsExpression(code, purpose, start, end) ? purpose.role : undefined,
  };
}

function twinOf(offset: number, { generatedStart, start, end }: Origin): number {
  return Math.min(end, start + Math.max(0, offset - generatedStart));
}

/** Whether some of the user's code in `purpose` is inside the stretch, and some outside. */
function splitsExpression({ text, origins }: MappedCode, purpose: Origin, start: number, end: number): boolean {
  const hasUsersCode = (from: number, to: number): boolean =>
    origins.some(
      ({ verbatim, generatedStart, generatedEnd }) =>
        verbatim && /[^\s()]/.test(text.slice(Math.max(from, generatedStart), Math.min(to, generatedEnd))),
    );
  return (
    purpose.role?.kind !== "handler" &&
    hasUsersCode(start, end) &&
    (hasUsersCode(purpose.generatedStart, start) || hasUsersCode(end, purpose.generatedEnd))
  );
}
