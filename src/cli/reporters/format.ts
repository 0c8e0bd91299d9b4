import { isAbsolute, join, relative, sep } from "node:path";
import type { BuildResult } from "../../build/summary.js";
import { isError, type Diagnostic } from "../../diagnostics/diagnostic.js";

export interface ReportContext {
  readonly folder: string;
  readonly verb: string;
}

/** One value of `--format`. Each method gives the lines to print. */
export interface Format {
  reason(file: string, reason: string): string;
  diagnostics(diagnostics: readonly Diagnostic[], context: ReportContext): string[] | Promise<string[]>;
  /** What `check --markup-only` adds before the summary. Absent in a format that takes it as a plain table. */
  census?(result: BuildResult): string[];
  summary(result: BuildResult, context: ReportContext): string;
}

export function countsOf({ diagnostics }: BuildResult): { errors: number; warnings: number } {
  const errors = diagnostics.filter(isError).length;
  return { errors, warnings: diagnostics.length - errors };
}

export function reasonLine(file: string, reason: string): string {
  return printable(`${file}: ${reason}`);
}

/** The same shape for a pass and a failure, so that a script can wait for it. */
export function summaryLine(result: BuildResult, { verb }: ReportContext): string {
  const { errors, warnings } = countsOf(result);
  const files = `${result.compiled.length} ${verb}, ${result.unchanged} unchanged, ${result.removed.length} removed`;
  const time = result.ms < 1000 ? `${Math.round(result.ms)} ms` : `${(result.ms / 1000).toFixed(1)} s`;
  return `${files}; ${counted(errors, "error")}, ${counted(warnings, "warning")} (${time})`;
}

function counted(count: number, noun: string): string {
  return `${count} ${noun}${count === 1 ? "" : "s"}`;
}

/** A path that leads to the file from where the report is read, so that a click opens it. */
export function pathFrom(start: string, folder: string, file: string): string {
  const absolute = join(folder, file);
  const path = relative(start, absolute);
  return path.startsWith(`..${sep}`) || isAbsolute(path) ? absolute : path;
}

/** Messages quote users' text, which must not start a line of its own or steer a terminal. */
export function printable(text: string): string {
  return text.replace(/\s*[\r\n]\s*/g, " ").replace(/\p{Cc}/gu, (character) => (character === "\t" ? " " : "\uFFFD"));
}
