import type { Member } from "../../model/declarations.js";
import { attributesOf, hasModifier, type Setting, SiteType } from "../../model/site-types.js";
import { giveUp, noCounterpart } from "../../untranslatable.js";
import { noteStored } from "../conversions.js";
import { memberName, overridden } from "../member-names.js";
import type { Scope } from "../scope.js";
import { spell } from "../spelling.js";
import { isIterator, iteratorBody } from "../statements/iterators.js";
import type { Unit } from "../unit.js";
import { traits } from "../value.js";
import { noteSent } from "./data-shape.js";
import { functionBody, hasUnknownCallers, parameterList, scopeOf } from "./functions.js";
import { modifiersOf } from "./modifiers.js";

export function method(member: Member, setting: Setting, unit: Unit): string {
  const node = member.node!;
  const hasBody = node.child("block") ?? node.child("arrow_expression_clause");
  if (!hasBody && hasModifier(member, "partial")) return "";
  if (hasModifier(member, "async")) giveUp(noCounterpart("a method that returns a Task"));

  const scope = scopeOf(member, setting, unit, whySynchronous(member));
  scope.noteType(member.type, node);
  const modifiers = modifiersOf(member, unit);
  const parameters = parameterList(member.parameters, scope, hasUnknownCallers(member, unit));
  if (attributesOf(node).has("WebMethod")) noteSent(member.type, scope.facts);
  const body = hasBody ? ` ${(isIterator(node) ? iteratorBody : functionBody)(node, scope)}` : ";";
  noteStored(member, { nullable: !hasBody }, scope);
  shareFacts(member, scope);

  const isAsync = scope.facts.has("async", member);
  const result = isAsync ? `Promise<${spell(member.type, unit)}>` : spell(member.type, unit);
  const generic =
    member.typeParameters.length > 0 ? `<${member.typeParameters.map(({ label }) => label).join(", ")}>` : "";
  return `${modifiers}${isAsync && hasBody ? "async " : ""}${memberName(member)}${generic}(${parameters}): ${result}${body}`;
}

/** The runtime and the library call these and use the result at once. */
function whySynchronous(member: Member): string | undefined {
  const isCalledAtOnce =
    /^(ToString|Equals|GetHashCode|CompareTo)$/.test(member.name) ||
    overridden(member).some((base) => base.owner.origin === "runtime" && !base.async && !base.maybeAsync);
  return isCalledAtOnce ? `'${member.name}'` : undefined;
}

/** A call of a virtual method may reach any override, so what holds for one holds for all. */
export function shareFacts(member: Member, { facts, around }: Scope): void {
  const bases = overridden(member).filter(({ owner }) => owner instanceof SiteType);
  if (around.routine.awaits || bases.some((base) => facts.has("async", base))) {
    for (const each of [member, ...bases]) facts.learn("async", each);
    facts.learn("waits", member.owner);
  }
  for (const base of bases) {
    for (const fact of traits) if (facts.has(fact, member)) facts.learn(fact, base);
    if (facts.has("guarded", base)) facts.learn("guarded", member);
  }
}
