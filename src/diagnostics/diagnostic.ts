import type { Span } from "../site/source.js";
import { compareText } from "../site/paths.js";

export type Severity = "error" | "warning";

/** What is wrong, before it has a place. The catalogue's entries make these. */
export interface Problem {
  readonly severity: Severity;
  readonly code: string;
  readonly message: string;
}

/** Positions count from 1, and the end is exclusive. */
export interface Place {
  readonly file: string;
  readonly line: number;
  readonly column: number;
  readonly endLine: number;
  readonly endColumn: number;
}

export interface Diagnostic extends Problem, Place {}

export type Report = (problem: Problem, at: Span) => void;

export function placeOf({ source, start, end }: Span): Place {
  const { line, column } = source.positionAt(start);
  const { line: endLine, column: endColumn } = source.positionAt(end);
  return { file: source.path, line, column, endLine, endColumn };
}

export function place({ severity, code, message }: Problem, at: Span | Place): Diagnostic {
  return { severity, code, ...("source" in at ? placeOf(at) : at), message };
}

/** For a problem with a file as a whole. */
export function placeOnFile({ severity, code, message }: Problem, file: string): Diagnostic {
  return { severity, code, file, line: 1, column: 1, endLine: 1, endColumn: 1, message };
}

/** Sorted by place, each once: a mistake in a shared file is found by each of its users. */
export function inReportOrder(diagnostics: Iterable<Diagnostic>): Diagnostic[] {
  const distinct = new Map<string, Diagnostic>();
  for (const d of diagnostics) distinct.set(`${d.file}:${d.line}:${d.column}:${d.code}:${d.message}`, d);
  return [...distinct.values()].sort(
    (a, b) =>
      compareText(a.file, b.file) ||
      a.line - b.line ||
      a.column - b.column ||
      compareText(a.code, b.code) ||
      compareText(a.message, b.message),
  );
}

export function isError(diagnostic: Problem): boolean {
  return diagnostic.severity === "error";
}

/** aspxc could not do its work at all, as opposed to finding errors in the site. The exit code is 2. */
export class CannotRun extends Error {}
