// An attribute is a property, else an event, else an expando.
import * as problems from "../diagnostics/catalogue/controls.js";
import { twoColons } from "../diagnostics/catalogue/markup.js";
import { didYouMean, nearest } from "../diagnostics/suggest.js";
import type { Excerpt } from "../markup/excerpt.js";
import type { Attribute } from "../markup/tokens.js";
import { RUNTIME, type Property } from "../schema/model.js";
import type { Knowledge } from "../site/knowledge.js";
import { ClassInfo } from "./class-info.js";
import type { BindContext } from "./context.js";
import { bindBinding } from "./data-binding.js";
import { lackingProperty } from "./dotnet-properties.js";
import { bindExpression } from "./expressions.js";
import { bindHandler, bindMethodName } from "./handlers.js";
import type { Element, Target, Value } from "./model.js";
import { checkDeviceFilter } from "./site-settings.js";
import { readConstant } from "./values.js";

export interface FoundTarget {
  readonly property: Property;
  readonly target: Target & { kind: "property" };
}

/** Follows `HeaderStyle-Font-Size` down to its property. */
export function findTarget(type: ClassInfo, name: string, known: Knowledge): FoundTarget | undefined {
  const path: string[] = [];
  let owner: ClassInfo | undefined = type;
  let found: FoundTarget | undefined;
  for (const segment of name.split("-")) {
    const next: ReturnType<ClassInfo["property"]> = owner?.property(segment);
    if (!next) return undefined;
    const property: Property = next.member;
    path.push(property.name);
    found = {
      property,
      target: {
        kind: "property",
        path,
        type: property.type,
        builtIn: found?.target.builtIn ?? next.owner.module === RUNTIME,
      },
    };
    // What is inside a property that ASP.NET has and aspxc lacks is lacking too.
    if (property.tags?.unsupported !== undefined) break;
    owner = property.type.kind === "object" ? ClassInfo.of(known, property.type.class) : undefined;
  }
  return found;
}

export function bindAttribute(element: Element, written: Attribute, context: BindContext): void {
  const { report } = context;
  const [filter, name] = splitFilter(written, context);
  if (name === undefined) return;
  if (filter !== undefined) checkDeviceFilter(filter, written.nameSpan, context);
  const attribute = { ...written, name };
  const { type, tag } = element;
  const lacking = lackingProperty(type, tag, name);
  if (lacking) return report(lacking, written.nameSpan);
  const found = findTarget(type, name, context.known);
  const unsupported = found?.property.tags?.unsupported;
  if (unsupported !== undefined)
    return report(problems.unsupportedProperty(tag, found!.property.name, unsupported), written.nameSpan);
  if (found?.property.writable && found.property.tags?.codeOnly === undefined)
    return assign(element, attribute, found.target, filter, context, found.property);

  const event = !found && /^on/i.test(name) ? type.event(name.slice(2)) : undefined;
  const missingEvent =
    !found && !event && /^on/i.test(name) ? type.property(name.slice(2))?.member.tags?.unsupported : undefined;
  if (missingEvent !== undefined)
    return report(problems.unsupportedProperty(tag, name, missingEvent), written.nameSpan);
  if (event) return bindHandler(element, event, attribute, context);
  if (found?.property.writable) return report(problems.readOnlyProperty(tag, found.property.name), written.nameSpan);
  if (type.isOpen && !found) return unchecked(element, attribute, context);
  if (type.has("expandos")) return assign(element, attribute, { kind: "expando", name }, filter, context);
  report(
    found
      ? problems.readOnlyProperty(tag, found.property.name)
      : problems.unknownProperty(tag, name, suggestAttribute(type, name, context.known)),
    written.nameSpan,
  );
}

function assign(
  element: Element,
  attribute: Attribute,
  target: Target,
  filter: string | undefined,
  context: BindContext,
  property?: Property,
): void {
  const value = valueOf(element, attribute, target, context, property);
  if (!value) return;
  const { source, start } = attribute.nameSpan;
  element.settings.push({
    kind: "assignment",
    span: source.span(start, attribute.value.span.end),
    target,
    value,
    filter,
  });
  if (property?.type.kind === "methodName" && value.kind === "constant")
    bindMethodName(element, property.name, attribute.value, context);
}

function valueOf(
  element: Element,
  attribute: Attribute,
  target: Target,
  context: BindContext,
  property?: Property,
): Value | undefined {
  const { text } = attribute.value;
  const block = /^(\s*<%\s*(#:?|\$))(?:(?!%>)[^])*%>\s*$/.exec(text);
  if (block) {
    const code: Excerpt = attribute.value
      .slice(block[1].length, text.lastIndexOf("%>"))
      .replace(/%\\>/g, () => "%>")
      .trim();
    return block[2] === "$"
      ? bindExpression(code, context)
      : bindBinding(element, target, code, block[2] === "#:", context);
  }
  if (!property) return { kind: "constant", constant: text };
  if (isMinimizable(element, property) && !/^\s*false\s*$/i.test(text)) return { kind: "constant", constant: true };
  const constant = readConstant(attribute, property.type, context.report, property.tags?.flags !== undefined);
  return constant === undefined ? undefined : { kind: "constant", constant };
}

/** HTML's `checked="checked"`. */
function isMinimizable({ type }: Element, { name, type: { kind } }: Property): boolean {
  return (
    kind === "boolean" &&
    /^(Checked|Disabled|Selected|Multiple|NoWrap)$/.test(name) &&
    (type.isA("HtmlControl") || type.isA("ListItem"))
  );
}

/** Part of the class cannot be read, so nothing can be said about the attribute. */
function unchecked(element: Element, { nameSpan }: Attribute, { known, outline, report }: BindContext): void {
  const home = element.class?.home;
  const owner =
    home?.kind === "markup" ? home.path : (element.class?.name ?? outline.base.inherits?.text ?? element.tag);
  if (known.markupOnly) report(problems.notChecked(`The own properties and events of ${owner}`), nameSpan);
  // Otherwise the class has an error of its own, or extends something that only running it would reveal.
  else if (element.type.schema.ref.module !== "") report(problems.unreadableClass(element.type.name), nameSpan);
}

function splitFilter(
  { name, nameSpan }: Attribute,
  { settings, report }: BindContext,
): [filter?: string, name?: string] {
  const [prefix, rest, more] = name.split(":");
  if (more !== undefined) report(twoColons(name), nameSpan);
  if (more !== undefined) return [];
  const isPlain =
    rest === undefined ||
    ["xmlns", "xml", ...settings.ignoreDeviceFilters].some((each) => each.toLowerCase() === prefix.toLowerCase());
  return isPlain ? [undefined, name] : [prefix, rest];
}

function suggestAttribute(type: ClassInfo, name: string, known: Knowledge): string {
  const hyphen = name.lastIndexOf("-");
  if (hyphen < 0) return didYouMean(name, type.attributeNames());
  const owner = findTarget(type, name.slice(0, hyphen), known)?.property.type;
  const meant =
    owner?.kind === "object" &&
    nearest(name.slice(hyphen + 1), ClassInfo.of(known, owner.class)?.attributeNames() ?? []);
  return meant ? didYouMean(name, [name.slice(0, hyphen + 1) + meant]) : "";
}
