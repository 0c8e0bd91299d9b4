import { InvalidCastException, InvalidOperationException, NullReferenceException } from "./exceptions.js";

interface Primitives {
  string: string;
  number: number;
  boolean: boolean;
}

/** A class, or the name of a primitive type. */
export type TypeTest = keyof Primitives | (abstract new (...args: never[]) => unknown);

export type Tested<Test extends TypeTest> = Test extends keyof Primitives
  ? Primitives[Test]
  : Test extends { prototype: infer Instance }
    ? Instance
    : never;

/** `value as Type`: null if it is not of that type. */
export function tryCast<Test extends TypeTest>(value: unknown, type: Test): Tested<Test> | null {
  const passes = typeof type === "string" ? typeof value === type : value instanceof (type as new () => unknown);
  return passes ? (value as Tested<Test>) : null;
}

/** `(Type)value`, for a type that may be null. */
export function castOrNull<Test extends TypeTest>(value: unknown, type: Test): Tested<Test> | null {
  const result = tryCast(value, type);
  if (result === null && value != null) {
    const wanted = typeof type === "string" ? type : type.name;
    throw new InvalidCastException(
      `Unable to cast object of type '${Object(value).constructor?.name}' to type '${wanted}'.`,
    );
  }
  return result;
}

/** `(int)value` and the like, which also refuse null. */
export function cast<Test extends TypeTest>(value: unknown, type: Test): Tested<Test> {
  if (value == null) throw new NullReferenceException("Object reference not set to an instance of an object.");
  return castOrNull(value, type)!;
}

/** The `Value` of a nullable. */
export function valueOf<T>(value: T | null | undefined): T {
  if (value == null) throw new InvalidOperationException("Nullable object must have a value.");
  return value;
}
