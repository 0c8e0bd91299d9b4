import { isNumber, types } from "../../model/types.js";
import { Node, withoutParentheses } from "../../syntax/node.js";
import { giveUp, noCounterpart } from "../../untranslatable.js";
import { convert, noteStored } from "../conversions.js";
import { handedTo } from "../handing-over.js";
import type { Scope } from "../scope.js";
import { isRepeatable, type Traits, type Value } from "../value.js";
import { castValue } from "./casts.js";
import { subscription } from "./events.js";
import { expression } from "./index.js";
import { operate, operands } from "./operators.js";
import { concatenation, printed } from "./text.js";

export function assignment(node: Node, outer: Scope): Value {
  const [left, right] = [node.field("left"), node.field("right")];
  const scope = multipliesItself(node) ? outer.wrapping() : outer;
  const operator = node.tokens[0].slice(0, -1);
  const target = expression(left, scope);
  if (target.isEvent) return subscription(target, operator, right, scope);
  if (operator === "") {
    const value = expression(right, scope, target.type);
    return resultOf(node, target, store(target, value, scope), value.nullable);
  }
  if (target.type.name === "string" && operator === "+") return append(node, target, scope);
  return update(node, left, target, operator, expression(right, scope), scope);
}

/** `hash = hash * 31 + c` in a loop, which is meant to overflow or soon will. */
function multipliesItself(node: Node): boolean {
  const { text } = node.field("left");
  const grows = (part: Node): boolean =>
    (part.has("*") || part.has("<<")) && part.children.some((side) => side.text === text);
  const isRepeated = node.enclosing(({ type }) => /^(for|foreach|while|do)_statement$/.test(type)) !== undefined;
  return isRepeated && (node.has("*=") || node.field("right").find(grows).length > 0);
}

/** The code that assigns `value` to `target`. */
export function store(target: Value, value: Value, scope: Scope): string {
  noteAssigned(target, value, scope);
  const code = convert(handedTo(target.keeper, value, target.type, scope), target.type, scope);
  return target.assign ? target.assign(code) : `(${target.code} = ${code})`;
}

function noteAssigned({ holder }: Value, value: Traits, scope: Scope): void {
  if (holder instanceof Node) scope.facts.learn("reassigned", holder);
  noteStored(holder, value, scope);
}

/** `Set` gives nothing back, so such an assignment is only a statement. */
function resultOf(node: Node, target: Value, code: string, nullable?: boolean): Value {
  const isStatement = [
    "expression_statement",
    "for_statement",
    "arrow_expression_clause",
    "lambda_expression",
  ].includes(node.parent!.type);
  if (target.assign && !isStatement) giveUp(noCounterpart("the value of an assignment to a keyed item"));
  return { code, type: target.assign ? types.void : target.type, nullable };
}

function append(node: Node, target: Value, scope: Scope): Value {
  const right = node.field("right");
  if (!target.assign && !target.nullable) {
    noteAssigned(target, {}, scope);
    return { code: `(${target.code} += ${printed(expression(right, scope), scope)})`, type: target.type };
  }
  requireRepeatable(node.field("left"));
  const joined = concatenation([target, ...operands(right, scope)], right.text.includes("\n"), scope);
  return resultOf(node, target, store(target, joined, scope));
}

function update(node: Node, left: Node, target: Value, operator: string, operand: Value, scope: Scope): Value {
  const result = castValue(operate(operator, target, operand, scope), target.type, scope);
  const plain = `(${target.code} ${operator} `;
  if (!target.assign && result.code.startsWith(plain) && isNumber(target.type) && !target.type.optional) {
    noteAssigned(target, result, scope);
    return { code: `(${target.code} ${operator}= ${result.code.slice(plain.length)}`, type: target.type };
  }
  requireRepeatable(left);
  return resultOf(node, target, store(target, result, scope), result.nullable);
}

export function increment(node: Node, scope: Scope): Value {
  const operand = withoutParentheses(node.field("operand"));
  const [operator] = node.tokens;
  const isPrefix = node.type === "prefix_unary_expression";
  const target = expression(operand, scope);
  if (!target.assign && isNumber(target.type) && !target.type.optional && !/^(byte|short)$/.test(target.type.name)) {
    noteAssigned(target, {}, scope);
    return { code: isPrefix ? `(${operator}${target.code})` : `(${target.code}${operator})`, type: target.type };
  }
  const isStatement = node.parent!.type === "expression_statement" || node.role === "update";
  if (!isPrefix && !isStatement) giveUp(noCounterpart(`the value of '${operator}' on anything but a plain number`));
  return update(node, operand, target, operator[0], { code: "1", type: types.int, constant: 1 }, scope);
}

function requireRepeatable(target: Node): void {
  if (!isRepeatable(target)) giveUp(noCounterpart("a compound assignment whose target has side effects"));
}
