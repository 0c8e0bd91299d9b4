import { commonType } from "../../model/assignability.js";
import { optional, required, type Type } from "../../model/types.js";
import type { Node } from "../../syntax/node.js";
import { giveUp, noCounterpart } from "../../untranslatable.js";
import { convert } from "../conversions.js";
import type { Scope } from "../scope.js";
import { nullish, traitsOf, type Value } from "../value.js";
import { readArguments } from "./arguments.js";
import { condition, expression } from "./index.js";
import { indexed } from "./indexers.js";
import { readMember } from "./members.js";

export function conditional(node: Node, scope: Scope, expected?: Type): Value {
  const test = condition(node.field("left"), scope);
  const [yes, no] = [node.field("middle"), node.field("right")].map((branch) => expression(branch, scope, expected));
  const common =
    commonType(yes.type, no.type) ?? expected ?? giveUp(noCounterpart("'?:' with branches of these types"));
  const nullable = yes.nullable || no.nullable;
  const type = nullable ? optional(common) : common;
  return {
    code: `(${test} ? ${convert(yes, type, scope)} : ${convert(no, type, scope)})`,
    type,
    ...traitsOf(yes, no),
  };
}

const links = new Set(["member_access_expression", "invocation_expression", "element_access_expression"]);

/** The last `?.` of the chain that ends at `node`. All that follows it is skipped when it meets null. */
function lastQuestion(node: Node): Node | undefined {
  if (node.type === "conditional_access_expression") return node;
  return links.has(node.type) ? lastQuestion(node.field("operand")) : undefined;
}

export function isInConditionalChain(node: Node, scope: Scope): boolean {
  const question = lastQuestion(node);
  return question !== undefined && question !== scope.around.present?.access;
}

export function conditionalAccess(node: Node, scope: Scope): Value {
  const access = lastQuestion(node)!;
  const { present } = scope.around;
  if (present?.access === access) {
    const binding = access.children[1];
    if (binding.type === "element_binding_expression")
      return indexed(present.value, readArguments(binding, scope), scope);
    return readMember({ type: present.value.type, value: present.value }, binding, scope);
  }

  const before = expression(access.field("operand"), scope);
  const translate = (code: string, inside = scope): Value => {
    const value = { code, type: required(before.type), isEvent: before.isEvent, holder: before.holder };
    const nested = inside.nested({ present: { access, value } });
    const result = expression(node, nested);
    scope.hoisted.push(...nested.hoisted);
    return result;
  };
  // An event is there even when it has no handlers.
  if (before.isEvent) return translate(before.code);

  const name = scope.freshName("it", node);
  const rest = translate(name);
  const type = optional(rest.type);
  const isChain =
    new RegExp(`^${name}[.[(]`).test(rest.code) && rest.code.split(new RegExp(`\\b${name}\\b`)).length === 2;
  if (isChain) {
    const chain = `${nullish(before)}?.${rest.code.slice(name.length).replace(/^\./, "")}`;
    return { code: type.name === "void" ? chain : `(${chain} ?? null)`, type, nullable: true };
  }
  if (rest.code.includes("await ")) giveUp(noCounterpart("waiting for the database after '?.'"));
  return {
    code: `${scope.unit.provided("ifPresent")}(${before.code}, (${name}) => ${rest.code})`,
    type,
    nullable: true,
  };
}
