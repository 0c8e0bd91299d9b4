import { tooComplex } from "../diagnostics/catalogue/build.js";
import { placeOnFile, type Diagnostic } from "../diagnostics/diagnostic.js";

/** Brackets and tags have their own limits, but a chain of operators is as deep as it is long. */
export function unlessTooDeep<Result>(
  path: string,
  work: () => Result,
  instead: (error: Diagnostic) => Result,
): Result {
  try {
    return work();
  } catch (error) {
    if (!(error instanceof RangeError && error.message.includes("call stack"))) throw error;
    return instead(placeOnFile(tooComplex(), path));
  }
}
