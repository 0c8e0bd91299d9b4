import { commonType } from "../../model/assignability.js";
import { ancestry } from "../../model/hierarchy.js";
import { SiteType } from "../../model/site-types.js";
import {
  canBeNull,
  describe,
  isEnum,
  isInteger,
  isNumber,
  isProvided,
  isTimeSpan,
  numberRank,
  required,
  type Type,
  types,
} from "../../model/types.js";
import type { Node } from "../../syntax/node.js";
import { giveUp, noCounterpart } from "../../untranslatable.js";
import { asNumber, convert, exactCode } from "../conversions.js";
import type { Scope } from "../scope.js";
import { spell } from "../spelling.js";
import { nullish, type Value } from "../value.js";
import { call } from "./calls.js";
import { expression } from "./index.js";
import { concatenation, stringConstant, templateLiteral } from "./text.js";

const comparisons = new Set(["<", ">", "<=", ">="]);
const bitwise = new Set(["&", "|", "^", "<<", ">>"]);

export function binary(node: Node, scope: Scope): Value {
  const [operator] = node.tokens;
  if (operator === "+") {
    const parts = operands(node, scope);
    return parts.length === 1 ? parts[0] : concatenation(parts, node.text.includes("\n"), scope);
  }
  const left = expression(node.field("left"), scope);
  return operate(operator, left, expression(node.field("right"), scope, left.type), scope);
}

/** The parts of a concatenation. Any other expression is its only part. */
export function operands(node: Node, scope: Scope): Value[] {
  if (node.type !== "binary_expression" || node.tokens[0] !== "+") return [expression(node, scope)];
  const left = operands(node.field("left"), scope);
  const right = expression(node.field("right"), scope);
  const isText = left.length > 1 || left[0].type.name === "string" || right.type.name === "string";
  return isText ? [...left, right] : [operate("+", left[0], right, scope)];
}

export function operate(operator: string, left: Value, right: Value, scope: Scope): Value {
  if (operator === "??") return coalesce(left, right, scope);
  if ([left, right].some(({ type }) => declaresOperator(type, operator)))
    giveUp(noCounterpart(`a class's own operator '${operator}'`));
  if (operator === "==" || operator === "!=") return equality(operator === "==", left, right, scope);
  if (operator === "+" && (left.type.name === "string" || right.type.name === "string")) {
    return concatenation([left, right], false, scope);
  }
  if (left.type.name === "bool" && !left.type.optional && !right.type.optional)
    return logical(operator, left, right, scope);
  if (comparisons.has(operator)) return comparison(operator, left, right, scope);
  if (left.type.name === "DateTime" || isTimeSpan(left.type)) {
    const method = { "+": "Add", "-": "Subtract" }[operator];
    if (!method || left.type.optional || right.type.optional) unsupported(operator, left, right);
    return call({ type: left.type, value: left }, method, [{ value: right }], scope);
  }
  // The runtime writes a set of flags as its names, with commas.
  if (operator === "|" && isEnum(right.type) && right.type.declaration!.origin === "runtime") {
    const { code } = templateLiteral([left, stringConstant(", "), right], scope);
    return { code: `(${code} as ${spell(right.type, scope.unit)})`, type: right.type };
  }
  if (isEnum(left.type) || isEnum(right.type)) unsupported(operator, left, right);
  return arithmetic(operator, asNumber(left, scope), asNumber(right, scope), scope);
}

function declaresOperator(type: Type, operator: string): boolean {
  return ancestry(type).some(
    ({ declaration }) =>
      declaration instanceof SiteType &&
      declaration.parts.some(({ node }) =>
        node
          .optional("body")
          ?.all("operator_declaration")
          .some((each) => each.has(operator)),
      ),
  );
}

export function isDbNull({ type }: Value): boolean {
  return isProvided(type, "DBNull");
}

/** `value == DBNull.Value` */
export function dbNullTest({ code, bound }: Value, { unit }: Scope): Value {
  const test = bound ? `${unit.provided("isNullOrDBNull")}(${code})` : `(${code} === ${unit.provided("DBNull")}.Value)`;
  return { code: test, type: types.bool };
}

function unsupported(operator: string, left: Value, right: Value): never {
  const name = ({ type }: Value): string => describe(type) + (type.optional ? "?" : "");
  return giveUp(noCounterpart(`'${name(left)} ${operator} ${name(right)}'`));
}

function coalesce(left: Value, right: Value, scope: Scope): Value {
  const common = commonType(required(left.type), right.type) ?? unsupported("??", left, right);
  // TypeScript refuses `??` after what can never be null.
  if (left.constant !== undefined) return left;
  const code = `(${nullish(left)} ?? ${convert(right, common, scope)})`;
  return { code, type: common, nullable: right.nullable, bound: right.bound };
}

function equality(equal: boolean, left: Value, right: Value, scope: Scope): Value {
  const result = (code: string): Value => ({ code: `(${code})`, type: types.bool });
  const [other] = [left, right].filter(({ type }) => type.name !== "null");
  if (left.type.name === "null" || right.type.name === "null") {
    if (other?.isEvent) return result(`${other.code}.Count ${equal ? "===" : ">"} 0`);
    return result(`${(other && nullish(other)) ?? "null"} ${equal ? "==" : "!="} null`);
  }
  const tested = [left, right].find((side) => side.bound);
  if (tested && [left, right].some(isDbNull)) return result((equal ? "" : "!") + dbNullTest(tested, scope).code);
  const isObject = (type: Type): boolean => type.name === "DateTime" || isTimeSpan(type);
  if (isObject(left.type))
    return result(`${equal ? "" : "!"}${scope.unit.provided("equals")}(${left.code}, ${right.code})`);
  const isMixed =
    isNumber(left.type) !== isNumber(right.type) && ![left, right].some(({ type }) => type.name === "object");
  const [a, b] = isMixed ? [asNumber(left, scope), asNumber(right, scope)] : [left, right];
  if (!commonType(a.type, b.type) && !(canBeNull(a.type) && canBeNull(b.type))) unsupported("==", left, right);
  return result(`${exactCode(a, scope)} ${equal ? "===" : "!=="} ${exactCode(b, scope)}`);
}

function logical(operator: string, left: Value, right: Value, scope: Scope): Value {
  const [a, b] = [left.code, convert(right, types.bool, scope)];
  const both = (method: string): string => `[${a}, ${b}].${method}((each) => each)`;
  // `&` and `|` evaluate both sides.
  const code = { "&": both("every"), "|": both("some"), "^": `(${a} !== ${b})` }[operator] ?? `(${a} ${operator} ${b})`;
  return { code, type: types.bool };
}

function comparison(operator: string, left: Value, right: Value, scope: Scope): Value {
  const sameKind = left.type.name === right.type.name && ["char", "DateTime"].includes(left.type.name);
  const [a, b] = [left, right].map((side) => {
    const { code, type } = sameKind || isTimeSpan(side.type) ? side : asNumber(side, scope);
    if (!sameKind && !isNumber(type) && !isTimeSpan(type)) unsupported(operator, left, right);
    // A comparison with null is false, as it is with NaN.
    if (isTimeSpan(type)) return type.optional ? `(${code}?.TotalMilliseconds ?? NaN)` : `${code}.TotalMilliseconds`;
    if (!type.optional) return side.inexact ? exactCode(side, scope) : code;
    return `(${nullish({ code })} ?? ${isNumber(type) ? "NaN" : `new ${scope.unit.provided("Date")}(NaN)`})`;
  });
  return { code: `(${a} ${operator} ${b})`, type: types.bool };
}

function arithmetic(operator: string, left: Value, right: Value, scope: Scope): Value {
  if (!isNumber(left.type) || !isNumber(right.type)) unsupported(operator, left, right);
  const type = required([left.type, right.type, types.int].sort((a, b) => numberRank(b) - numberRank(a))[0]);
  if (bitwise.has(operator) && type.name !== "int") unsupported(operator, left, right);
  if (left.type.optional || right.type.optional) {
    const inner = arithmetic(operator, { code: "a", type }, { code: "b", type }, scope).code;
    const code = `${scope.unit.provided("lifted")}(${left.code}, ${right.code}, (a, b) => ${inner})`;
    return { code, type: { ...type, optional: true }, nullable: true };
  }
  if (scope.around.wraps && type.name === "int" && "+-*".includes(operator)) {
    const product = (): string => `${scope.unit.provided("Math")}.imul(${left.code}, ${right.code})`;
    return { code: operator === "*" ? product() : `((${left.code} ${operator} ${right.code}) | 0)`, type };
  }
  // Small factors build up amounts and powers. Large ones mix the bits of a hash.
  const isHash = scope.around.wraps && operator === "*" && Number(left.constant ?? right.constant) > 16;
  if (isHash && isInteger(type)) giveUp(noCounterpart(`the overflow of a '${type.name}'`));
  const divides = operator === "/" || operator === "%";
  const mayThrow = divides && (isInteger(type) || type.name === "decimal") && !right.constant;
  const code = `(${left.code} ${operator} ${mayThrow ? `${scope.unit.provided("divisor")}(${right.code})` : right.code})`;
  return {
    code: operator === "/" && isInteger(type) ? `${scope.unit.provided("Math")}.trunc${code}` : code,
    type,
    inexact: type.name === "decimal",
  };
}

export function unary(node: Node, scope: Scope): Value {
  const [operator] = node.tokens;
  const value = expression(node.field("operand"), scope);
  if (node.type === "postfix_unary_expression") return value;
  if (operator === "-" && isTimeSpan(value.type)) return { code: `${value.code}.Negate()`, type: value.type };
  const { code, type, constant } = operator === "!" || isEnum(value.type) ? value : asNumber(value, scope);
  const fits = operator === "!" ? type.name === "bool" : operator === "~" ? type.name === "int" : isNumber(type);
  if (!fits || type.optional || !"!~+-".includes(operator)) giveUp(noCounterpart(`'${operator}${describe(type)}'`));
  return {
    code: `(${operator}${code})`,
    type,
    constant: operator === "-" && typeof constant === "number" && constant !== 0 ? -constant : undefined,
  };
}
