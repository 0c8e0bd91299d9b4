import { type Type, unknownType } from "../../model/types.js";
import type { Node } from "../../syntax/node.js";
import { giveUp, noCounterpart } from "../../untranslatable.js";
import { quotedInline, withComments } from "../comments.js";
import { expression, expressionAs } from "../expressions/index.js";
import type { Scope } from "../scope.js";
import { header, statements } from "./index.js";

export function switchStatement(node: Node, outer: Scope): string {
  const subject = node.field("value");
  const { code, type } = outer.unit.attempt(
    subject,
    () => expression(subject, outer),
    (marker, cause) => ({ code: `${marker} ${quotedInline(subject)}`, type: unknownType(cause) }),
  );
  const scope = outer.nested();
  const body = node.field("body");
  return `switch (${code}) {${withComments(body.children, body, scope.unit, (each) => section(each, type, scope))}}`;
}

function section(node: Node, type: Type, scope: Scope): string {
  if (node.type !== "switch_section") giveUp(noCounterpart("conditional compilation"));
  const isDefault = node.has("default");
  const [label, ...rest] = node.children;
  const isConstant = label?.type === "constant_pattern" || !label?.type.endsWith("pattern");
  if (!isDefault && (!isConstant || node.child("when_clause"))) giveUp(noCounterpart("a case with a pattern"));
  const body = statements(isDefault ? node.children : rest, node, scope).trimEnd();
  if (isDefault) return `default:${body}`;
  const constant = label.type === "constant_pattern" ? label.children[0] : label;
  const translate = (): string =>
    (type.name === "unknown" ? expression(constant, scope) : expressionAs(constant, type, scope)).code;
  return `case ${header(constant, scope, translate)}:${body}`;
}
