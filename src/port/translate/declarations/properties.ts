import type { Member } from "../../model/declarations.js";
import { declarationNode, hasModifier, type Setting } from "../../model/site-types.js";
import { isProvided, types, whyUnknown } from "../../model/types.js";
import type { Node } from "../../syntax/node.js";
import { giveUp, noCounterpart } from "../../untranslatable.js";
import { quoted } from "../comments.js";
import { noteStored } from "../conversions.js";
import { expressionAs } from "../expressions/index.js";
import { memberName, overridden } from "../member-names.js";
import { known, type Scope } from "../scope.js";
import { spell, zeroOf } from "../spelling.js";
import type { Unit } from "../unit.js";
import type { Value } from "../value.js";
import { functionBody, parameterList, scopeOf } from "./functions.js";
import { shareFacts } from "./methods.js";
import { modifiersOf } from "./modifiers.js";

export function field(member: Member, setting: Setting, unit: Unit): string {
  const isFixed = hasModifier(member, "const") || (hasModifier(member, "readonly") && !hasSeveralConstructors(member));
  const heading = `${modifiersOf(member, unit)}${isFixed ? "readonly " : ""}${memberName(member)}`;
  return stored(member, heading, member.node!.children[1], scopeOf(member, setting, unit, "an initial value"));
}

/** A constant has its value before any field is set, wherever it is written. */
export function isConstantReadEarly(member: Member): boolean {
  if (!hasModifier(member, "const") || member.owner.kind !== "class") return false;
  const { owner, name, node } = member;
  const earlier = owner.shape.members.filter(
    (each) => each.static && each.kind === "field" && each.node!.start < node!.start,
  );
  return earlier.some((each) => each.node!.find(({ type, text }) => type === "identifier" && text === name).length > 0);
}

function isAutomatic({ node }: Member): boolean {
  const accessors = node!.optional("accessors")?.all("accessor_declaration") ?? [];
  return accessors.length > 0 && accessors.every((accessor) => !accessor.optional("body"));
}

export function becomesField(member: Member): boolean {
  return member.kind === "field" || (isAutomatic(member) && !hasModifier(member, "virtual", "override", "abstract"));
}

/** Their bodies become methods, which may not set what is read-only. */
function hasSeveralConstructors({ owner }: Member): boolean {
  return owner.own("new").length > 1;
}

/** A field with its first value. If that cannot be translated it is still declared, for the code that uses it. */
function stored(member: Member, heading: string, initial: Node | undefined, scope: Scope): string {
  const { unit } = scope;
  const node = declarationNode(member)!;
  scope.noteType(member.type, node);
  const annotation = whyUnknown(member.type) ? "" : `: ${spell(member.type, unit)}`;
  const translate = (): string => {
    const first = (): Value | undefined => initial && expressionAs(initial, member.type, scope);
    const value = member.static ? unit.asItLoads(first) : first();
    noteStored(member, value ?? { nullable: true }, scope);
    if (scope.hoisted.length > 0) giveUp(noCounterpart("a variable declared in an initial value"));
    return `${heading}${annotation} = ${value?.code ?? zeroOf(known(member.type), unit)};`;
  };
  return unit.attempt(member.node!, translate, (marker) => {
    noteStored(member, { nullable: true }, scope);
    return `${quoted(node)}\n${heading}${annotation} = ${marker};`;
  });
}

export function event(member: Member, unit: Unit): string {
  if (member.node!.children[1]) giveUp(noCounterpart("an event with an initial value"));
  const generic = isProvided(known(member.type), "EventArgs") ? "" : `<${spell(member.type, unit)}>`;
  const heading = `${modifiersOf(member, unit)}readonly ${memberName(member)}`;
  if (member.owner.kind === "interface") return `${heading}: ${unit.provided("EventHandler", false)}${generic};`;
  return `${heading} = new ${unit.provided("EventHandler")}${generic}();`;
}

export function property(member: Member, setting: Setting, unit: Unit): string {
  const node = member.node!;
  const scope = (): Scope => scopeOf(member, setting, unit, "a property");
  const accessors = node.optional("accessors")?.all("accessor_declaration") ?? [];
  const setter = accessors.find((accessor) => !accessor.has("get"));
  const [modifiers, name] = [modifiersOf(member, unit), memberName(member)];
  const type = (): string => spell(member.type, unit);

  if (member.owner.kind === "interface" || hasModifier(member, "abstract")) {
    noteStored(member, { nullable: true }, scope());
    if (member.owner.kind === "interface") return `${setter ? "" : "readonly "}${name}: ${type()};`;
    return `${modifiers}get ${name}(): ${type()};${setter ? `\n${modifiers}set ${name}(value: ${type()});` : ""}`;
  }
  if (becomesField(member)) {
    const isFixed = !setter && !hasSeveralConstructors(member);
    return stored(member, `${modifiers}${isFixed ? "readonly " : ""}${name}`, node.optional("value"), scope());
  }
  // A field would hide the accessors of the classes above and below it.
  if (isAutomatic(member)) {
    // Not #private, which neither view state nor a session in Redis could keep.
    const backing = `${name}Of${member.owner.name}`;
    return [
      stored(member, `private ${backing}`, node.optional("value"), scope()),
      `${modifiers}get ${name}(): ${type()} { return this.${backing}; }`,
      `${modifiers}set ${name}(value: ${type()}) { this.${backing} = value; }`,
    ].join("\n");
  }
  const written = (accessors.length > 0 ? accessors : [node]).map((accessor) =>
    accessor === setter
      ? `${modifiers}set ${name}(value: ${type()}) ${setterBody(accessor, member, scope())}`
      : `${modifiers}get ${name}(): ${type()} ${functionBody(accessor, scope())}`,
  );
  shareFacts(member, scope());
  if (hasModifier(member, "override") && accessors.length < 2) refuseHalfOverride(member, setter);
  return written.join("\n");
}

/** C# may override one accessor and keep the other. In JavaScript the other would be lost. */
function refuseHalfOverride(member: Member, setter: Node | undefined): void {
  const hadSetter = (base: Member): boolean => (base.node ? /\bset\b/.test(base.node.text) : !base.readonly);
  if (setter || overridden(member).some(hadSetter)) giveUp(noCounterpart("overriding one accessor of two"));
}

function setterBody(accessor: Node, member: Member, outer: Scope): string {
  const scope = outer.nested({ routine: { returns: types.void, synchronous: "a property", returned: [] } });
  scope.declare("value", { type: member.type, nullable: true });
  return functionBody(accessor, scope);
}

/** An indexer is `Get` and `Set`, as in the runtime. */
export function indexer(member: Member, setting: Setting, unit: Unit): string {
  const { owner, node } = member;
  const accessors = node!.optional("accessors")?.all("accessor_declaration") ?? [node!];
  const clashes = owner.own("this").length > 1 || owner.own("Get").length + owner.own("Set").length > 0;
  if (clashes || hasModifier(member, "abstract") || owner.kind === "interface")
    giveUp(noCounterpart("an indexer of this kind"));
  const [modifiers, type] = [modifiersOf(member, unit), spell(member.type, unit)];
  const written = accessors.map((accessor) => {
    const scope = scopeOf(member, setting, unit, "an indexer");
    const keys = parameterList(member.parameters, scope, true);
    return accessor.has("set")
      ? `${modifiers}Set(${keys}, value: ${type}): void ${setterBody(accessor, member, scope)}`
      : `${modifiers}Get(${keys}): ${type} ${functionBody(accessor, scope)}`;
  });
  return written.join("\n\n");
}
