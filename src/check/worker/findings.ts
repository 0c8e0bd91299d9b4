import { DiagnosticCategory, type Diagnostic } from "typescript/sync";
import { pathKey } from "../../site/paths.js";
import type { Finding } from "../protocol.js";

export function isError(diagnostic: Diagnostic): boolean {
  return diagnostic.category === DiagnosticCategory.Error;
}

export function findingOf(diagnostic: Diagnostic): Finding {
  const { code, pos, end } = diagnostic;
  return { code, messages: messagesOf(diagnostic), start: Math.max(pos, 0), end: Math.max(end, 0) };
}

/** By `pathKey`. Two errors that mark the same text are one mistake, and the first says it best. */
export function byFile(diagnostics: readonly Diagnostic[]): Map<string, Finding[]> {
  const files = new Map<string, Finding[]>();
  for (const diagnostic of diagnostics.filter(isError)) {
    const key = pathKey(diagnostic.fileName ?? "");
    const findings = files.get(key) ?? [];
    files.set(key, findings);
    const previous = findings.at(-1);
    if (previous?.start !== diagnostic.pos || previous.end !== diagnostic.end) findings.push(findingOf(diagnostic));
  }
  return files;
}

function messagesOf({ text, messageChain = [] }: Diagnostic): string[] {
  return [text, ...messageChain.flatMap(messagesOf)];
}
