// Types that are written out.
import type * as oxc from "oxc-parser";
import { ANY, known, type Path, type TypeParameter, type TypeSyntax } from "./module-summary.js";
import { ParsedFile, tagsIn } from "./parsed-file.js";

export function annotated(file: ParsedFile, annotation?: oxc.TSTypeAnnotation | null): TypeSyntax | undefined {
  return annotation ? writtenType(file, annotation.typeAnnotation) : undefined;
}

export function writtenType(file: ParsedFile, node: oxc.TSType): TypeSyntax {
  const of = (inner: oxc.TSType): TypeSyntax => writtenType(file, inner);
  switch (node.type) {
    case "TSStringKeyword":
    case "TSTemplateLiteralType":
      return known("string");
    case "TSNumberKeyword":
      return known("number");
    case "TSBooleanKeyword":
      return known("boolean");
    case "TSAnyKeyword":
    case "TSUnknownKeyword":
    case "TSConditionalType":
      return ANY;
    case "TSNullKeyword":
    case "TSUndefinedKeyword":
    case "TSVoidKeyword":
      return { is: "nothing" };
    case "TSThisType":
      return { is: "this" };
    case "TSLiteralType":
      return literalType(node.literal) ?? ANY;
    case "TSUnionType":
      return { is: "union", of: node.types.map(of) };
    // `string & {}` and branded types: the first part is the one that matters.
    case "TSIntersectionType":
      return of(node.types[0]);
    case "TSParenthesizedType":
    case "TSJSDocNullableType":
    case "TSJSDocNonNullableType":
      return of(node.typeAnnotation);
    case "TSArrayType":
      return { is: "array", of: of(node.elementType) };
    case "TSTupleType":
      return { is: "array", of: { is: "union", of: node.elementTypes.map((type) => of(type as oxc.TSType)) } };
    case "TSTypeOperator":
      return node.operator === "keyof" ? { is: "keys", of: of(node.typeAnnotation) } : of(node.typeAnnotation);
    case "TSIndexedAccessType":
      return { is: "indexed", of: of(node.objectType), key: of(node.indexType) };
    case "TSTypeQuery": {
      const path = pathOf(node.exprName);
      return path ? { is: "value", path } : ANY;
    }
    case "TSTypeReference":
      return namedType(file, node.typeName, node.typeArguments);
    case "TSImportType": {
      const type = node.qualifier ? namedType(file, node.qualifier, node.typeArguments) : ANY;
      return type.is === "type" ? { ...type, from: node.source.value } : ANY;
    }
    case "TSFunctionType":
      return functionType(file, node);
    case "TSTypeLiteral":
      return { is: "record", fields: node.members.flatMap((member) => fieldOf(file, member)) };
    default:
      return { is: "known", type: { kind: "other", text: file.textOf(node) } };
  }
}

/** The type of a member that may be marked with `?`. */
export function optionalIf(isOptional: boolean | undefined, type: TypeSyntax): TypeSyntax {
  return isOptional && type !== ANY ? { is: "union", of: [type, { is: "nothing" }] } : type;
}

export function fieldOf(file: ParsedFile, member: oxc.TSSignature): [string, TypeSyntax][] {
  if (member.type !== "TSPropertySignature") return [];
  const name = keyOf(member);
  return name === undefined ? [] : [[name, optionalIf(member.optional, annotated(file, member.typeAnnotation) ?? ANY)]];
}

export function namedType(
  file: ParsedFile,
  name: oxc.Node,
  list?: oxc.TSTypeParameterInstantiation | null,
): TypeSyntax {
  const path = pathOf(name);
  return path ? { is: "type", path, arguments: list?.params.map((type) => writtenType(file, type)) } : ANY;
}

export function literalType(node: oxc.Expression): TypeSyntax | undefined {
  if (node.type === "UnaryExpression" && node.operator === "-") {
    const inner = literalType(node.argument);
    return inner?.is === "literal" ? { is: "literal", value: -inner.value } : undefined;
  }
  if (node.type === "TemplateLiteral") {
    return node.expressions.length > 0 ? known("string") : { is: "literal", value: node.quasis[0].value.cooked ?? "" };
  }
  if (node.type !== "Literal") return undefined;
  if (typeof node.value === "string" || typeof node.value === "number") return { is: "literal", value: node.value };
  if (typeof node.value === "boolean") return known("boolean");
  return node.value === null ? { is: "nothing" } : { is: "known", type: { kind: "other", text: node.raw ?? "" } };
}

interface Signature {
  readonly params: readonly oxc.ParamPattern[];
  readonly returnType?: oxc.TSTypeAnnotation | null;
}

export function functionType(file: ParsedFile, node: Signature): TypeSyntax & { is: "function" } {
  const parameters = node.params
    .map((parameter) => {
      const { name = "", annotation, value } = partsOf(parameter);
      const initial = value && literalType(value);
      const type = annotated(file, annotation) ?? (initial ? { is: "widened" as const, of: initial } : ANY);
      const tags = tagsIn(file.docOf(parameter));
      return { name, type, ...(tags && { tags }) };
    })
    .filter(({ name }) => name !== "this");
  return { is: "function", parameters, returns: annotated(file, node.returnType) };
}

interface ParameterParts {
  readonly name?: string;
  readonly annotation?: oxc.TSTypeAnnotation | null;
  readonly value?: oxc.Expression;
  readonly optional: boolean;
}

export function partsOf(node: oxc.ParamPattern): ParameterParts {
  if (node.type === "TSParameterProperty") return partsOf(node.parameter);
  if (node.type === "AssignmentPattern") return { ...partsOf(node.left), value: node.right, optional: true };
  if (node.type === "RestElement")
    return { ...partsOf(node.argument), annotation: node.typeAnnotation, optional: true };
  return { name: pathOf(node)?.[0], annotation: node.typeAnnotation, optional: Boolean(node.optional) };
}

export function typeParametersOf(
  file: ParsedFile,
  list?: oxc.TSTypeParameterDeclaration | null,
): TypeParameter[] | undefined {
  return list?.params.map((parameter) => {
    const fallback = parameter.default ?? parameter.constraint;
    return { name: parameter.name.name, fallback: fallback ? writtenType(file, fallback) : undefined };
  });
}

/** The type in a JavaScript file's `@type {…}`, `@param {…}` or `@returns {…}`. */
export function documentedType(doc: string): TypeSyntax | undefined {
  const text = /@(?:type|param|returns?)\s*\{([^{}]*)\}/.exec(doc)?.[1];
  if (text === undefined) return undefined;
  const file = new ParsedFile("type.ts", `type T = ${text}`);
  const [alias] = file.statements;
  return alias?.type === "TSTypeAliasDeclaration" ? writtenType(file, alias.typeAnnotation) : undefined;
}

/** The names in `a.b.c`. */
export function pathOf(node: oxc.Node): Path | undefined {
  if (node.type === "Identifier") return [node.name];
  if (node.type === "TSQualifiedName") return pathOf(node.left)?.concat(node.right.name);
  if (node.type !== "MemberExpression") return undefined;
  const name = keyOf({ key: node.property, computed: node.computed });
  return name === undefined ? undefined : pathOf(node.object)?.concat(name);
}

/** A member's name, with its `#` if it has one. */
export function keyOf({ key, computed }: { key: oxc.Node; computed?: boolean }): string | undefined {
  if (key.type === "Literal") return String(key.value);
  if (key.type === "PrivateIdentifier") return `#${key.name}`;
  return key.type === "Identifier" && !computed ? key.name : undefined;
}
