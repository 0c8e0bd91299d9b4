import { distance } from "../../model/assignability.js";
import { sequenceOf } from "../../model/hierarchy.js";
import { describe, isNumber, named, type Type, unknownType } from "../../model/types.js";
import type { Node } from "../../syntax/node.js";
import { giveUp, noCounterpart } from "../../untranslatable.js";
import { quotedInline } from "../comments.js";
import { asArray } from "../conversions.js";
import { expression } from "../expressions/index.js";
import { known, type Scope } from "../scope.js";
import { spell } from "../spelling.js";
import { embedded, header } from "./index.js";
import { variables } from "./locals.js";

export function whileLoop(node: Node, scope: Scope): string {
  return `while (${header(node.field("condition"), scope)}) ${embedded(node.field("body"), scope)}`;
}

export function doLoop(node: Node, scope: Scope): string {
  return `do ${embedded(node.field("body"), scope)} while (${header(node.field("condition"), scope)});`;
}

export function forLoop(node: Node, outer: Scope): string {
  const scope = outer.nested();
  const expressions = (role: string): string =>
    node.children
      .filter((child) => child.role === role)
      .map((child) => header(child, scope, () => expression(child, scope).code))
      .join(", ");
  const declaration = node.child("variable_declaration");
  const start = declaration
    ? `let ${variables(declaration, scope)
        .map(({ code }) => code)
        .join(", ")}`
    : expressions("initializer");
  const test = node.optional("condition");
  const rest = `; ${test ? header(test, scope) : ""}; ${expressions("update")}) ${embedded(node.field("body"), scope)}`;
  outer.hoisted.push(...scope.hoisted);
  // C# has one variable for the whole loop and JavaScript one for each round, which a closure can tell apart.
  return declaration && isCaptured(declaration, node) ? `{\n${start};\nfor (${rest}\n}` : `for (${start}${rest}`;
}

function isCaptured(declaration: Node, loop: Node): boolean {
  const names = declaration.all("variable_declarator").map(({ name }) => name);
  return loop
    .find(({ type }) => type === "lambda_expression" || type === "anonymous_method_expression")
    .some((lambda) => lambda.find(({ type, text }) => type === "identifier" && names.includes(text)).length > 0);
}

export function forEachLoop(node: Node, outer: Scope): string {
  const [variable, collection] = [node.field("left"), node.field("right")];
  if (variable.type !== "identifier" || node.has("await")) giveUp(noCounterpart("a foreach of this kind"));
  const written = node.field("type");
  const wanted = written.type === "implicit_type" ? undefined : outer.typeAt(written);
  const { code, type } = outer.unit.attempt(
    collection,
    () => itemsOf(collection, wanted, outer),
    (marker, cause) => ({ code: `${marker} ${quotedInline(collection)}`, type: wanted ?? unknownType(cause) }),
  );
  const scope = outer.nested();
  const { name } = scope.declare(variable.name, { type, nullable: true });
  return `for (const ${name} of ${code}) ${embedded(node.field("body"), scope)}`;
}

/** A `foreach` casts each item to the type of its variable. */
function itemsOf(collection: Node, wanted: Type | undefined, scope: Scope): { code: string; type: Type } {
  const value = expression(collection, scope);
  const array = asArray(value, scope);
  const code = sequenceOf(value.type)!.asArray === "[...$this]" ? value.code : array.code;
  const [item] = array.type.args;
  if (!wanted) return { code, type: item };
  const widens = distance(item, known(wanted)) !== undefined && (item.name !== "char" || !isNumber(wanted));
  if (widens) return { code, type: wanted };
  if (distance(wanted, item) === undefined || isNumber(item)) {
    giveUp(noCounterpart(`casting '${describe(item)}' to '${describe(wanted)}'`));
  }
  return { code: `(${code} as ${spell(named("Iterable", wanted), scope.unit)})`, type: wanted };
}
