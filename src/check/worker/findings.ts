import { DiagnosticCategory, type Diagnostic } from "typescript/sync";
import type { Finding } from "../protocol.js";

export function isError(diagnostic: Diagnostic): boolean {
  return diagnostic.category === DiagnosticCategory.Error;
}

export function findingOf(diagnostic: Diagnostic): Finding {
  const { code, pos, end } = diagnostic;
  return { code, messages: messagesOf(diagnostic), start: Math.max(pos, 0), end: Math.max(end, 0) };
}

function messagesOf({ text, messageChain = [] }: Diagnostic): string[] {
  return [text, ...messageChain.flatMap(messagesOf)];
}
