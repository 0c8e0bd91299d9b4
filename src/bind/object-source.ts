// The class and the methods that an ObjectDataSource names. Code may name others later, so mistakes are warnings.
import * as problems from "../diagnostics/catalogue/controls.js";
import { didYouMean } from "../diagnostics/suggest.js";
import type { Excerpt } from "../markup/excerpt.js";
import type { Attribute } from "../markup/tokens.js";
import type { Member, Method } from "../schema/model.js";
import { ClassInfo } from "./class-info.js";
import type { BindContext } from "./context.js";
import { classModules, sharedClasses } from "./facts.js";
import type { Element } from "./model.js";
import { lastSegment } from "./type-names.js";

const methodAttributes = ["SelectMethod", "SelectCountMethod", "InsertMethod", "UpdateMethod", "DeleteMethod"];

/** `attributes` is by lower-case name. */
export function bindObjectSource(
  element: Element,
  attributes: ReadonlyMap<string, Attribute>,
  context: BindContext,
): void {
  const written = (name: string): Excerpt | undefined => {
    const value = attributes.get(name.toLowerCase())?.value.trim();
    return value?.text && !value.text.startsWith("<%") ? value : undefined;
  };
  const typeName = written("TypeName");
  const type = typeName && !context.known.markupOnly ? classNamed(typeName, context) : undefined;
  if (!type) return;
  for (const property of methodAttributes) {
    const name = written(property);
    if (!name) continue;
    const method = type.find(name.text, isMethod)?.member;
    if (method) element.settings.push({ kind: "method", span: name.span, property, method, isElsewhere: true });
    else if (!type.isOpen) {
      const hint = didYouMean(
        name.text,
        type
          .members()
          .filter(isMethod)
          .map((each) => each.name),
      );
      context.report(problems.missingSourceMethod(type.name, name.text, hint), name.span);
    }
  }
}

function classNamed(typeName: Excerpt, { known, report }: BindContext): ClassInfo | undefined {
  const name = lastSegment(typeName.text);
  const classes = Object.keys(known.ask(classModules));
  if (!classes.some((each) => each.toLowerCase() === name.toLowerCase())) {
    report(problems.missingSourceClass(name, didYouMean(name, classes)), typeName.span);
  }
  const [found, other] = known.ask(sharedClasses, name.toLowerCase());
  return found?.class && !other ? ClassInfo.of(known, found.class, "whole") : undefined;
}

function isMethod(member: Member): member is Method {
  return member.kind === "method";
}
