import type { Member } from "../model/declarations.js";
import { ancestry, type Found, lookUp, selfType } from "../model/hierarchy.js";
import { hasModifier } from "../model/site-types.js";
import { sameType, substitute } from "../model/types.js";

const names = new WeakMap<Member, string>();

/** The members of base classes and interfaces that a member of the site overrides or implements. */
export function overridden(member: Member): Member[] {
  if (member.static || member.kind === "constructor") return [];
  const overrides = hasModifier(member, "override");
  return inherited(member)
    .filter((found) => (overrides || found.member.owner.kind === "interface") && matches(member, found))
    .map((found) => found.member);
}

function inherited(member: Member): Found[] {
  return lookUp(selfType(member.owner), member.name).filter(
    ({ member: { owner } }) => owner !== member.owner && owner.origin !== "library",
  );
}

function matches(own: Member, { member, bindings }: Found): boolean {
  if ((own.kind === "method") !== (member.kind === "method")) return false;
  // The runtime's parameters are not always of .NET's types, and may be optional where .NET has overloads.
  if (member.owner.origin === "runtime") {
    const needed = member.parameters.filter((parameter) => !parameter.optional).length;
    return own.parameters.length >= needed && own.parameters.length <= member.parameters.length;
  }
  return (
    own.parameters.length === member.parameters.length &&
    own.parameters.every(({ type }, index) => sameType(type, substitute(member.parameters[index].type, bindings)))
  );
}

/**
 * A member's name in TypeScript, which has neither overloading nor hiding: the second `Save` is `Save2`.
 * Hiding a property of the runtime needs no new name, since the runtime does not depend on it.
 */
export function memberName(member: Member): string {
  if (member.owner.origin !== "site" || !member.node) return member.name;
  let name = names.get(member);
  if (name === undefined) names.set(member, (name = chooseName(member)));
  return name;
}

function chooseName(member: Member): string {
  const [base] = overridden(member);
  if (base) return memberName(base);
  const own = member.owner.own(member.name);
  const earlier = own.filter(
    (other, index) => index < own.indexOf(member) || (other !== member && overridden(other)[0]),
  );
  const hidden = inherited(member)
    .map((found) => found.member)
    .filter((other) => other.owner.origin === "site" || (other.kind === "method" && member.kind === "method"));
  const taken = new Set([...earlier, ...hidden].map(memberName));
  const isFree = (name: string): boolean =>
    !taken.has(name) &&
    name !== "constructor" &&
    name !== "prototype" &&
    (name === member.name || ancestry(selfType(member.owner)).every((type) => !type.declaration?.own(name)[0]));
  let name = member.name;
  for (let count = 2; !isFree(name); count++) name = `${member.name}${count}`;
  return name;
}
