import type { Diagnostic } from "../../src/diagnostics/diagnostic.js";

/** Each diagnostic as "code file «the text that it marks» message". */
export function marked(diagnostics: readonly Diagnostic[], files: Record<string, string | Uint8Array>): string[] {
  return diagnostics.map(({ code, file, line, column, endColumn, message }) => {
    const text = String(files[file])
      .split("\n")
      [line - 1].slice(column - 1, endColumn - 1);
    return `${code} ${file} «${text}» ${message}`;
  });
}

export function webConfig(systemWeb: string, more = ""): string {
  return `<?xml version="1.0"?>\n<configuration>\n${more}\n<system.web>\n${systemWeb}\n</system.web>\n</configuration>`;
}

export function resx(entries: Record<string, string>, more = ""): string {
  const data = Object.entries(entries).map(([key, value]) => `<data name="${key}"><value>${value}</value></data>\n`);
  return `<?xml version="1.0" encoding="utf-8"?>\n<root>\n${data.join("")}${more}</root>`;
}
