// From a start tag to an element, and the frame that reads its inside.
import * as problems from "../../diagnostics/catalogue/controls.js";
import { twoColons } from "../../diagnostics/catalogue/markup.js";
import type { Problem } from "../../diagnostics/diagnostic.js";
import { findAttribute, nameSpanOf, type Attribute, type StartTag } from "../../markup/tokens.js";
import { bindAttribute } from "../attributes.js";
import { ClassInfo } from "../class-info.js";
import { distinctAttributes } from "../directives/attribute-set.js";
import { fieldFor } from "../fields.js";
import { htmlClassOf, needsNoEndTag, type HtmlClass } from "../html-tags.js";
import { runtimeHome, type Element } from "../model.js";
import { bindObjectSource } from "../object-source.js";
import { bindImplicitResources } from "../resources.js";
import { ContentFrame } from "./content-frame.js";
import type { Frame, Opened, Surroundings } from "./frame.js";
import { PropertiesFrame } from "./properties-frame.js";
import { UnknownFrame } from "./unknown-frame.js";

export type ElementClass = Pick<Element, "type" | "class" | "constructorArgument">;

export interface OpenedElement extends Opened {
  /** Absent when the tag could not be understood. */
  readonly element?: Element;
}

/** Opens a tag that makes a new object. `objection` may say why that class cannot stand here. */
export function openObject(
  tag: StartTag,
  around: Surroundings,
  objection: (type: ClassInfo) => Problem | undefined,
  html: HtmlClass | undefined = tag.name.includes(":") ? undefined : htmlClassOf(tag),
): OpenedElement {
  const { known, tags, report } = around.context;
  const refuse = (problem: Problem | undefined): OpenedElement => {
    if (problem && !tag.malformed) report(problem, nameSpanOf(tag));
    return { ...openUnknown(tag, around), needsNoEndTag: html && needsNoEndTag(html.name) };
  };
  if (tag.name.split(":").length > 2) return refuse(twoColons(tag.name));
  if (tag.name.toLowerCase() === "object" && tag.runsAtServer) {
    return refuse(problems.notSupported('<object runat="server">', "Declare a field in code."));
  }
  const found = html
    ? {
        type: ClassInfo.builtIn(known, html.name),
        class: { home: runtimeHome, name: html.name },
        constructorArgument: html.constructorArgument,
      }
    : tags.resolve(tag.name);
  if (!("type" in found)) return refuse(found.problem);
  const { abstract, needsArguments } = found.type.schema;
  const isGenerated = found.class.home.kind === "markup";
  const problem =
    !html && !isGenerated && (abstract || needsArguments) ? problems.cannotCreate(tag.name) : objection(found.type);
  return problem
    ? refuse(problem)
    : { needsNoEndTag: html && needsNoEndTag(html.name), ...openElement(tag, found, around) };
}

/** Its ID still counts, so that code which uses the control raises no further errors. */
export function openUnknown(tag: StartTag, around: Surroundings): Opened {
  const id = findAttribute(tag, "id");
  const name = id && declareID(id, tag, around);
  const field = name && around.fields && fieldFor(name, tag.name, around.context);
  if (field) around.fields.push(field);
  return { frame: new UnknownFrame(around) };
}

export function openElement(
  tag: StartTag,
  of: ElementClass,
  around: Surroundings,
): OpenedElement & { element: Element } {
  const { context } = around;
  const { type } = of;
  const element: Element = {
    type,
    class: of.class,
    constructorArgument: of.constructorArgument,
    tag: tag.name,
    span: nameSpanOf(tag),
    attributes: tag.attributes,
    scope: around.scope,
    settings: [],
    content: [],
  };
  context.elements.push(element);
  const attributes = distinctAttributes(tag.attributes, tag.malformed ? () => {} : context.report);
  const take = (name: string): Attribute | undefined => {
    const attribute = attributes.get(name);
    attributes.delete(name);
    return attribute;
  };

  take("runat");
  const isControl = type.isA("Control") || type.isOpen;
  const id = isControl ? take("id") : undefined;
  element.id = id && declareID(id, tag, around);
  element.field = element.id && around.fields && fieldFor(element.id, tag.name, context, type, of.class);
  if (element.field) around.fields!.push(element.field);
  if (tag.malformed) return { element, frame: new UnknownFrame(around) };

  if (isControl) element.skinID = take("skinid")?.value.text.trim();
  if (type.isA("HtmlInputControl")) take("type");
  for (const [name, attribute] of attributes) if (!name.startsWith("meta:")) bindAttribute(element, attribute, context);
  bindImplicitResources(element, tag.attributes, context);
  if (type.isA("ContentPlaceHolder")) checkPlaceholder(element, around);
  if (type.isA("ObjectDataSource")) bindObjectSource(element, attributes, context);
  collectTwoWayBindings(element, around);

  const itemType = attributes.get("itemtype")?.value.trim();
  const inside = type.property("ItemType") ? { ...around, itemType: itemType?.text ? itemType : undefined } : around;
  return { element, frame: frameFor(element, inside) };
}

function frameFor(element: Element, around: Surroundings): Frame {
  const { type } = element;
  if (type.isOpen) return new UnknownFrame(around);
  const children = type.isA("Control") ? (type.tag("children") ?? "controls") : "properties";
  return children === "properties"
    ? new PropertiesFrame(element, around)
    : new ContentFrame(element.content, around, element);
}

function declareID({ value, nameSpan }: Attribute, tag: StartTag, { ids, context }: Surroundings): Element["id"] {
  const id = value.trim();
  const report = tag.malformed ? () => {} : context.report;
  if (!/^[\p{L}_][\p{L}\p{Nd}\p{Mn}\p{Mc}_]*$/u.test(id.text))
    return void report(problems.badID(id.text), id.text ? id.span : nameSpan);
  const first = ids?.get(id.text.toLowerCase());
  if (first) {
    const { source, start } = first.span;
    const where = `line ${source.positionAt(start).line}${source === id.span.source ? "" : ` of ${source.path}`}`;
    return void report(problems.repeatedID(id.text, where), id.span);
  }
  ids?.set(id.text.toLowerCase(), id);
  return id;
}

function checkPlaceholder(element: Element, { context: { outline, report } }: Surroundings): void {
  if (outline.kind !== "master") report(problems.misplacedTag(element.tag, "in a master page"), element.span);
  else if (!findAttribute(element, "id")) report(problems.requiredAttribute(element.tag, "ID"), element.span);
}

function collectTwoWayBindings(element: Element, { template, context }: Surroundings): void {
  for (const setting of element.settings) {
    if (setting.kind !== "assignment" || setting.value.kind !== "twoWay" || setting.target.kind !== "property")
      continue;
    if (element.id)
      template?.twoWayBindings?.push({
        id: element.id.text,
        property: setting.target.path.join("."),
        field: setting.value.field,
      });
    else if (template?.twoWayBindings && !findAttribute(element, "id"))
      context.report(problems.misplacedBind(`<${element.tag}> has no ID`), setting.span);
  }
}
