import * as problems from "../diagnostics/catalogue/controls.js";
import type { Excerpt } from "../markup/excerpt.js";
import { RUNTIME } from "../schema/model.js";
import { ClassInfo } from "./class-info.js";
import type { BindContext } from "./context.js";
import { frameworkClasses } from "./directives/base-class.js";
import { runtimeHome, type Field, type Importable } from "./model.js";
import { importableOf } from "./type-names.js";

/** How a control with this ID becomes a member of the page. `type` and its class are absent for an unknown control. */
export function fieldFor(
  id: Excerpt,
  tag: string,
  context: BindContext,
  type?: ClassInfo,
  of?: Importable,
): Field | undefined {
  const { ownClass, outline, known, report } = context;
  const field = { id, tag, class: of };
  const found = ownClass.exact(id.text);
  if (!found)
    return id.text === "constructor" ? void report(problems.idIsMember(id.text), id.span) : { kind: "new", ...field };

  const { member, owner } = found;
  const isOwn = owner.module === outline.base.codeFile || owner.module.startsWith(outline.source.path);
  const holds =
    member.kind === "property" && member.writable && !member.static && owner.module !== RUNTIME
      ? member.type
      : undefined;
  const declared = holds?.kind === "object" ? ClassInfo.of(known, holds.class) : undefined;
  const isForControl = declared?.isA("Control") || (isOwn && holds?.kind === "any");
  if (isForControl && (isOwn || member.access !== "private")) {
    if (!declared || !type || type.isOpen || type.isA(declared.schema.ref)) {
      return { ...field, kind: member.access === "private" ? "declaredPrivate" : "declared" };
    }
    report(problems.fieldDoesNotFit(id.text, declared.name, tag), id.span);
    return undefined;
  }
  if (member.static) return { kind: "new", ...field };
  if (!isOwn) {
    const hiddenIn =
      owner.module === RUNTIME
        ? { home: runtimeHome, name: frameworkClasses[outline.kind] }
        : importableOf(owner, known);
    return { ...field, kind: "hiding", hiddenIn: member.access === "private" ? undefined : hiddenIn };
  }
  report(problems.idIsMember(id.text), id.span);
  return undefined;
}
