import type { MappedCode, Origin, Role } from "../emit/mapped-code.js";

/** Where a stretch of generated code is in the user's files. */
export interface Trace {
  readonly file: string;
  readonly start: number;
  readonly end: number;
  /** The stretch lies in the user's own code. */
  readonly verbatim: boolean;
  /** The innermost purpose, and whether the stretch is the whole of what serves it. */
  readonly role?: Role;
}

export function traceBack({ origins }: MappedCode, start: number, end: number): Trace | undefined {
  const around = origins.filter((origin) => origin.generatedStart <= start && start < origin.generatedEnd);
  const role = around.findLast((origin) => origin.role)?.role;
  const first = around.at(-1);
  if (!first) return undefined;

  // A free name in markup is written as `this.Name`, so a stretch of the user's code may begin with generated text.
  const own = origins.filter((it) => it.verbatim && it.generatedStart < end && start < it.generatedEnd);
  const head = first.verbatim ? first : own.find((it) => isWithin(it, first));
  if (!head) return { file: first.file, start: first.start, end: first.end, verbatim: false, role };
  const tail = own.findLast((it) => it.file === head.file && it.start >= head.start) ?? head;
  return { file: head.file, start: twinOf(start, head), end: twinOf(end, tail), verbatim: true, role };
}

function isWithin(inner: Origin, outer: Origin): boolean {
  return outer.generatedStart <= inner.generatedStart && inner.generatedEnd <= outer.generatedEnd;
}

function twinOf(offset: number, { generatedStart, start, end }: Origin): number {
  return Math.min(end, start + Math.max(0, offset - generatedStart));
}
