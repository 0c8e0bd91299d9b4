// Attributes that name a method of the page, and methods that are wired by their names.
import * as problems from "../diagnostics/catalogue/controls.js";
import { didYouMean } from "../diagnostics/suggest.js";
import { Excerpt } from "../markup/excerpt.js";
import { findAttribute, type Attribute } from "../markup/tokens.js";
import { RUNTIME, type Member, type Method } from "../schema/model.js";
import type { Knowledge } from "../site/knowledge.js";
import type { Span } from "../site/source.js";
import type { FoundMember } from "./class-info.js";
import type { BindContext } from "./context.js";
import { sharedFields } from "./facts.js";
import { lastSegment } from "./type-names.js";
import type { Element, Handler } from "./model.js";
import type { Outline } from "./outline.js";

const dottedName = /^[\p{ID_Start}_$][\p{ID_Continue}$]*(\.[\p{ID_Start}_$][\p{ID_Continue}$]*)*$/u;

export function bindHandler(
  element: Element,
  event: FoundMember,
  { name, nameSpan, value }: Attribute,
  context: BindContext,
): void {
  const method = value.trim();
  if (!dottedName.test(method.text)) {
    const hint =
      event.member.name === "Click" && element.type.property("OnClientClick")
        ? " For script in the browser, use OnClientClick."
        : "";
    return context.report(problems.badHandlerName(name, method.text, hint), method.text ? method.span : nameSpan);
  }
  if (!method.text.includes(".") && !hasMember(name, method, context)) return;
  const lifeCycle = event.owner.module === RUNTIME && ["Control", "TemplateControl"].includes(event.owner.name);
  element.settings.push({ kind: "handler", span: method.span, event: event.member.name, lifeCycle, method });
}

/** For model binding: the runtime needs the method's parameters, whose types do not outlive compilation. */
export function bindMethodName(element: Element, property: string, value: Excerpt, context: BindContext): void {
  const name = value.trim();
  if (!name.text || context.known.markupOnly) return;
  const method = context.ownClass.find(name.text, isMethod)?.member;
  const itemType = /^(Insert|Update)Method$/.test(property) ? findAttribute(element, "itemtype") : undefined;
  const itemFields = itemType && context.known.ask(sharedFields, lastSegment(itemType.value.text));
  if (method) element.settings.push({ kind: "method", span: name.span, property, method, itemFields });
  // With this event, the page names another object to call the method on.
  else if (!findAttribute(element, "oncallingdatamethods")) hasMember(property, name, context);
}

function hasMember(attribute: string, { text, span }: Excerpt, { ownClass, known, report }: BindContext): boolean {
  if (known.markupOnly || ownClass.isOpen || ownClass.exact(text)) return true;
  const methods = ownClass
    .members()
    .filter(isMethod)
    .map(({ name }) => name);
  report(problems.missingMethod(attribute, text, didYouMean(text, methods)), span);
  return false;
}

function isMethod(member: Member): member is Method {
  return member.kind === "method";
}

const controlEvents = {
  Init: "Init",
  Load: "Load",
  DataBind: "DataBinding",
  PreRender: "PreRender",
  Unload: "Unload",
  Error: "Error",
};
const pageEvents = ["PreInit", "InitComplete", "PreLoad", "LoadComplete", "PreRenderComplete", "SaveStateComplete"];

/** The event that each `Page_…` method handles under AutoEventWireup. */
export function automaticEvents(isPage: boolean): [method: string, event: string][] {
  const own = isPage
    ? [["PreRenderCompleteAsync", "PreRenderComplete"], ...pageEvents.map((event) => [event, event])]
    : [];
  return [...Object.entries(controlEvents), ...own].map(([name, event]) => [`Page_${name}`, event]);
}

export function automaticHandlers({ ownClass, outline, known }: BindContext): Handler[] {
  return automaticEvents(outline.kind === "page").flatMap(([name, event]): Handler[] => {
    const found = ownClass.find(name, (member) => member.kind === "method" && !member.static);
    if (!found) return [];
    const { member, owner } = found;
    const span = declarationOf(member.name, owner.module, outline, known) ?? outline.source.span(0);
    return [
      {
        kind: "handler",
        span,
        event,
        lifeCycle: true,
        method: Excerpt.standingFor(member.name, span),
        isPrivate: member.access === "private",
      },
    ];
  });
}

/** A handler of the wrong shape is best reported where it stands. A base class is not read for this: pages do not depend on its text. */
export function declarationOf(name: string, module: string, outline: Outline, known: Knowledge): Span | undefined {
  const codeFile = module === outline.base.codeFile ? known.site.read(module) : undefined;
  const places = codeFile
    ? [Excerpt.of(codeFile.span(0, codeFile.text.length))]
    : outline.scripts.map(({ code }) => code);
  const declaration = new RegExp(String.raw`(?<![.\w])${name.replaceAll("$", "\\$")}\s*[(=]`);
  for (const place of places) {
    const at = place.text.search(declaration);
    if (at >= 0) return place.spanOf(at, at + name.length);
  }
  return outline.base.inherits?.span;
}
