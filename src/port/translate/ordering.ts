import { isEnum, type Type } from "../model/types.js";
import { numberTable } from "./enums.js";
import type { Unit } from "./unit.js";

/** What sorts values of this type, if `compare` would take them for words. */
export function specialOrder(type: Type, unit: Unit): string | undefined {
  if (isEnum(type)) return `${unit.provided("Enums")}.Order(${numberTable(type, unit)})`;
  return type.name === "char" || type.name === "Guid" ? unit.provided("compareOrdinal") : undefined;
}
