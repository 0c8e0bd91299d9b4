import { type Type, types } from "../../model/types.js";
import type { Node } from "../../syntax/node.js";
import { giveUp, noCounterpart } from "../../untranslatable.js";
import { convert } from "../conversions.js";
import { known, type Scope } from "../scope.js";
import { zeroOf } from "../spelling.js";
import { traitsOf, type Value } from "../value.js";
import { arrayCreation } from "./arrays.js";
import { assignment, increment } from "./assignment.js";
import { invocation } from "./calls.js";
import { asExpression, cast, isExpression, typeOf } from "./casts.js";
import { conditional, conditionalAccess, isInConditionalChain } from "./conditionals.js";
import { anonymousObject, objectCreation } from "./creation.js";
import { asDelegate, isFunctionSyntax } from "./delegates.js";
import { elementAccess } from "./indexers.js";
import { interpolated, literal } from "./literals.js";
import { nameAsValue, self } from "./names.js";
import { binary, unary } from "./operators.js";
import { query } from "./queries.js";

/** `expected` is the type that the place wants, which some expressions need in order to have one. */
type Translator = (node: Node, scope: Scope, expected?: Type) => Value;

const unaryOrIncrement: Translator = (node, scope) =>
  node.has("++") || node.has("--") ? increment(node, scope) : unary(node, scope);

const defaultValue: Translator = (node, scope, expected) => {
  const written = node.optional("type");
  const type = written ? scope.knownTypeAt(written) : (expected ?? giveUp(noCounterpart("'default' without a type")));
  const code = zeroOf(type, scope.unit);
  return { code, type, nullable: code === "null" };
};

function translatorOf(node: Node): Translator | undefined {
  switch (node.type) {
    case "identifier":
    case "qualified_name":
    case "member_access_expression":
      return nameAsValue;
    case "this":
    case "base":
      return self;
    case "parenthesized_expression":
      return (_, scope, expected) => expression(node.children[0], scope, expected);
    case "interpolated_string_expression":
      return interpolated;
    case "invocation_expression":
      return invocation;
    case "element_access_expression":
      return elementAccess;
    case "conditional_access_expression":
      return conditionalAccess;
    case "conditional_expression":
      return conditional;
    case "binary_expression":
      return binary;
    case "prefix_unary_expression":
    case "postfix_unary_expression":
      return unaryOrIncrement;
    case "assignment_expression":
      return assignment;
    case "cast_expression":
      return cast;
    case "as_expression":
      return asExpression;
    case "is_expression":
      return isExpression;
    case "typeof_expression":
      return typeOf;
    case "default_expression":
      return defaultValue;
    case "object_creation_expression":
    case "implicit_object_creation_expression":
      return objectCreation;
    case "array_creation_expression":
    case "implicit_array_creation_expression":
    case "initializer_expression":
      return arrayCreation;
    case "anonymous_object_creation_expression":
      return anonymousObject;
    case "checked_expression":
      return node.has("unchecked") ? (_, scope) => expression(node.children[0], scope.wrapping()) : undefined;
    case "query_expression":
      return query;
    default:
      return node.type.endsWith("_literal") ? literal : undefined;
  }
}

export function expression(node: Node, scope: Scope, expected?: Type): Value {
  if (node.damaged || node.children.some((child) => child.damaged)) giveUp(unreadable);
  if (expected?.name === "Func" && isFunctionSyntax(node, scope)) return asDelegate(node, expected, scope);
  const translate = isInConditionalChain(node, scope) ? conditionalAccess : translatorOf(node);
  const value = (translate ?? giveUp(noCounterpart(constructName(node))))(node, scope, expected);
  known(value.type);
  return value;
}

/** An expression in a place that has a type. */
export function expressionAs(node: Node, type: Type, scope: Scope): Value {
  const value = expression(node, scope, known(type));
  return { code: convert(value, type, scope), type, ...traitsOf(value) };
}

export function condition(node: Node, scope: Scope): string {
  return expressionAs(node, types.bool, scope).code;
}

export const unreadable = "this C# could not be parsed";

/** "goto_statement" is "a goto statement". */
export function constructName({ type }: Node): string {
  if (type.startsWith("preproc_")) return "conditional compilation";
  return `${/^[aeio]/.test(type) ? "an" : "a"} ${type.replaceAll("_", " ")}`;
}
