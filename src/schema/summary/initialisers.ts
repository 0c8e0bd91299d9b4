// Types that an expression implies.
import type * as oxc from "oxc-parser";
import { functionType, keyOf, literalType, namedType, pathOf, writtenType } from "./annotations.js";
import { ANY, known, own, type TypeSyntax } from "./module-summary.js";
import type { ParsedFile } from "./parsed-file.js";

const CONVERSIONS: Readonly<Record<string, TypeSyntax>> = {
  String: known("string"),
  Number: known("number"),
  Boolean: known("boolean"),
  parseInt: known("number"),
  parseFloat: known("number"),
};

/** The type of a field or variable that starts as `node`. */
export function initialType(file: ParsedFile, node: oxc.Expression): TypeSyntax {
  const type = expressionType(file, node);
  if (node.type === "TSAsExpression" || node.type === "TSTypeAssertion") return type;
  return type.is === "literal" || type.is === "value" ? { is: "widened", of: type } : type;
}

export function expressionType(file: ParsedFile, node: oxc.Expression): TypeSyntax {
  switch (node.type) {
    case "Literal":
    case "TemplateLiteral":
      return literalType(node) ?? ANY;
    case "UnaryExpression":
      if (node.operator === "void") return { is: "nothing" };
      if (node.operator === "typeof") return known("string");
      return literalType(node) ?? known(node.operator === "!" ? "boolean" : "number");
    case "BinaryExpression":
      if (node.operator === "+") return eitherOf(file, [node.left, node.right]);
      return known(/^([!=]==?|[<>]=?|in|instanceof)$/.test(node.operator) ? "boolean" : "number");
    case "LogicalExpression":
      return eitherOf(file, node.operator === "&&" ? [node.right] : [node.left, node.right]);
    case "ConditionalExpression":
      return eitherOf(file, [node.consequent, node.alternate]);
    case "TSAsExpression":
    case "TSTypeAssertion":
      if (file.textOf(node.typeAnnotation) === "const") return expressionType(file, node.expression);
      return writtenType(file, node.typeAnnotation);
    case "TSSatisfiesExpression":
    case "TSNonNullExpression":
      return expressionType(file, node.expression);
    case "NewExpression":
      return namedType(file, node.callee, node.typeArguments);
    case "ArrowFunctionExpression":
    case "FunctionExpression":
      return functionType(file, node);
    case "ArrayExpression":
      return { is: "array", of: { is: "union", of: node.elements.map((item) => argumentType(file, item)) } };
    case "ObjectExpression":
      return { is: "record", fields: node.properties.flatMap((property) => fieldOf(file, property)) };
    case "CallExpression":
      return resultType(file, node);
    case "ThisExpression":
      return { is: "this" };
    default:
      return referenceType(node);
  }
}

function referenceType(node: oxc.Expression): TypeSyntax {
  const name = ownMemberIn(node);
  if (name !== undefined) return { is: "indexed", of: { is: "this" }, key: { is: "literal", value: name } };
  const path = pathOf(node);
  if (!path) return ANY;
  return path[0] === "undefined" ? { is: "nothing" } : { is: "value", path };
}

/** The name in `this.name`. */
export function ownMemberIn(node: oxc.Node): string | undefined {
  if (node.type !== "MemberExpression" || node.object.type !== "ThisExpression") return undefined;
  return keyOf({ key: node.property, computed: node.computed });
}

/** In `stored ?? fallback`, one side is enough to tell the type. */
function eitherOf(file: ParsedFile, sides: readonly oxc.Expression[]): TypeSyntax {
  const [first, second] = sides.map((side) => initialType(file, side));
  const declared = first !== ANY && /^TS|^CallExpression/.test(sides[0].type);
  const types = (declared ? [first] : [first, second]).filter((type) => type && type !== ANY);
  return types.length > 0 ? { is: "union", of: types } : ANY;
}

function resultType(file: ParsedFile, call: oxc.CallExpression): TypeSyntax {
  const { callee, typeArguments } = call;
  const path = pathOf(callee);
  const values = (): TypeSyntax[] => call.arguments.map((argument) => argumentType(file, argument));
  if (path?.at(-1) === "enumeration") {
    const names = values().flatMap((type) => (type.is === "literal" ? [String(type.value)] : []));
    return { is: "record", fields: names.map((name) => [name, { is: "literal", value: name }]) };
  }
  if (path?.join(".") === "Object.freeze") return values()[0] ?? ANY;
  // `this.ViewState.Get<number>("Max")`
  if (typeArguments && callee.type === "MemberExpression" && pathOf(callee.property)?.[0] === "Get") {
    return writtenType(file, typeArguments.params[0]);
  }
  return path ? (own(CONVERSIONS, path.join(".")) ?? { is: "result", of: { is: "value", path } }) : ANY;
}

function argumentType(file: ParsedFile, node: oxc.Argument | null): TypeSyntax {
  return node && node.type !== "SpreadElement" ? expressionType(file, node) : ANY;
}

function fieldOf(file: ParsedFile, property: oxc.ObjectPropertyKind): [string, TypeSyntax][] {
  if (property.type !== "Property") return [];
  const name = keyOf(property);
  return name === undefined ? [] : [[name, expressionType(file, property.value)]];
}
