import { commonType } from "../../model/assignability.js";
import { named, type Type, types } from "../../model/types.js";
import type { Node } from "../../syntax/node.js";
import { giveUp, noCounterpart } from "../../untranslatable.js";
import { convert } from "../conversions.js";
import type { Scope } from "../scope.js";
import { spell, zeroOf } from "../spelling.js";
import type { Value } from "../value.js";
import { expression, expressionAs } from "./index.js";

export function arrayCreation(node: Node, scope: Scope, expected?: Type): Value {
  const written = node.optional("type");
  const isBare = node.type === "initializer_expression";
  const items = (isBare ? node : node.child("initializer_expression"))?.children;
  const type = written ? scope.knownTypeAt(written) : isBare ? expected : undefined;
  if (!type) return inferredArray(items!, scope);
  return { code: items ? filledArray(items, type, scope) : sizedArray(written!, type, scope), type, fresh: true };
}

function inferredArray(items: readonly Node[], scope: Scope): Value {
  const values = items.map((item) => expression(item, scope));
  const item =
    values.map((value) => value.type).reduce<Type | undefined>((a, b) => a && commonType(a, b), types.null) ??
    giveUp(noCounterpart("an array whose items differ in type"));
  return {
    code: arrayLiteral(values.map((value) => convert(value, item, scope))),
    type: named("Array", item),
    fresh: true,
  };
}

function filledArray(items: readonly Node[], { name, args: [item] }: Type, scope: Scope): string {
  const itemType = name === "Grid" ? named("Array", item) : name === "Bytes" ? named("byte") : item;
  const array = arrayLiteral(items.map((each) => expressionAs(each, itemType, scope).code));
  return name === "Bytes" ? `new ${scope.unit.provided("Uint8Array")}(${array})` : array;
}

function sizedArray(written: Node, { name, args: [item] }: Type, scope: Scope): string {
  const { unit } = scope;
  const sizes = written
    .find((part) => part.type === "array_rank_specifier")[0]
    .children.map((size) => expressionAs(size, types.long, scope).code)
    .join(", ");
  if (name === "Bytes") return `new ${unit.provided("Uint8Array")}(${sizes})`;
  if (name === "Grid") return `${unit.provided("Arrays")}.Grid<${spell(item, unit)}>(${sizes}, ${zeroOf(item, unit)})`;
  return sizes === "0"
    ? "[]"
    : `new ${unit.provided("Array")}<${spell(item, unit)}>(${sizes}).fill(${zeroOf(item, unit)})`;
}

export function arrayLiteral(items: readonly string[]): string {
  return `[${items.join(", ")}]`;
}
