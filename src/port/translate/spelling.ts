import { libraryType } from "../library/index.js";
import { ancestry } from "../model/hierarchy.js";
import { runtimeTypes } from "../model/runtime-types.js";
import { SiteType } from "../model/site-types.js";
import { canBeNull, describe, isEnum, isNumber, type Type } from "../model/types.js";
import { giveUp, noCounterpart } from "../untranslatable.js";
import { enumZero } from "./enums.js";
import type { Unit } from "./unit.js";

/** A type in TypeScript. */
export function spell(type: Type, unit: Unit): string {
  const written = spellRequired(type, unit);
  return type.optional ? `(${written} | null)` : written;
}

function spellRequired(type: Type, unit: Unit): string {
  const { declaration } = type;
  const args = (): string[] => type.args.map((argument) => spell(argument, unit));
  if (declaration?.kind === "record") {
    return `{ ${declaration.shape.members.map((each) => `${each.name}: ${spell(each.type, unit)}`).join("; ")} }`;
  }
  if (declaration instanceof SiteType && declaration.isMarkup) return spell(declaration.shape.base!, unit);
  if (declaration) {
    if (declaration.origin === "runtime" && !runtimeTypes.moduleOf(describe(type))) return "unknown";
    return nameOf(type, unit, false) + (type.args.length > 0 ? `<${args().join(", ")}>` : "");
  }
  if (type.name === "parameter") return type.label!;
  if (type.name === "void") return "void";
  if (type.name === "Func") {
    const parts = args();
    const parameters = parts.slice(0, -1).map((part, index) => `${"abcdefgh"[index]}: ${part}`);
    return `((${parameters.join(", ")}) => ${parts.at(-1)})`;
  }
  return (libraryType(type.name)?.spelling ?? "unknown").replace(/\$(\d)|@(\w+)/g, (_, index?: string, name?: string) =>
    name ? unit.provided(name, false) : spell(type.args[Number(index)], unit),
  );
}

/** The name of a class, an interface or an enum. */
export function nameOf(type: Type, unit: Unit, asValue = true): string {
  const { declaration } = type;
  if (declaration instanceof SiteType) return unit.declared(declaration, asValue);
  if (type.name === "Exception") return unit.provided("Exception");
  if (declaration && runtimeTypes.moduleOf(describe(type))) return unit.provided(describe(type), asValue);
  return giveUp(noCounterpart(`naming the type '${describe(type)}'`));
}

/** The value of a field of this type that was never set. */
export function zeroOf(type: Type, unit: Unit): string {
  if (type.name === "parameter") giveUp(noCounterpart("the default value of a type parameter"));
  if (canBeNull(type)) return "null";
  if (isEnum(type)) return enumZero(type, unit);
  const zero = type.declaration ? `@${type.declaration.name}.Zero` : libraryType(type.name)!.zero;
  return zero.replace(/@(\w+)/, (_, name: string) => unit.provided(name));
}

/** What `cast` and `tryCast` can test a value against when the program runs: a class, or the name of a primitive. */
export function testFor(type: Type, unit: Unit): string | undefined {
  if (type.name === "string" || type.name === "char" || type.name === "Guid") return '"string"';
  if (type.name === "bool") return '"boolean"';
  if (isNumber(type)) return '"number"';
  if (type.name === "DateTime") return unit.provided("Date");
  if (type.name === "Exception") return unit.provided("Error");
  const isClass = type.declaration?.kind === "class" && ancestry(type).every(({ name }) => name !== "unknown");
  return isClass ? nameOf(type, unit) : undefined;
}
