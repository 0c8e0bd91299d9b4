import { isScalarKind, requireScalar } from "../../globalization/convert.js";
import type { CultureInfo } from "../../globalization/culture-info.js";
import type { ModelParameter } from "../model/model-arguments.js";

const declared = new WeakMap<object, Map<string, readonly ModelParameter[]>>();

/** Tells an ObjectDataSource the types of a method's parameters, which do not outlive compilation. */
export function declareParameters(source: object, method: string, parameters: readonly ModelParameter[]): void {
  declared.set(source, (declared.get(source) ?? new Map()).set(method.toLowerCase(), parameters));
}

export function declaredParameters(source: object, method: string): readonly ModelParameter[] {
  return declared.get(source)?.get(method.toLowerCase()) ?? [];
}

/** Turns text into the type that the method declares, for markup that gives the parameter no `Type`. */
export function asDeclared(
  source: object,
  method: string,
  name: string,
  value: unknown,
  culture: CultureInfo,
): unknown {
  const type = declaredParameters(source, method).find((each) => each.name === name)?.type;
  if (typeof value !== "string" || type === undefined || !isScalarKind(type)) return value;
  return value === "" ? null : requireScalar(value, type, `The parameter '${name}' of ${method}`, culture);
}
