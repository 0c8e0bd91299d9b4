import { type Member, member, TypeDeclaration } from "../../model/declarations.js";
import { ancestry, type Found, inherits, lookUp, whyIncomplete } from "../../model/hierarchy.js";
import { declared, describe, isPrimitive, type Type } from "../../model/types.js";
import type { Node } from "../../syntax/node.js";
import { giveUp, noCounterpart } from "../../untranslatable.js";
import { convert, noteStored } from "../conversions.js";
import { handedTo } from "../handing-over.js";
import { memberName } from "../member-names.js";
import type { Scope } from "../scope.js";
import { nameOf, spell } from "../spelling.js";
import type { Value } from "../value.js";
import { passArguments, readArguments } from "./arguments.js";
import { arrayLiteral } from "./arrays.js";
import { call, callMatch, whyNoOverload } from "./calls.js";
import { asDelegate } from "./delegates.js";
import { expression, expressionAs } from "./index.js";
import { memberValue, whyNoMember } from "./members.js";
import { type Argument, bestMatch } from "./overloads.js";

export function objectCreation(node: Node, scope: Scope, expected?: Type): Value {
  const written = node.optional("type");
  const type = written ? scope.knownTypeAt(written) : (expected ?? giveUp(noCounterpart("'new()' without a type")));
  if (type.name === "Func") return asDelegate(node, type, scope);
  if (type.name === "Dictionary" || type.name === "HashSet") requireSimpleKeys(type.args[0]);
  const created = construct(type, readArguments(node.child("argument_list"), scope), scope);
  const items = node.child("initializer_expression")?.children ?? [];
  if (items.length === 0) return created;
  if (inherits(type, "Dictionary")) return filledMap(created, items, scope);
  return items[0].type === "assignment_expression"
    ? withProperties(created, items, scope)
    : withItems(created, items, scope);
}

/** A map finds a key by identity. */
export function requireSimpleKeys(key: Type): void {
  const hasEquals = lookUp(key, "Equals").some((found) => found.member.owner.origin === "site");
  const byIdentity =
    key.name === "object" || key.name === "parameter" || (key.declaration?.kind === "class" && !hasEquals);
  if (!isPrimitive(key) && !byIdentity) giveUp(noCounterpart(`a collection whose keys are of type '${describe(key)}'`));
}

/** A class of the runtime has the constructors of its base, unless it has its own. */
export function constructorsOf(type: Type): Found[] {
  const owners = type.declaration?.origin === "runtime" ? ancestry(type) : [type];
  return owners.map((owner) => lookUp(owner, "new")).find((found) => found.length > 0) ?? [];
}

/** The arguments for a constructor of a class, with commas. */
export function constructorArguments(type: Type, args: readonly Argument[], scope: Scope): string {
  const constructors = constructorsOf(type);
  if (constructors.length === 0 && args.length === 0) return "";
  const match = bestMatch(constructors, args, []) ?? giveUp(whyIncomplete(type) ?? whyNoOverload(type, "new", args));
  scope.facts.learn("called", match.member);
  return passArguments(match, args, scope).join(", ");
}

function construct(type: Type, args: readonly Argument[], scope: Scope): Value {
  const templates = lookUp(type, "new").filter((found) => found.member.template !== undefined);
  if (!type.declaration || templates.length > 0) {
    const match = bestMatch(templates, args, []) ?? giveUp(whyNoOverload(type, "new", args));
    return { code: callMatch(match, { type }, args, scope).code, type, fresh: true };
  }
  const generic =
    type.args.length > 0 ? `<${type.args.map((argument) => spell(argument, scope.unit)).join(", ")}>` : "";
  return { code: `new ${nameOf(type, scope.unit)}${generic}(${constructorArguments(type, args, scope)})`, type };
}

function withProperties(created: Value, items: readonly Node[], scope: Scope): Value {
  const { type } = created;
  const properties = items.map((item) => {
    const { name } = item.field("left");
    const found = lookUp(type, name).find((each) => each.member.kind !== "method") ?? giveUp(whyNoMember(type, name));
    const target = memberValue(found, { type, value: created }, scope);
    const isNested = item.field("right").type === "initializer_expression";
    if (target.assign || found.member.template || isNested)
      giveUp(noCounterpart(`initialising '${describe(type)}.${name}'`));
    const value = expression(item.field("right"), scope, target.type);
    noteStored(found.member, value, scope);
    return property(memberName(found.member), convert(handedTo(type, value, target.type, scope), target.type, scope));
  });
  return {
    code: `${scope.unit.provided("Object")}.assign(${created.code}, ${objectLiteral(properties, items)})`,
    type,
  };
}

function withItems(created: Value, items: readonly Node[], scope: Scope): Value {
  const { type, code } = created;
  if (type.name === "List" || type.name === "HashSet") {
    const list = arrayLiteral(items.map((item) => expressionAs(item, type.args[0], scope).code));
    if (!code.endsWith(type.name === "List" ? "[]" : "()"))
      giveUp(noCounterpart("a copy of a collection with more items"));
    return { ...created, code: type.name === "List" ? list : `${code.slice(0, -1)}${list})` };
  }
  const name = scope.freshName("it", items[0].parent!);
  const additions = items.map((item) => {
    const args = partsOf(item).map((part) => ({ value: expression(part, scope) }));
    return `${call({ type, value: { code: name, type } }, "Add", args, scope).code};`;
  });
  return { code: `${scope.unit.provided("filled")}(${code}, (${name}) => {\n${additions.join("\n")}\n})`, type };
}

function filledMap({ type, code }: Value, items: readonly Node[], scope: Scope): Value {
  const { args } = ancestry(type).find(({ name }) => name === "Dictionary")!;
  if (!code.endsWith("()")) giveUp(noCounterpart("a copy of a collection with more items"));
  const entries = items.map((item) => {
    const pair =
      item.type === "assignment_expression"
        ? [item.field("left").children[0].children[0], item.field("right")]
        : partsOf(item);
    return arrayLiteral(pair.map((part, index) => expressionAs(part, args[index], scope).code));
  });
  return { code: `${code.slice(0, -1)}${arrayLiteral(entries)})`, type };
}

function partsOf(item: Node): Node[] {
  return item.type === "initializer_expression" ? item.children : [item];
}

export function anonymousObject(node: Node, scope: Scope): Value {
  const fields: [name: string, value: Value][] = [];
  const parts = [...node.children];
  for (let part = parts.shift(); part; part = parts.shift()) {
    // The grammar gives `Name = value` as two siblings.
    const isLabel = parts[0] && /^\s*=/.test(node.code.text.slice(part.end, parts[0].start));
    fields.push([part.name, expression(isLabel ? parts.shift()! : part, scope)]);
  }
  const membersOf = (self: TypeDeclaration): Member[] =>
    fields.map(([name, { type, nullable }]) =>
      member(self, "property", name, type, { nullable: nullable || type.name === "string" }),
    );
  const record = new TypeDeclaration("library", "record", "anonymous type", [], (self) => ({
    interfaces: [],
    members: membersOf(self),
  }));
  const properties = fields.map(([name, value]) => property(name, value.code));
  return { code: `(${objectLiteral(properties, node.children)})`, type: declared(record) };
}

function property(name: string, code: string): string {
  return name === code ? name : `${name}: ${code}`;
}

/** The formatter keeps an object on several lines if a line break follows its brace. */
function objectLiteral(properties: readonly string[], written: readonly Node[]): string {
  const spansLines =
    written.length > 1 && written[0].code.text.slice(written[0].start, written.at(-1)!.start).includes("\n");
  return `{${spansLines ? "\n" : " "}${properties.join(", ")} }`;
}
