import { ancestry, sequenceOf } from "./hierarchy.js";
import {
  canBeNull,
  isEnum,
  isInteger,
  isNumber,
  isValueType,
  numberRank,
  required,
  sameType,
  type Type,
} from "./types.js";

const exact = 0;
const loose = 20;

/** How far C#'s implicit conversion has to go, where less is a better match; undefined if there is none. */
export function distance(from: Type, to: Type): number | undefined {
  if (to.name === "either") return least(to.args.map((choice) => distance(from, choice)));
  // Null goes to the most derived type that takes it.
  if (from.name === "null")
    return canBeNull(to) || to.name === "DateTime"
      ? to.name === "object"
        ? loose
        : 1 + 1 / ancestry(to).length
      : undefined;
  if (from.name === "void") return undefined;
  // Of `F(int)` and `F(int?)`, an `int?` fits only the second.
  if (from.optional && !canBeNull(to) && isValueType(from)) {
    const steps = distance(required(from), to);
    return steps === undefined ? undefined : steps + loose;
  }
  if (sameType(from, to)) return to.optional && !from.optional && isValueType(to) ? 0.5 : exact;
  if (to.name === "object" || to.name === "parameter") return loose;
  if (isNumber(to)) return numericDistance(from, to);
  if (to.name === "Unit" || to.name === "FontUnit") return isInteger(from) ? 5 : undefined;

  if (to.name === "Func") return from.name === "Func" && from.args.length === to.args.length ? 1 : undefined;
  if (to.name === "Object") return from.declaration?.kind === "record" ? 1 : undefined;
  // The runtime declares a set of flags, and some enums, as plain text.
  if (to.name === "string" && from.name === "Encoding") return 10;
  if (to.name === "string") return isEnum(from) && from.declaration?.origin === "runtime" ? 10 : undefined;
  if (to.name === "IEnumerable" || to.name === "Iterable") {
    const item = sequenceOf(from)?.item;
    return item && holds(item, to.args[0]) ? 10 : undefined;
  }
  const steps = ancestry(from).findIndex(
    (ancestor) =>
      ancestor.name === to.name &&
      ancestor.declaration === to.declaration &&
      to.args.every((argument, index) => !ancestor.args[index] || holds(ancestor.args[index], argument)),
  );
  if (steps >= 0) return steps + 1;
  return isStructural(from, to) ? 15 : undefined;
}

function numericDistance(from: Type, to: Type): number | undefined {
  if (from.name === "char") return numberRank(to) >= 2 ? numberRank(to) : undefined;
  if (!isNumber(from) || (to.name === "decimal" && !isInteger(from))) return undefined;
  const widening = numberRank(to) - numberRank(from);
  // An int narrows only if it is a constant, which the C# compiler has already checked.
  return widening >= 0 ? widening : from.name === "int" ? 10 : undefined;
}

function holds(item: Type, wanted: Type): boolean {
  return item.name === "char" && isNumber(wanted) ? false : distance(item, wanted) !== undefined;
}

/** The runtime's interfaces are met by shape, which the type check of the build verifies. */
function isStructural(from: Type, to: Type): boolean {
  const wanted = to.declaration;
  return wanted?.origin === "runtime" && wanted.kind === "interface" && from.declaration?.kind !== undefined;
}

function least(distances: readonly (number | undefined)[]): number | undefined {
  const found = distances.filter((each) => each !== undefined);
  return found.length === 0 ? undefined : Math.min(...found);
}

/** The type that both convert to, as for the branches of `?:` and the items of `new[]`. */
export function commonType(a: Type, b: Type): Type | undefined {
  if (a.name === "null" || b.name === "null") return a.name === "null" ? b : a;
  const [toB, toA] = [distance(required(a), required(b)), distance(required(b), required(a))];
  const wider = toA !== undefined && (toB === undefined || toA <= toB) ? a : toB === undefined ? undefined : b;
  return wider && (a.optional || b.optional) ? { ...wider, optional: true } : wider;
}
