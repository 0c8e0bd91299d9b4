import * as problems from "../../diagnostics/catalogue/types.js";
import type { Problem } from "../../diagnostics/diagnostic.js";
import type { Role } from "../../emit/mapped-code.js";
import { textOf, type Span } from "../../site/source.js";
import type { Finding } from "../protocol.js";
import { csharpHabitAt } from "./csharp-habits.js";
import { problemWithRole } from "./markup-errors.js";

/** Our own wording, where it says more than TypeScript's. */
export function reword(finding: Finding, at: Span, role?: Role): Problem | undefined {
  if (finding.fact === "replaces a framework method") {
    return problems.replacesFrameworkMethod(textOf(at), finding.messages[1] ?? "");
  }
  return (role && problemWithRole(finding, role, textOf(at))) ?? csharpHabitAt(finding, at);
}
