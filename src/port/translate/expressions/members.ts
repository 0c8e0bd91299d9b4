import type { Member } from "../../model/declarations.js";
import { type Found, lookUp, whyIncomplete } from "../../model/hierarchy.js";
import { runtimeTypes } from "../../model/runtime-types.js";
import { hasModifier, SiteType } from "../../model/site-types.js";
import {
  canBeNull,
  declared,
  describe,
  isValueType,
  required,
  substitute,
  type Type,
  types,
} from "../../model/types.js";
import type { Node } from "../../syntax/node.js";
import { giveUp, noCounterpart } from "../../untranslatable.js";
import { memberName } from "../member-names.js";
import type { Scope } from "../scope.js";
import { nameOf } from "../spelling.js";
import { expand } from "../templates.js";
import { receiverCode, type Traits, type Value } from "../value.js";
import type { Receiver } from "./names.js";
import { stringConstant } from "./text.js";

/** The field, property or event that `node` names. */
export function readMember(receiver: Receiver, node: Node, scope: Scope): Value {
  const { name } = node;
  const { type, value } = receiver;
  if (value && type.optional && isValueType(type) && (name === "HasValue" || name === "Value")) {
    if (name === "HasValue") return { code: `(${value.code} != null)`, type: types.bool };
    return { code: `${scope.unit.provided("valueOf")}(${value.code})`, type: required(type) };
  }
  const found = lookUp(type, name).find(({ member }) => member.kind !== "method");
  if (!found && !value && type.name === "Color") return { ...stringConstant(name), type };
  if (!found || value?.isEvent) return giveUp(whyNoMember(type, name));
  if (found.member.name === "UtcNow") scope.unit.warn("utc", node);
  return memberValue(found, receiver, scope, node.role === "left" && node.parent!.type === "assignment_expression");
}

export function memberValue({ member, bindings }: Found, receiver: Receiver, scope: Scope, isAssigned = true): Value {
  const type = substitute(member.type, bindings);
  const blanks = { this: receiver.value && receiverCode(receiver.value) };
  const { alias } = receiver.type;
  const template = alias && member.owner.kind === "enum" ? `@${alias}.${member.name}` : member.template;
  const code = typeof template === "string" ? expand(template, blanks, scope.unit) : access(member, receiver, scope);
  // The runtime has null for a date that .NET leaves at its default.
  if (member.owner.origin === "runtime" && type.name === "DateTime" && type.optional && !isAssigned) {
    return { code: `(${code} ?? ${scope.unit.provided("DateTime")}.MinValue)`, type: required(type) };
  }
  const isFixed = member.readonly || (template !== undefined && !/^\$this\.\w+$/.test(template as string));
  return {
    code,
    type,
    ...origins(member, type, scope),
    constant: code === '""' ? "" : undefined,
    holder: member,
    keeper: receiver.type,
    isEvent: member.kind === "event",
    assign: isFixed ? () => giveUp(noCounterpart(`setting '${member.owner.name}.${member.name}'`)) : undefined,
  };
}

const rowReaders = new Set(["DataRow", "DataRowView", "SqlDataReader"]);
const stateHolders = new Set([
  "StateBag",
  "StateCollection",
  "HttpSessionState",
  "HttpApplicationState",
  "Cache",
  "ContextItems",
]);

/** What may be in the value that a member gives. */
export function origins(member: Member, type: Type, { facts }: Scope): Traits & Pick<Value, "fromState"> {
  const { name, origin } = member.owner;
  const isProvided = origin === "runtime";
  // A row has `DBNull.Value` where it has nothing.
  if (isProvided && rowReaders.has(name) && member.name === "Get") return {};
  const fromState = isProvided && stateHolders.has(name);
  const isUntyped = isProvided && type.name === "object" && runtimeTypes.moduleOf(name) !== "aspxc/dotnet";
  return {
    nullable: canBeNull(type) && (member.nullable || member.type.name === "parameter" || facts.has("nullable", member)),
    bound: (isUntyped && !fromState) || facts.has("bound", member),
    inexact: member.name === "Sum" || facts.has("inexact", member),
    fromState,
  };
}

/** `this.Name`, `Class.Name` or `value.Name`. */
export function access(member: Member, { value, implied }: Receiver, scope: Scope): string {
  const name = memberName(member);
  const { owner } = member;
  const isFamily = scope.owner.outer !== undefined || (owner instanceof SiteType && owner.outer !== undefined);
  if (owner !== scope.owner && isFamily && !hasModifier(member, "public")) scope.facts.learn("shared", member);
  if (member.static) {
    const isOwnScript = owner instanceof SiteType && owner.isMarkup && owner === scope.owner;
    return isOwnScript ? name : `${nameOf(declared(owner), scope.unit)}.${name}`;
  }
  if (!value) giveUp(noCounterpart(`a static '${owner.name}.${name}'`));
  if (implied && scope.around.inline && !scope.variable(name)) return name;
  // Only methods and accessors can be reached through `super`.
  const isData = member.kind !== "method" && !hasModifier(member, "virtual", "override", "abstract");
  if (value.code === "super" && isData && lookUp(declared(scope.owner), member.name)[0].member === member) {
    return `this.${name}`;
  }
  return `${receiverCode(value)}.${name}`;
}

export function whyNoMember(type: Type, name: string): string {
  if (lookUp(type, name).length > 0) return noCounterpart(`this use of '${describe(type)}.${name}'`);
  return whyIncomplete(type) ?? noCounterpart(`'${describe(type)}.${name}'`);
}
