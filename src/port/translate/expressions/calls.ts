import { type Found, lookUp, selfType, sequenceOf, whyIncomplete } from "../../model/hierarchy.js";
import { describe, isEnum, substitute, type Type, types } from "../../model/types.js";
import type { Node } from "../../syntax/node.js";
import { giveUp, noCounterpart } from "../../untranslatable.js";
import { awaitedIfNeeded } from "../awaiting.js";
import { asArray, asNumber, convert } from "../conversions.js";
import { checked } from "../null-checks.js";
import { specialOrder } from "../ordering.js";
import { known, type Scope } from "../scope.js";
import { spell, zeroOf } from "../spelling.js";
import { expand } from "../templates.js";
import { receiverCode, type Value } from "../value.js";
import { passArguments, readArguments } from "./arguments.js";
import { exactTestFor } from "./casts.js";
import { requireSimpleKeys } from "./creation.js";
import { raise } from "./events.js";
import { expression } from "./index.js";
import { callByName, callOnValue } from "./intrinsics.js";
import { access, origins, whyNoMember } from "./members.js";
import { type Receiver, receiverOf } from "./names.js";
import { dbNullTest, isDbNull } from "./operators.js";
import { type Argument, bestMatch, type Match } from "./overloads.js";

export function invocation(node: Node, scope: Scope): Value {
  const callee = node.field("operand");
  const list = node.field("arguments");
  const special = callByName(callee, list, scope);
  if (special) return special;
  const isName = /^(identifier|generic_name|(member|conditional)_access_expression)$/.test(callee.type);
  if (!isName || (callee.type === "identifier" && scope.variable(callee.name))) {
    return callDelegate(expression(callee, scope), readArguments(list, scope), scope);
  }
  const receiver = receiverOf(callee, scope);
  const found = lookUp(receiver.type, callee.name);
  if (found.length > 0 && found.every(({ member }) => member.kind === "event" || holdsDelegate(member))) {
    return callDelegate(expression(callee, scope), readArguments(list, scope), scope);
  }
  const written = callee.nameNode.child("type_argument_list")?.children ?? [];
  // What is missing matters more to the reader than anything about its arguments.
  if (!receiver.value && found.length === 0) giveUp(whyNoMember(receiver.type, callee.name));
  const typeArguments = written.map((type) => scope.knownTypeAt(type));
  return call(receiver, callee.name, readArguments(list, scope), scope, typeArguments);
}

function holdsDelegate(member: Found["member"]): boolean {
  return member.kind !== "method" && member.type.name === "Func";
}

/** A method of the type itself, or else of LINQ, or else an extension method of the site. */
export function call(
  receiver: Receiver,
  name: string,
  given: readonly Argument[],
  scope: Scope,
  typeArguments: readonly Type[] = [],
): Value {
  const { type, value } = receiver;
  if (value && name === "Invoke" && (value.isEvent || type.name === "Func")) return callDelegate(value, given, scope);
  const tested = testedForDbNull(receiver, name, given);
  if (tested) return dbNullTest(tested, scope);
  if (name.includes("Format")) refuseNumberedEnum(given);
  const args = type.name === "Convert" && name !== "ToString" ? given.map((each) => numberOfEnum(each, scope)) : given;
  const methods = (of: Type): Found[] => lookUp(of, name).filter(({ member }) => member.kind === "method");

  const own = bestMatch(methods(type), args, typeArguments);
  if (own) return callMatch(own, receiver, args, scope, typeArguments);
  if (!value) return giveUp(whyNoOverload(type, name, args));
  const intrinsic = callOnValue(value, name, args, scope);
  if (intrinsic) return intrinsic;
  if (sequenceOf(type)) {
    const array = asArray(value, scope);
    const operator = bestMatch(methods(array.type), args, typeArguments);
    if (operator) return callMatch(operator, { type: array.type, value: array }, args, scope, typeArguments);
  }
  const extensions = scope.program.extensionMethods(name).map((member) => ({ member, bindings: new Map() }));
  const withReceiver = [{ value }, ...args];
  const extension = bestMatch(extensions, withReceiver, typeArguments) ?? giveUp(whyNoOverload(type, name, args));
  return callMatch(extension, { type: selfType(extension.member.owner) }, withReceiver, scope, typeArguments);
}

function testedForDbNull({ type, value }: Receiver, name: string, args: readonly Argument[]): Value | undefined {
  if (type.name === "Convert" && name === "IsDBNull") return args[0].value;
  const sides = [value, ...args.map((each) => each.value)].filter((side) => side !== undefined);
  return name === "Equals" && sides.some(isDbNull) ? sides.find((side) => !isDbNull(side)) : undefined;
}

/** An enum is its name here, which `{0:D}` would leave as it is. */
function refuseNumberedEnum(args: readonly Argument[]): void {
  const at = args.findIndex(({ value }) => value?.type.name === "string");
  for (const [, index] of String(args[at]?.value?.constant).matchAll(/\{(\d+)[^{}:]*:[dx]\}/gi)) {
    const value = args[at + 1 + Number(index)]?.value;
    if (value && isEnum(value.type)) giveUp(noCounterpart("formatting an enum as a number"));
  }
}

function numberOfEnum(argument: Argument, scope: Scope): Argument {
  const { value } = argument;
  return value && (isEnum(value.type) || value.type.name === "char") ? { value: asNumber(value, scope) } : argument;
}

export function whyNoOverload(type: Type, name: string, args: readonly Argument[]): string {
  const found = lookUp(type, name);
  if (found.length === 0 && name !== "new") return whyNoMember(type, name);
  for (const { member } of found) for (const parameter of member.parameters) known(parameter.type);
  const given = args.map(({ value }) => (value ? describe(value.type) : "…")).join(", ");
  const what = name === "new" ? `new ${describe(type)}` : `${describe(type)}.${name}`;
  return (
    args.map(({ value }) => value && whyIncomplete(value.type)).find(Boolean) ?? noCounterpart(`'${what}(${given})'`)
  );
}

export function callMatch(
  match: Match,
  receiver: Receiver,
  args: readonly Argument[],
  scope: Scope,
  explicit: readonly Type[] = [],
): Value {
  const { member, bindings } = match;
  const passed = passArguments(match, args, scope);
  for (const parameter of member.typeParameters) if (!bindings.has(parameter)) bindings.set(parameter, types.object);
  const type = known(substitute(member.type, bindings));
  const result = { type, ...origins(member, type, scope) };
  if (member.name === "ToDictionary" && member.template) requireSimpleKeys(type.args[0]);
  if (member.template !== undefined) {
    const { code, fresh } = fillTemplate(match, receiver, args, passed, scope);
    return { ...result, code: awaitedIfNeeded(code, member, scope), fresh };
  }

  scope.facts.learn("called", member);
  if (scope.around.guarded) scope.facts.learn("guarded", member);
  const generic = explicit.length > 0 ? `<${explicit.map((each) => spell(each, scope.unit)).join(", ")}>` : "";
  const code = `${access(member, receiver, scope)}${generic}(${passed.join(", ")})`;
  return { ...result, code: awaitedIfNeeded(code, member, scope) };
}

function fillTemplate(
  { member, bindings }: Match,
  { value }: Receiver,
  args: readonly Argument[],
  passed: readonly string[],
  { unit, around }: Scope,
): Pick<Value, "code" | "fresh"> {
  const typeArguments = [...member.owner.typeParameters, ...member.typeParameters].map((each) => bindings.get(each)!);
  const constants = args.map((argument) => argument.value?.constant);
  const written = member.template!;
  const template =
    typeof written === "string" ? written : written({ typeArguments, guarded: around.guarded, constants });
  const self = value && receiverCode(value);
  const last = typeArguments.at(-1)!;
  const blanks = {
    ...Object.fromEntries(passed.map((code, index) => [index, /^\d/.test(code) ? `(${code})` : code])),
    this: self,
    checked: () => checked(value!, unit),
    order: () => specialOrder(last, unit) ?? unit.provided("compare"),
    moreOrder: () => specialOrder(last, unit)?.replace(/^/, ", ") ?? "",
    rest: passed[member.parameters.length - 1] ?? "",
    copy: value?.fresh ? self : `[...${self}]`,
    default: () => zeroOf(substitute(member.type, bindings), unit),
    zero: () => zeroOf(last, unit),
    class: () => exactTestFor(last, unit),
    T: () => spell(last, unit),
    K: () => spell(typeArguments[0], unit),
  };
  const passesOn = /^\$this( as |$)/.test(template);
  const isQuery = /^I(Ordered)?Enumerable$/.test(member.type.name);
  return { code: expand(template, blanks, unit), fresh: passesOn ? value?.fresh : isQuery };
}

function callDelegate(delegate: Value, args: readonly Argument[], scope: Scope): Value {
  if (delegate.isEvent) return raise(delegate, args, scope);
  const { name, args: signature } = delegate.type;
  if (name !== "Func" || args.length !== signature.length - 1 || args.some(({ value }) => !value)) {
    giveUp(noCounterpart("this call of a delegate"));
  }
  const passed = args.map(({ value }, index) => convert(value!, signature[index], scope));
  return { code: `${delegate.code}(${passed.join(", ")})`, type: signature.at(-1)!, nullable: true };
}
