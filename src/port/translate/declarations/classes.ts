import type { Member } from "../../model/declarations.js";
import { declarationNode, type Part, type SiteType, typeKinds } from "../../model/site-types.js";
import { isProvided, type Type } from "../../model/types.js";
import type { Node } from "../../syntax/node.js";
import { giveUp, noCounterpart } from "../../untranslatable.js";
import { quoted, withComments } from "../comments.js";
import { constructName, unreadable } from "../expressions/index.js";
import { nameOf, spell } from "../spelling.js";
import type { Unit } from "../unit.js";
import { attributeLines, membersForAttributes } from "./attributes.js";
import { constructor } from "./constructors.js";
import { shapeMembers } from "./data-shape.js";
import { method } from "./methods.js";
import { event, field, indexer, isConstantReadEarly, property } from "./properties.js";

const inClass = (marker: string): string => `static { ${marker}; }`;

/** A class or an interface, with all its parts. */
export function classDeclaration(type: SiteType, unit: Unit): string {
  const { base, interfaces } = type.shape;
  const [first] = type.parts;
  const bases = type.parts.map(({ node }) => node.child("base_list")).find(Boolean);
  const unknown = [...(base ? [base] : []), ...interfaces]
    .filter(({ name }) => name !== "IComparer")
    .filter(({ name }) => name !== "declared" && name !== "Exception");
  const markers = unknown.map(
    (parent) =>
      `${quoted(bases!)}\n${unit.mark(bases!, parent.label ?? noCounterpart(`implementing '${parent.name}'`))};\n`,
  );
  const listed = interfaces.filter(({ name }) => name === "declared").map((each) => spell(each, unit));
  const generic = type.typeParameters.length > 0 ? `<${type.typeParameters.map(({ label }) => label).join(", ")}>` : "";
  const name = type.exportName + generic;
  if (base && !unknown.includes(base)) {
    // The class is still written, for whoever parts the two modules.
    const check = (): string => {
      unit.asItLoads(() => nameOf(base, unit));
      return "";
    };
    markers.push(unit.attempt(bases!, check, (marker) => `${marker};\n`));
  }
  const before =
    markers.join("") + type.parts.map(({ node }) => attributeLines(node, unit, (marker) => `${marker};`)).join("");

  if (type.kind === "interface") {
    // An interface cannot hold a marker, so it is all or nothing.
    const lines = members(type, first, unit, (_, cause) => giveUp(cause));
    return `${before}export interface ${name}${listed.length > 0 ? ` extends ${listed.join(", ")}` : ""} {${lines}}`;
  }
  const isAbstract = type.parts.some(({ node }) => node.has("abstract"));
  const heritage = [
    base && !unknown.includes(base) ? ` extends ${baseName(base, unit)}` : "",
    listed.length > 0 ? ` implements ${listed.join(", ")}` : "",
  ];
  return `${before}export ${isAbstract ? "abstract " : ""}class ${name}${heritage.join("")} {${classBody(type, unit)}}`;
}

function baseName(base: Type, unit: Unit): string {
  return (
    nameOf(base, unit) + (base.args.length > 0 ? `<${base.args.map((each) => spell(each, unit)).join(", ")}>` : "")
  );
}

function classBody(type: SiteType, unit: Unit): string {
  const isContainer = type.shape.interfaces.some((each) => isProvided(each, "INamingContainer"));
  const added = [
    ...(isContainer ? ["override readonly IsNamingContainer = true;"] : []),
    ...membersForAttributes(type.parts.map(({ node }) => node)),
  ];
  const written = type.parts.map((part) => members(type, part, unit));
  // A static constructor runs after all initial values, wherever it is written.
  const last = type.own("static").map((each) =>
    unit.attempt(
      each.node!,
      () =>
        memberCode(
          each,
          type.parts.find(({ node }) => node.contains(each.node!))!,
          unit,
        ),
      (marker) => `${quoted(each.node!)}\n${inClass(marker)}`,
    ),
  );
  return `\n${[added.join("\n"), ...written, ...last, shapeMembers(type, unit).join("\n\n")].filter((code) => code.trim() !== "").join("\n")}\n`;
}

/** The members that one part declares, in their order. */
export function members(
  type: SiteType,
  part: Part,
  unit: Unit,
  asMarker: (marker: string, cause: string) => string = inClass,
): string {
  const body = part.node.optional("body");
  if (!body) return "";
  const byNode = new Map<Node | undefined, Member[]>();
  for (const each of type.shape.members)
    byNode.set(declarationNode(each), [...(byNode.get(declarationNode(each)) ?? []), each]);
  const early = type.shape.members.filter((each) => isConstantReadEarly(each) && body.contains(each.node!)).reverse();
  const translate = (node: Node): string => {
    const declared = byNode.get(node);
    if (!declared) return undeclared(node);
    const codes = declared
      .filter((each) => each.name !== "static" && !early.includes(each))
      .map((each) => memberCode(each, part, unit));
    return (
      attributeLines(node, unit, (marker) => asMarker(marker, noCounterpart("an attribute here"))) + codes.join("\n")
    );
  };
  const elsewhere = (node: Node): boolean => typeKinds[node.type] !== undefined || isStaticConstructor(node);
  const first = early.map((each) => `\n${memberCode(each, part, unit)}`).join("");
  return (
    first +
    withComments(body.children, body, unit, (node) =>
      elsewhere(node)
        ? undefined
        : unit.attempt(
            node,
            () => translate(node),
            (marker, cause) => `${quoted(node)}\n${asMarker(marker, cause)}`,
          ),
    )
  );
}

function isStaticConstructor(node: Node): boolean {
  return node.type === "constructor_declaration" && node.has("static");
}

/** The fields of controls are the compiler's to declare. */
function undeclared(node: Node): string {
  if (node.damaged || node.children.some((child) => child.damaged)) giveUp(unreadable);
  if (node.type === "event_declaration") giveUp(noCounterpart("an event with add and remove"));
  return node.type === "field_declaration" ? "" : giveUp(noCounterpart(constructName(node)));
}

function memberCode(member: Member, { setting }: Part, unit: Unit): string {
  if (member.kind === "event") return event(member, unit);
  return { field, property, method, constructor, indexer }[member.kind](member, setting, unit);
}
