import type { Member } from "../../model/declarations.js";
import { declarationNode, hasModifier, SiteType } from "../../model/site-types.js";
import { giveUp, noCounterpart } from "../../untranslatable.js";
import { selfType, whyIncomplete } from "../../model/hierarchy.js";
import { overridden } from "../member-names.js";
import type { Unit } from "../unit.js";

const ofEveryObject = new Set(["ToString", "Equals", "GetHashCode"]);

/** `private static override ` and the like. */
export function modifiersOf(member: Member, unit: Unit): string {
  if (member.owner.kind === "interface") return "";
  const overrides = overridden(member).some(({ owner }) => owner.kind === "class");
  // An override that nothing calls would go unnoticed.
  if (hasModifier(member, "override") && !overrides && !ofEveryObject.has(member.name)) {
    const base = member.owner.shape.base?.declaration?.name ?? "Exception";
    giveUp(whyIncomplete(selfType(member.owner)) ?? noCounterpart(`overriding '${base}.${member.name}'`));
  }
  if (hasModifier(member, "extern")) giveUp(noCounterpart("an extern method"));
  const words = [
    accessOf(member, unit),
    member.static && "static",
    hasModifier(member, "abstract") && "abstract",
    overrides && "override",
  ];
  return words.map((word) => (word ? `${word} ` : "")).join("");
}

function accessOf(member: Member, { translation: { facts } }: Unit): string {
  const isExplicit = declarationNode(member)!.child("explicit_interface_specifier");
  if (isExplicit || hasModifier(member, "public", "internal") || facts.has("shared", member)) return "";
  // The generated class wires the events, and it is a subclass.
  if (hasModifier(member, "protected")) return "protected";
  if (member.owner instanceof SiteType && member.owner.isMarkup && !hasModifier(member, "private")) return "";
  return /^(Page|Application|Session)_/.test(member.name) ? "protected" : "private";
}
