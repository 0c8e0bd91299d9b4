import type { Node } from "oxc-parser";
import { forEachChild } from "./parse-script.js";

/** A use of a name that nothing around it declares. */
export interface FreeName {
  readonly name: string;
  readonly start: number;
  /** "constructor" is after `new`, `instanceof` or `extends`. */
  readonly use: "value" | "call" | "constructor" | "type";
  /** The `Static` of `ClientIDMode.Static`. */
  readonly property?: string;
  /** It stands for both key and value: `{ shown }`. */
  readonly shorthand?: true;
  /** The member of the outermost class that it is in. */
  readonly member?: Node;
  /** It is in a function or class inside that member, which has a `this` of its own. */
  readonly thisIsRebound: boolean;
}

interface Place {
  readonly scopes: readonly ReadonlySet<string>[];
  readonly member?: Node;
  readonly thisIsRebound: boolean;
}

export function freeNamesIn(program: Node): FreeName[] {
  const found: FreeName[] = [];

  function visit(node: Node, parent: Node, key: string, place: Place): void {
    if (node.type === "Identifier" && isReference(parent, key) && !place.scopes.some((scope) => scope.has(node.name))) {
      const property =
        key === "object" && parent.type === "MemberExpression" && !parent.computed ? parent.property.name : undefined;
      const shorthand = shorthands.has(node.start) || undefined;
      const { member, thisIsRebound } = place;
      found.push({
        name: node.name,
        start: node.start,
        use: useOf(parent, key, typeNames.has(node.start)),
        property,
        shorthand,
        member,
        thisIsRebound,
      });
    }
    if (node.type === "Property" && node.shorthand) shorthands.add(node.start);
    if (["TSTypeReference", "TSClassImplements", "TSInterfaceHeritage"].includes(node.type)) typeNames.add(node.start);
    const inside = enter(node, parent, place);
    forEachChild(node, (child, childKey) => visit(child, node, childKey, inside));
  }

  const shorthands = new Set<number>();
  const typeNames = new Set<number>();
  visit(program, program, "", { scopes: [], thisIsRebound: false });
  return found.sort((a, b) => a.start - b.start);
}

function enter(node: Node, parent: Node, place: Place): Place {
  const declared = namesDeclaredBy(node);
  const scopes = declared.length > 0 ? [...place.scopes, new Set(declared)] : place.scopes;
  if (parent.type === "ClassBody" && !place.member) return { scopes, member: node, thisIsRebound: false };
  const rebinds =
    node.type === "ClassBody" ||
    ((node.type === "FunctionExpression" || node.type === "FunctionDeclaration") && parent !== place.member);
  if (place.member && rebinds) return { ...place, scopes, thisIsRebound: true };
  return scopes === place.scopes ? place : { ...place, scopes };
}

function isReference(parent: Node, key: string): boolean {
  if (key === "key" || key === "property") return "computed" in parent && parent.computed;
  if (key === "right") return parent.type !== "TSQualifiedName";
  if (parent.type === "TSIndexSignature" || parent.type === "MetaProperty") return false;
  return !["label", "id", "name", "parameterName", "qualifier", "imported", "exported"].includes(key);
}

function useOf(parent: Node, key: string, isTypeName: boolean): FreeName["use"] {
  if (isTypeName) return "type";
  if (key === "callee") return parent.type === "NewExpression" ? "constructor" : "call";
  const isInstanceTest = key === "right" && parent.type === "BinaryExpression" && parent.operator === "instanceof";
  return isInstanceTest || key === "superClass" ? "constructor" : "value";
}

/** The names that are in scope throughout `node` because of it. */
function namesDeclaredBy(node: Node): string[] {
  const names = "typeParameters" in node ? (node.typeParameters?.params.map(({ name }) => name.name) ?? []) : [];
  if ("params" in node && !node.type.startsWith("TSTypeParameter")) {
    names.push(...(node.params as Node[]).flatMap(namesInPattern));
    if (node.type !== "ArrowFunctionExpression") names.push("arguments");
    if ("body" in node && node.body) collectHoisted(node.body, names);
  }
  switch (node.type) {
    case "FunctionExpression":
    case "ClassExpression":
      return node.id ? [...names, node.id.name] : names;
    case "Program":
    case "BlockStatement":
    case "StaticBlock":
      return node.body.flatMap(namesInStatement);
    case "SwitchStatement":
      return node.cases.flatMap(({ consequent }) => consequent.flatMap(namesInStatement));
    case "ForStatement":
      return node.init ? namesInStatement(node.init) : [];
    case "ForInStatement":
    case "ForOfStatement":
      return namesInStatement(node.left);
    case "CatchClause":
      return node.param ? namesInPattern(node.param) : [];
    case "TSMappedType":
      return [node.key.name];
    default:
      return names;
  }
}

function collectHoisted(node: Node, names: string[]): void {
  if (node.type === "VariableDeclaration" && node.kind === "var") names.push(...namesInStatement(node));
  else if (/(Statement|Clause|Case)$/.test(node.type)) forEachChild(node, (child) => collectHoisted(child, names));
}

export function namesInStatement(node: Node): string[] {
  if (node.type === "VariableDeclaration") return node.declarations.flatMap(({ id }) => namesInPattern(id));
  return node.type.endsWith("Declaration") && "id" in node && node.id?.type === "Identifier" ? [node.id.name] : [];
}

function namesInPattern(node: Node | null): string[] {
  switch (node?.type) {
    case "Identifier":
      return [node.name];
    case "ObjectPattern":
      return node.properties.flatMap((each) => namesInPattern(each.type === "Property" ? each.value : each));
    case "ArrayPattern":
      return node.elements.flatMap(namesInPattern);
    case "AssignmentPattern":
      return namesInPattern(node.left);
    case "RestElement":
      return namesInPattern(node.argument);
    case "TSParameterProperty":
      return namesInPattern(node.parameter);
    default:
      return [];
  }
}
