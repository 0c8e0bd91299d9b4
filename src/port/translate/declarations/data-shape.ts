// .NET shows an object by its public properties, and JavaScript by its own fields, which are another set where a
// property has code or a field is private. So a class says what it is, where something will ask.
import type { Member } from "../../model/declarations.js";
import { ancestry, inherits, selfType } from "../../model/hierarchy.js";
import { attributesOf, declarationNode, hasModifier, SiteType } from "../../model/site-types.js";
import { isEnum, type Type } from "../../model/types.js";
import { numberTable } from "../enums.js";
import type { Facts } from "../facts.js";
import { memberName } from "../member-names.js";
import type { Unit } from "../unit.js";
import { becomesField } from "./properties.js";

/** Members that tell grids, JSON and view state what is in an instance. */
export function shapeMembers(type: SiteType, unit: Unit): string[] {
  if (inherits(selfType(type), "Control")) return [];
  return [generatedColumns(type, unit), toJson(type, unit), storable(type, unit)].filter(Boolean);
}

/** The types that a page method's result holds. */
export function noteSent({ declaration, args }: Type, facts: Facts): void {
  for (const argument of args) noteSent(argument, facts);
  if (declaration instanceof SiteType && declaration.kind === "class") facts.learn("sent", declaration);
}

/** Its own first and then those of its bases, as .NET lists them. */
function dataMembers(type: SiteType): Member[] {
  const all = ancestry(selfType(type))
    .flatMap(({ declaration }) =>
      declaration?.origin === "site" && declaration.kind === "class" ? declaration.shape.members : [],
    )
    .filter((each) => !each.static && each.node && (each.kind === "field" || each.kind === "property"));
  return all.filter((each, index) => all.findIndex(({ name }) => name === each.name) === index);
}

const has = (member: Member, attribute: string): boolean => attributesOf(declarationNode(member)!).has(attribute);

const isInLineage = (fact: "listed" | "sent", type: SiteType, facts: Facts): boolean =>
  ancestry(selfType(type)).some(({ declaration }) => declaration && facts.has(fact, declaration));

function generatedColumns(type: SiteType, { translation }: Unit): string {
  if (!translation.generatesColumns || !isInLineage("listed", type, translation.facts)) return "";
  const members = dataMembers(type);
  const isHidden = (each: Member): boolean => /\bfalse\b/.test(attributesOf(each.node!).get("Browsable")?.text ?? "");
  const columns = members.filter((each) => each.kind === "property" && hasModifier(each, "public") && !isHidden(each));
  const isPlain = !type.shape.base && members.every((each) => columns.includes(each) && becomesField(each));
  if (isPlain || columns.length === 0) return "";
  return `static readonly GeneratedColumns: string[] = ${JSON.stringify(columns.map(memberName))};`;
}

function toJson(type: SiteType, unit: Unit): string {
  const { facts } = unit.translation;
  if (!isInLineage("sent", type, facts)) return "";
  const members = dataMembers(type);
  const sent = members.filter((each) => hasModifier(each, "public") && !has(each, "ScriptIgnore"));
  for (const each of sent) noteSent(each.type, facts);
  if (!type.shape.base && members.every((each) => sent.includes(each) && becomesField(each) && !isEnum(each.type)))
    return "";
  const properties = sent.map((each) => {
    const value = `this.${memberName(each)}`;
    return `${each.name}: ${isEnum(each.type) ? `${numberTable(each.type, unit)}[${value}]` : value}`;
  });
  return `toJSON(): object { return { ${properties.join(", ")} }; }`;
}

function storable(type: SiteType, unit: Unit): string {
  const { facts, program } = unit.translation;
  if (!facts.has("stored", program) || !type.parts.some(({ node }) => attributesOf(node).has("Serializable")))
    return "";
  const isUnique = program.types.every((other) => other === type || other.fullName !== type.fullName);
  return `static { ${unit.provided("serializable")}(this, ${JSON.stringify(isUnique ? type.fullName : `${type.module} ${type.name}`)}); }`;
}
