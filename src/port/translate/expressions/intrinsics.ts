// Calls that no table can describe, since what they become depends on more than the types of their arguments.
import { inherits } from "../../model/hierarchy.js";
import { dotted } from "../../model/program.js";
import { isEnum, named, required, type Type, types } from "../../model/types.js";
import type { Node } from "../../syntax/node.js";
import { giveUp, noCounterpart } from "../../untranslatable.js";
import { asNumber, convert } from "../conversions.js";
import { numberTable } from "../enums.js";
import type { Scope } from "../scope.js";
import { nameOf, zeroOf } from "../spelling.js";
import type { Value } from "../value.js";
import { expression } from "./index.js";
import { operate } from "./operators.js";
import type { Argument } from "./overloads.js";
import { calledToString, stringConstant, toStringOf } from "./text.js";

/** `nameof`, and the methods of `Enum`. */
export function callByName(callee: Node, list: Node, scope: Scope): Value | undefined {
  const args = list.children.map((argument) => argument.children.at(-1)!);
  if (callee.text === "nameof") return stringConstant(args[0].name);
  if (!/^(System\.)?Enum\.\w+$/.test(dotted(callee)) || args[0]?.type !== "typeof_expression") return undefined;
  const type = scope.knownTypeAt(args[0].field("type"));
  if (!isEnum(type)) return undefined;
  const { unit } = scope;
  const rest = args.slice(1).map((argument) => expression(argument, scope).code);
  const table = (): string => (type.declaration!.origin === "site" ? numberTable(type, unit) : nameOf(type, unit));
  const helper = (name: string): string => `${unit.provided("Enums")}.${name}(${[table(), ...rest].join(", ")})`;
  switch (callee.name) {
    case "Parse":
      return { code: `(${helper("Parse")} as ${nameOf(type, unit, false)})`, type };
    case "GetName":
      return { code: helper("From"), type: types.string };
    case "GetNames":
      return { code: helper("Names"), type: named("Array", types.string) };
    case "GetValues":
      return { code: `(${helper("Names")} as ${nameOf(type, unit, false)}[])`, type: named("Array", type) };
    default:
      return undefined;
  }
}

/** What every value has, or every enum or nullable one. */
export function callOnValue(value: Value, name: string, args: readonly Argument[], scope: Scope): Value | undefined {
  const { type } = value;
  const first = args[0]?.value;
  if (value.code === "super") return undefined;
  if (name === "ToString" && args.length === 0) return calledToString(value, scope);
  if (name === "CompareTo" && isEnum(type) && first) {
    const difference = operate("-", asNumber(value, scope), asNumber(first, scope), scope);
    return { code: `${scope.unit.provided("Math")}.sign${difference.code}`, type: types.int };
  }
  if (name === "ToString" && isEnum(type) && /^[dD]$/.test(String(first?.constant))) {
    return toStringOf(asNumber(value, scope), scope);
  }
  if (name === "GetType" && args.length === 0) return { code: `${value.code}.constructor`, type: classOf(type) };
  if (name === "GetValueOrDefault" && type.optional) {
    const otherwise = first ? convert(first, required(type), scope) : zeroOf(required(type), scope.unit);
    return { code: `(${value.code} ?? ${otherwise})`, type: required(type) };
  }
  return undefined;
}

/** JavaScript has one class for all numbers, and none that is called `Int32`. */
function classOf(type: Type): Type {
  const isClass = (type.declaration && !isEnum(type)) || inherits(type, "Exception");
  return isClass ? named("Type") : giveUp(noCounterpart("GetType of a value that is not of a class"));
}
