import { type SiteType, typeKinds } from "../../model/site-types.js";
import type { Node } from "../../syntax/node.js";
import { giveUp, noCounterpart } from "../../untranslatable.js";
import { commentsBefore, quoted, withComments } from "../comments.js";
import { numbersOf, unnamedZero } from "../enums.js";
import { constructName, unreadable } from "../expressions/index.js";
import type { Unit } from "../unit.js";
import { classDeclaration } from "./classes.js";

const containers = new Set(["namespace_declaration", "declaration_list"]);
const silent = new Set([
  "using_directive",
  "file_scoped_namespace_declaration",
  "global_attribute",
  "identifier",
  "qualified_name",
]);

/** A module of these types. `root` is the C# file that it is made of, if it is made of one. */
export function moduleCode(types: readonly SiteType[], root: Node | undefined, unit: Unit): string {
  const heading = root?.children[0]?.type === "using_directive" ? commentsBefore(root.children[0], unit) : "";
  // Nested types are written after the others, and take their comments with them.
  const comments = new Map(types.toReversed().map((type) => [type, commentsBefore(type.parts[0].node, unit)]));
  const declarations = inOrderOfNeed(types).map((type) => comments.get(type) + typeDeclaration(type, unit));
  const leftovers = root ? withComments(strays(root), root, unit, (node) => stray(node, unit), isInsideType(root)) : "";
  return [heading, unit.imports.lines().join("\n"), ...declarations, leftovers]
    .filter((part) => part.trim())
    .join("\n\n");
}

/** Whatever is in a file beside its types. */
function strays(node: Node): Node[] {
  return node.children.flatMap((child) => {
    if (containers.has(child.type)) return strays(child);
    return silent.has(child.type) || (typeKinds[child.type] && child.optional("name")) ? [] : [child];
  });
}

function stray(node: Node, unit: Unit): string {
  return `${quoted(node)}\n${unit.mark(node, node.damaged ? unreadable : noCounterpart(constructName(node)))};`;
}

/** A part of a class takes its comments to the file that the class is written to. */
function isInsideType(root: Node): (offset: number) => boolean {
  const types = root.find(({ type }) => typeKinds[type] !== undefined);
  return (offset) => types.some(({ start, end }) => start <= offset && offset < end);
}

/** In source order, except that a type comes after those that must exist when it is defined. */
function inOrderOfNeed(types: readonly SiteType[]): SiteType[] {
  const ordered = new Set<SiteType>();
  const visit = (type: SiteType, path: readonly SiteType[]): void => {
    if (path.includes(type)) return;
    const statics = type.shape.members.filter((each) => each.static && each.kind !== "method");
    const names = new Set(statics.flatMap(({ node }) => node?.text.match(/\w+/g) ?? []));
    for (const other of types) {
      if (other === type.shape.base?.declaration || names.has(other.name)) visit(other, [...path, type]);
    }
    ordered.add(type);
  };
  for (const type of types) visit(type, []);
  return [...ordered];
}

function typeDeclaration(type: SiteType, unit: Unit): string {
  const { node } = type.parts[0];
  const translate = (): string => {
    if (type.kind === "struct") giveUp(noCounterpart("a struct or record"));
    // A delegate is written as a function type wherever it is used.
    if (type.kind === "delegate") return "";
    if (node.damaged || node.children.some((child) => child.damaged)) giveUp(unreadable);
    return type.kind === "enum" ? enumDeclaration(type, unit) : classDeclaration(type, unit);
  };
  return unit.attempt(node, translate, (marker) => `${quoted(node)}\n${marker};`);
}

function enumDeclaration(type: SiteType, unit: Unit): string {
  const numbers = numbersOf(type);
  const body = type.parts[0].node.field("body");
  const lines = withComments(body.children, body, unit, ({ name }) => `${name} = "${name}",`);
  const isUnset = unit.translation.facts.has("unset", type);
  const zero = isUnset ? `\n/** What a field holds before it is set. */\n${unnamedZero(type)} = "0",` : "";
  const code = `export enum ${type.exportName} {${zero}${lines}}`;
  const isNumbered =
    unit.translation.facts.has("numbered", type) || body.children.some((each) => each.optional("value"));
  const table = [...(isUnset ? [['["0"]', 0]] : []), ...numbers]
    .map(([name, number]) => `${name}: ${number}`)
    .join(", ");
  return isNumbered ? `${code}\n\nexport const ${type.exportName}Numbers = { ${table} };` : code;
}
