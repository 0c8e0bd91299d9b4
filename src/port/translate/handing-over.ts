import { inherits } from "../model/hierarchy.js";
import { SiteType } from "../model/site-types.js";
import { isEnum, type Type } from "../model/types.js";
import { asNumber } from "./conversions.js";
import type { Scope } from "./scope.js";
import type { Value } from "./value.js";

const databaseClasses = ["SqlParameter", "SqlParameterCollection", "DataRow", "DataRowView", "DataRowCollection"];

/** A value as `keeper` must be given it in a place that takes any object. */
export function handedTo(keeper: Type | undefined, value: Value, wanted: Type, scope: Scope): Value {
  if (!keeper || wanted.name !== "object") return value;
  if (inherits(keeper, "StateBag") && mentionsSiteClass(value.type)) scope.facts.learn("stored", scope.program);
  // A database keeps an enum's number.
  return isEnum(value.type) && databaseClasses.some((name) => inherits(keeper, name)) ? asNumber(value, scope) : value;
}

function mentionsSiteClass({ name, declaration, args }: Type): boolean {
  return (
    name === "object" ||
    (declaration instanceof SiteType && declaration.kind !== "enum") ||
    args.some(mentionsSiteClass)
  );
}
