import { distance } from "../model/assignability.js";
import { sequenceOf, whyIncomplete } from "../model/hierarchy.js";
import { describe, isEnum, isInteger, isNumber, named, type Type } from "../model/types.js";
import { giveUp, noCounterpart } from "../untranslatable.js";
import { numberTable } from "./enums.js";
import { known, type Scope } from "./scope.js";
import { zeroOf } from "./spelling.js";
import { expand } from "./templates.js";
import { receiverCode, traits, type Traits, type Value } from "./value.js";

/** C#'s implicit conversion. */
export function convert(value: Value, to: Type, scope: Scope): string {
  const from = value.type;
  known(to);
  if (value.isEvent) giveUp(noCounterpart("an event used as a delegate"));

  if (isEnum(to) && value.constant === 0) return zeroOf(to, scope.unit);
  if (distance(from, to) === undefined) {
    giveUp(whyIncomplete(from) ?? noCounterpart(`converting '${describe(from)}' to '${describe(to)}'`));
  }
  if (to.name === "object") return exactCode(value, scope);
  if (from.name === "char" && isNumber(to)) return asNumber(value, scope).code;
  if ((to.name === "Unit" || to.name === "FontUnit") && isInteger(from)) {
    const unit = to.name === "Unit" ? "px" : "pt";
    return value.constant === undefined ? `\`\${${value.code}}${unit}\`` : `"${value.constant}${unit}"`;
  }
  return to.name === "IEnumerable" && from.name !== "null" ? asArray(value, scope).code : value.code;
}

/** A char or an enum as its number. Anything else is left alone. */
export function asNumber(value: Value, scope: Scope): Value {
  const type = named("int");
  if (value.type.optional && !isNumber(value.type))
    giveUp(noCounterpart("the number of a char or enum that may be null"));
  if (value.type.name === "char") return { code: `${receiverCode(value)}.charCodeAt(0)`, type };
  return isEnum(value.type) ? { code: `${numberTable(value.type, scope.unit)}[${value.code}]`, type } : value;
}

/** Any collection as the array that LINQ's tables work on. */
export function asArray(value: Value, scope: Scope): Value {
  const sequence = sequenceOf(value.type);
  if (!sequence) giveUp(whyIncomplete(value.type) ?? noCounterpart(`enumerating a '${describe(value.type)}'`));
  return {
    code: expand(sequence.asArray, { this: receiverCode(value) }, scope.unit),
    type: named("IEnumerable", sequence.item),
    fresh: value.fresh || sequence.asArray !== "$this",
  };
}

/** Notes that `holder` may hold a value such as this. */
export function noteStored(holder: object | undefined, value: Traits, scope: Scope): void {
  for (const trait of traits) if (holder && value[trait]) scope.facts.learn(trait, holder);
}

/** For a comparison or for printing, where the error in a computed decimal would show. */
export function exactCode({ code, type, inexact }: Value, { unit }: Scope): string {
  return inexact && type.name === "decimal" && !type.optional ? `${unit.provided("Decimal")}.Exact(${code})` : code;
}
