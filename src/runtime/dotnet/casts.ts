import { withoutDbNull } from "../database/db-null.js";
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
  return castOrNull(notNull(value), type)!;
}

/** For a member of `value` that becomes a function or an operator, which would carry on with null. */
export function notNull<T>(value: T | null | undefined): T {
  if (value == null) throw new NullReferenceException("Object reference not set to an instance of an object.");
  return value;
}

/** `== DBNull.Value` for what may have come through data binding, which gives null for SQL's NULL. */
export function isNullOrDBNull(value: unknown): boolean {
  return withoutDbNull(value) == null;
}

/** The `Value` of a nullable. */
export function valueOf<T>(value: T | null | undefined): T {
  if (value == null) throw new InvalidOperationException("Nullable object must have a value.");
  return value;
}
