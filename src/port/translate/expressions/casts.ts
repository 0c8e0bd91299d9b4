import { libraryType } from "../../library/index.js";
import { distance } from "../../model/assignability.js";
import { inherits, whyIncomplete } from "../../model/hierarchy.js";
import {
  canBeNull,
  describe,
  isEnum,
  isInteger,
  isNumber,
  isPrimitive,
  isProvided,
  isValueType,
  named,
  numberRank,
  required,
  sameType,
  type Type,
  types,
} from "../../model/types.js";
import { type Node, withoutParentheses } from "../../syntax/node.js";
import { giveUp, noCounterpart } from "../../untranslatable.js";
import { asNumber, convert } from "../conversions.js";
import { numberTable } from "../enums.js";
import { known, type Scope } from "../scope.js";
import { nameOf, spell, testFor } from "../spelling.js";
import type { Unit } from "../unit.js";
import { traitsOf, type Value } from "../value.js";
import { expression } from "./index.js";
import { dbNullTest, operate } from "./operators.js";

export function cast(node: Node, scope: Scope): Value {
  const type = scope.knownTypeAt(node.field("type"));
  const operand = withoutParentheses(node.field("operand"));
  const value = expression(operand, scope, type);
  // `FindControl(id, Type)` throws if there is no such control, as using the result of the cast at once would.
  const isLookUp = operand.type === "invocation_expression" && operand.field("operand").name === "FindControl";
  if (isLookUp && isDereferenced(node) && inherits(type, "Control") && value.code.endsWith(")")) {
    return { code: `${value.code.slice(0, -1)}, ${nameOf(type, scope.unit)})`, type };
  }
  return castValue(value, type, scope);
}

function isDereferenced(node: Node): boolean {
  const parent = node.parent!;
  return parent.type === "parenthesized_expression"
    ? isDereferenced(parent)
    : parent.type === "member_access_expression";
}

/** C#'s explicit conversion. */
export function castValue(value: Value, type: Type, scope: Scope): Value {
  const { unit } = scope;
  const from = value.type;
  if (from.optional && !canBeNull(type)) {
    return castValue({ code: `${unit.provided("valueOf")}(${value.code})`, type: required(from) }, type, scope);
  }
  const result = (code: string): Value => ({
    code,
    type,
    ...traitsOf(value),
    nullable: value.nullable && canBeNull(type),
  });
  const isRows = isProvided(type, "DataRowView") || isProvided(type, "DataView");
  if (isRows && !sameType(from, type) && !value.fromState) return result(`${nameOf(type, unit)}.Cast(${value.code})`);
  if (sameType(from, type)) return result(value.code);
  if (isEnum(type) && (isNumber(from) || from.name === "object" || isEnum(from))) {
    if (type.declaration!.origin === "runtime" && from.name === "object") return result(assertion(value, type, unit));
    const code = `${unit.provided("Enums")}.From(${numberTable(type, unit)}, ${asNumber(value, scope).code})`;
    return result(`(${code} as ${spell(type, unit)})`);
  }
  const isNumeric = (each: Type): boolean => isNumber(each) || each.name === "char" || isEnum(each);
  if (isNumeric(from) && isNumeric(type)) return result(numericCast(asNumber(value, scope), type, unit));
  if (distance(from, type) !== undefined) {
    const code = convert(value, type, scope);
    return result(from.name === "null" || from.declaration ? `(${code} as ${spell(type, unit)})` : code);
  }
  if (isValueType(from) || from.name === "string")
    giveUp(noCounterpart(`casting '${describe(from)}' to '${describe(type)}'`));
  // An assertion checks nothing. That shows where null or DBNull would pass for a value, or a `catch` is waiting.
  const mayBeDbNull = (isPrimitive(type) || type.name === "DateTime") && !value.fromState;
  const test = !canBeNull(type) || mayBeDbNull || scope.around.guarded ? testFor(type, unit) : undefined;
  if (test) return result(`${unit.provided(canBeNull(type) ? "castOrNull" : "cast")}(${value.code}, ${test})`);
  return result(assertion(value, type, unit));
}

function assertion({ code, type: from }: Value, type: Type, unit: Unit): string {
  const isRelated = from.name === "object" || distance(type, from) !== undefined;
  return `(${code} as ${isRelated ? "" : "unknown as "}${spell(required(type), unit)})`;
}

function numericCast({ code, type: from, constant }: Value, to: Type, unit: Unit): string {
  if (to.name === "char") return `${unit.provided("String")}.fromCharCode(${code})`;
  if (to.name === "uint" && isInteger(from) && from.name !== "byte" && constant === undefined) return `(${code} >>> 0)`;
  if (!isInteger(to) || numberRank(from) <= numberRank(to)) return code;
  if (from.optional) giveUp(noCounterpart("narrowing a number that may be null"));
  if (Number.isInteger(constant)) return code;
  if (to.name === "byte") return `(${code} & 255)`;
  if (to.name === "short") return `((${code} << 16) >> 16)`;
  if (isInteger(from)) return `(${code} | 0)`;
  return `${unit.provided("Math")}.trunc(${from.name === "decimal" ? `${unit.provided("Decimal")}.Exact(${code})` : code})`;
}

/** A test that passes for this type alone. JavaScript cannot tell an int from a double, or a char from a string. */
export function exactTestFor(type: Type, unit: Unit): string {
  const test = isNumber(type) || type.name === "char" || type.name === "Guid" ? undefined : testFor(type, unit);
  return test ?? giveUp(whyIncomplete(type) ?? noCounterpart(`testing whether a value is a '${describe(type)}'`));
}

export function asExpression(node: Node, scope: Scope): Value {
  const type = scope.knownTypeAt(node.field("right"));
  const value = expression(node.field("left"), scope);
  return { code: narrowed(value, type, scope), type, nullable: true };
}

function narrowed(value: Value, type: Type, scope: Scope): string {
  const { unit } = scope;
  if (distance(value.type, type) !== undefined && !isNumber(type)) return convert(value, type, scope);
  if (isProvided(type, "DataRowView")) return `${nameOf(type, unit)}.As(${value.code})`;
  if (isProvided(type, "DataView") && inherits(value.type, "IEnumerable")) return castValue(value, type, scope).code;
  const tryCast = (test: string): string => `${unit.provided("tryCast")}(${value.code}, ${test})`;
  // What a page keeps in its state comes back as it went in, so the kind of collection or number is enough.
  if (inherits(type, "IEnumerable")) return `(${tryCast(unit.provided("Array"))} as ${spell(type, unit)})`;
  if (inherits(type, "Dictionary")) return `(${tryCast(unit.provided("Map"))} as ${spell(type, unit)})`;
  return tryCast(type.optional && isNumber(type) ? '"number"' : exactTestFor(type, unit));
}

export function isExpression(node: Node, scope: Scope): Value {
  const test = patternTest(expression(node.field("left"), scope), node.field("right"), scope);
  return { code: node.has("not") ? `(!${test})` : test, type: types.bool };
}

function patternTest(value: Value, pattern: Node, scope: Scope): string {
  const { unit } = scope;
  if (pattern.type === "declaration_pattern") {
    const type = scope.knownTypeAt(pattern.field("type"));
    const { name } = scope.declare(pattern.name, { type, node: pattern });
    scope.hoisted.push(`let ${name}: ${spell(type, unit)};`);
    return `((${name} = ${narrowed(value, type, scope)}) != null)`;
  }
  if (pattern.type.endsWith("_pattern")) giveUp(noCounterpart(`a ${pattern.type.replaceAll("_", " ")}`));
  const isType = pattern.type.endsWith("_type") || pattern.type === "identifier" || pattern.type === "generic_name";
  const type = isType ? scope.typeAt(pattern) : scope.program.find(pattern, scope.around.setting);
  if (!type) return operate("==", value, expression(pattern, scope), scope).code;
  if (isProvided(known(type), "DBNull")) return dbNullTest(value, scope).code;
  if (isProvided(type, "DataRowView")) return `(${narrowed(value, type, scope)} != null)`;
  const test = exactTestFor(type, unit);
  return test.startsWith('"') ? `(typeof ${value.code} === ${test})` : `(${value.code} instanceof ${test})`;
}

export function typeOf(node: Node, scope: Scope): Value {
  const type = scope.knownTypeAt(node.field("type"));
  const library = isPrimitive(type) || type.name === "DateTime" ? libraryType(type.name) : undefined;
  if (library) return { code: JSON.stringify(library.aliases[0] ?? type.name), type: named("TypeName") };
  if (type.declaration?.kind !== "class") giveUp(noCounterpart(`typeof(${describe(type)})`));
  return { code: nameOf(type, scope.unit), type: named("Type") };
}
