import type { TypeDeclaration } from "./declarations.js";

/** A C# type. */
export interface Type {
  /**
   * A name in the library's tables ("int", "List"), or one of "declared", "parameter", "null", "void", "Func"
   * (whose last argument is its result), "either" (a union in the runtime's declarations) and "unknown".
   */
  readonly name: string;
  readonly args: readonly Type[];
  readonly declaration?: TypeDeclaration;
  /** `int?` */
  readonly optional?: boolean;
  /** A type parameter's name, or why a type is unknown. */
  readonly label?: string;
  /** The name that the code used, where the runtime has one class for several of .NET's. */
  readonly alias?: string;
  /** What a type parameter of the runtime stands for when no argument is given. */
  readonly fallback?: () => Type;
}

export function named(name: string, ...args: Type[]): Type {
  return { name, args };
}

export function declared(declaration: TypeDeclaration, args: readonly Type[] = []): Type {
  return { name: "declared", args, declaration };
}

export function unknownType(cause: string): Type {
  return { name: "unknown", args: [], label: cause };
}

/** Type parameters are told apart by identity. */
export function typeParameter(label: string): Type {
  return { name: "parameter", args: [], label };
}

export const types = {
  void: named("void"),
  null: named("null"),
  object: named("object"),
  string: named("string"),
  char: named("char"),
  bool: named("bool"),
  int: named("int"),
  long: named("long"),
  double: named("double"),
  exception: named("Exception"),
} as const;

/** Each converts to all that follow it, but for floating point to decimal. */
const numbers = ["byte", "short", "int", "uint", "long", "float", "double", "decimal"];
const otherValueTypes = new Set(["bool", "char", "DateTime", "Guid", "Color", "Unit", "FontUnit", "KeyValuePair"]);

export function numberRank(type: Type): number {
  return numbers.indexOf(type.name);
}

export function isNumber(type: Type): boolean {
  return numberRank(type) >= 0;
}

export function isInteger(type: Type): boolean {
  return isNumber(type) && numberRank(type) <= numbers.indexOf("long");
}

export function isEnum(type: Type): boolean {
  return type.declaration?.kind === "enum";
}

export function isTimeSpan(type: Type): boolean {
  return isProvided(type, "TimeSpan");
}

/** Whether it is the runtime's class of that name. */
export function isProvided(type: Type, name: string): boolean {
  return type.declaration?.origin === "runtime" && type.declaration.name === name;
}

export function isValueType(type: Type): boolean {
  return isNumber(type) || otherValueTypes.has(type.name) || isEnum(type) || isTimeSpan(type);
}

export function canBeNull(type: Type): boolean {
  return type.optional === true || !isValueType(type);
}

/** Whether `===` compares its values as .NET's `Equals` does. */
export function isPrimitive(type: Type): boolean {
  return isNumber(type) || isEnum(type) || ["string", "char", "bool", "Guid"].includes(type.name);
}

export function required(type: Type): Type {
  return type.optional ? { ...type, optional: false } : type;
}

export function optional(type: Type): Type {
  return isValueType(type) ? { ...type, optional: true } : type;
}

export function sameType(a: Type, b: Type): boolean {
  if (a.name !== b.name || a.label !== b.label || a.args.length !== b.args.length) return false;
  if (a.declaration !== b.declaration && !(a.declaration?.kind === "record" && b.declaration?.kind === "record")) {
    return false;
  }
  return a.args.every((argument, index) => sameType(argument, b.args[index]));
}

export type Bindings = ReadonlyMap<Type, Type>;

export function substitute(type: Type, bindings: Bindings): Type {
  if (type.name === "parameter") return bindings.get(type) ?? type;
  return type.args.length === 0 ? type : { ...type, args: type.args.map((argument) => substitute(argument, bindings)) };
}

/** Why the type, or one of its arguments, cannot be translated. */
export function whyUnknown(type: Type): string | undefined {
  return type.name === "unknown" ? type.label : type.args.map(whyUnknown).find((cause) => cause !== undefined);
}

/** As a message names it. */
export function describe(type: Type): string {
  return type.alias ?? type.declaration?.name ?? (type.name === "parameter" ? type.label! : type.name);
}
