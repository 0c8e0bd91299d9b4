import { type Found, lookUp, selfType, whyIncomplete } from "../../model/hierarchy.js";
import { dotted } from "../../model/program.js";
import type { SiteType } from "../../model/site-types.js";
import { canBeNull, type Type, types } from "../../model/types.js";
import type { Node } from "../../syntax/node.js";
import { giveUp, noCounterpart } from "../../untranslatable.js";
import { isTestedForNull } from "../null-checks.js";
import type { Scope, Variable } from "../scope.js";
import type { Value } from "../value.js";
import { expression } from "./index.js";
import { readMember } from "./members.js";

/** What stands before a dot: a value, or a type whose static member is meant. */
export interface Receiver {
  readonly type: Type;
  readonly value?: Value;
  /** It is not written: the member is one of the class that the code is in. */
  readonly implied?: boolean;
}

const nameTypes = new Set(["identifier", "generic_name", "predefined_type", "alias_qualified_name"]);

export function self(node: Node, scope: Scope): Value {
  const type = selfType(scope.owner);
  if (node.type === "this") return { code: "this", type };
  return { code: "super", type: scope.owner.shape.base ?? types.object };
}

/** `a` or `a.b`, where it is not called. */
export function nameAsValue(node: Node, scope: Scope): Value {
  const variable = node.type === "identifier" ? scope.variable(node.name) : undefined;
  if (variable) return variableValue(variable, scope);
  if (/^(global::)?Resources\.\w+\.\w+$/.test(node.text) && !scope.program.hasNamespace("Resources")) {
    return { code: node.text.replace(/^.*?Resources/, scope.unit.provided("Resources")), type: types.string };
  }
  return readMember(receiverOf(node, scope), node, scope);
}

export function variableValue({ name, type, node, byReference, nullable }: Variable, scope: Scope): Value {
  return {
    code: byReference ? `${name}.value` : name,
    type,
    nullable: canBeNull(type) && (nullable || byReference || (node && scope.facts.has("nullable", node))),
    bound: node && scope.facts.has("bound", node),
    inexact: node && scope.facts.has("inexact", node),
    holder: node,
  };
}

/** What the last name of `a` or `a.b` is a member of. */
export function receiverOf(node: Node, scope: Scope): Receiver {
  const { present } = scope.around;
  if (present?.access === node) return { type: present.value.type, value: present.value };
  const before = node.optional("operand") ?? node.optional("qualifier");
  if (!before) return impliedReceiver(node.name, scope) ?? giveUp(whyUnknownName(node.name, scope));
  const type = isDottedName(before) ? scope.program.find(before, scope.around.setting) : undefined;
  const isValue = !isDottedName(before) || startsWithValue(before, scope);
  // A property may have the name of its type, and then `Color.Red` means the type and `Color.Name` the property.
  if (type && (!isValue || (isStaticOnly(lookUp(type, node.name)) && before.type === "identifier"))) return { type };
  if (!isValue && !hasTypeInside(before, scope)) giveUp(whyUnknownName(missingPart(before), scope));
  const value = expression(before, scope);
  return { type: value.type, value: value.nullable && isTestedForNull(before) ? { ...value, nullable: false } : value };
}

export function impliedReceiver(name: string, scope: Scope): Receiver | undefined {
  for (let owner: SiteType | undefined = scope.owner; owner; owner = owner.outer) {
    const type = selfType(owner);
    if (lookUp(type, name).length === 0 && (owner !== scope.owner || !/^(GetType|ToString)$/.test(name))) continue;
    const hasThis = owner === scope.owner && !scope.around.isStatic;
    return { type, value: hasThis ? { code: "this", type } : undefined, implied: true };
  }
  return undefined;
}

function isStaticOnly(found: readonly Found[]): boolean {
  return found.length > 0 && found.every(({ member }) => member.static);
}

function isDottedName(node: Node): boolean {
  const before = node.optional("operand") ?? node.optional("qualifier");
  const isAccess = node.type === "member_access_expression" || node.type === "qualified_name";
  return isAccess ? isDottedName(before!) : nameTypes.has(node.type);
}

function startsWithValue(name: Node, scope: Scope): boolean {
  const [first] = dotted(name).split(".");
  const isResource = first === "Resources" && dotted(name).split(".").length > 2;
  return isResource || scope.variable(first) !== undefined || impliedReceiver(first, scope) !== undefined;
}

function hasTypeInside(name: Node, scope: Scope): boolean {
  const before = name.optional("operand") ?? name.optional("qualifier");
  return before !== undefined && (!!scope.program.find(before, scope.around.setting) || hasTypeInside(before, scope));
}

/** `System.IO.File` is missing as a whole, and `Foo.Bar.Baz` at `Foo`. */
function missingPart(name: Node): string {
  const text = dotted(name);
  return text.startsWith("System.") ? text : text.split(".")[0];
}

function whyUnknownName(name: string, scope: Scope): string {
  return whyIncomplete(selfType(scope.owner)) ?? noCounterpart(`'${name}'`);
}
