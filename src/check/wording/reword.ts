import * as problems from "../../diagnostics/catalogue/types.js";
import type { Problem } from "../../diagnostics/diagnostic.js";
import type { Role } from "../../emit/mapped-code.js";
import { textOf, type Span } from "../../site/source.js";
import type { Finding } from "../protocol.js";
import { csharpHabitAt } from "./csharp-habits.js";
import { problemWithRole } from "./markup-errors.js";
import { missingNameAt, type Surroundings } from "./missing-names.js";

const unknownName = 2304;
const unknownValue = 18046;
const privateMember = 2341;

interface Whereabouts {
  readonly role?: Role;
  readonly isInMarkup: boolean;
  readonly around: Surroundings;
}

/** In our own wording where that says more than TypeScript's. */
export function reword(finding: Finding, at: Span, where: Whereabouts): Problem {
  const written = textOf(at);
  if (finding.fact === "replaces a framework method") {
    return problems.replacesFrameworkMethod(written, finding.messages[1] ?? "");
  }
  if (!where.isInMarkup)
    return missingNameAt(finding, at, where.around) ?? csharpHabitAt(finding, at) ?? asTypeScriptSays(finding);

  if (finding.code === privateMember) return problems.privateMember(written);
  const asWritten = withoutImpliedThis(finding, at);
  const lacksItemType =
    (asWritten.code === unknownName && /^(Bind)?Item$/.test(written)) ||
    (finding.code === unknownValue && written === "Container.DataItem");
  if (lacksItemType) return problems.untypedItem(written);
  return (
    (where.role && problemWithRole(finding, where.role, written)) ??
    missingNameAt(asWritten, at, where.around) ??
    csharpHabitAt(asWritten, at) ??
    asTypeScriptSays(asWritten)
  );
}

export function asTypeScriptSays({ code, messages }: Finding): Problem {
  return { severity: "error", code: `TS${code}`, message: messages.join(" ") };
}

/** A name that markup does not know is compiled as `this.Name`, but the author named no object. */
function withoutImpliedThis(finding: Finding, { source, start }: Span): Finding {
  const [, name, suggestion] =
    /^Property '(.+?)' does not exist on type '[^']*\.(?:aspx|ascx|master|asax)'\.(.*)/i.exec(finding.messages[0]) ??
    [];
  if (!name || /(?<!\.\.)\.\s*$/.test(source.text.slice(Math.max(0, start - 80), start))) return finding;
  return { ...finding, code: unknownName, messages: [`Cannot find name '${name}'.${suggestion}`] };
}
