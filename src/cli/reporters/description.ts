import { readFileSync } from "node:fs";
import { join } from "node:path";
import { explanationOf } from "../../diagnostics/catalogue/index.js";
import { isError, type Diagnostic } from "../../diagnostics/diagnostic.js";
import { decode } from "../../site/decode.js";
import { codeFrame } from "./code-frame.js";
import type { Colors } from "./colors.js";
import { pathFrom, printable } from "./format.js";

/** Each diagnostic with the lines that it is about. A code's remedy is given the first time that the code appears. */
export function describeAll(diagnostics: readonly Diagnostic[], folder: string, colors: Colors): string[] {
  const explained = new Set<string>();
  let open: { file: string; lines: string[] } | undefined;

  return diagnostics.flatMap((diagnostic) => {
    const { file, line, column, severity, code, message } = diagnostic;
    if (open?.file !== file) open = { file, lines: linesOf(join(folder, file)) };
    const paint = isError(diagnostic) ? colors.red : colors.yellow;
    const place = printable(`${pathFrom(process.cwd(), folder, file)}:${line}:${column}`);
    const remedy = explained.has(code) ? undefined : explanationOf(code)?.remedy;
    explained.add(code);
    return [
      `${colors.cyan(place)} ${colors.bold(paint(`${severity} ${code}`))}: ${printable(message)}`,
      ...codeFrame(open.lines, diagnostic, { gutter: colors.dim, mark: paint }),
      ...(remedy ? [`  ${colors.dim("help:")} ${remedy}`] : []),
      "",
    ];
  });
}

/** None for a file that is missing or cannot be read, which may be what the diagnostic is about. */
function linesOf(file: string): string[] {
  try {
    return decode(readFileSync(file)).text.split(/\r\n?|\n/);
  } catch {
    return [];
  }
}
