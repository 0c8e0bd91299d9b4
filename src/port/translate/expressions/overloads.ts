import { distance } from "../../model/assignability.js";
import type { Member, Parameter } from "../../model/declarations.js";
import { ancestry, type Found, selfType, sequenceOf } from "../../model/hierarchy.js";
import { hasModifier } from "../../model/site-types.js";
import { canBeNull, isEnum, named, substitute, type Type, types } from "../../model/types.js";
import type { Node } from "../../syntax/node.js";
import type { Value } from "../value.js";

export interface Argument {
  /** Absent where its type comes from the parameter: a lambda, a method's name, `out var`. */
  readonly value?: Value;
  readonly node?: Node;
  readonly name?: string;
  readonly byReference?: boolean;
  /** How many parameters it takes, if it is a lambda that says. */
  readonly arity?: number;
}

/** An overload that takes the arguments. */
export interface Match {
  readonly member: Member;
  /** What the arguments that have a type say about the type parameters. Lambdas add to it. */
  readonly bindings: Map<Type, Type>;
  /** The parameter of each argument. */
  readonly parameters: readonly Parameter[];
  /** The last argument is an array that holds all of `params`. */
  readonly spreads: boolean;
  readonly cost: number;
}

/** The best overload, and of equals the first, which is the most derived. */
export function bestMatch(
  candidates: readonly Found[],
  args: readonly Argument[],
  typeArguments: readonly Type[],
): Match | undefined {
  const matches = candidates
    .flatMap((found) => [match(found, args, typeArguments, false), match(found, args, typeArguments, true)])
    .filter((each) => each !== undefined);
  // If a method that a class introduces fits at all, those of its bases are not considered.
  const nearest = matches.find(({ member }) => !hasModifier(member, "override"))?.member.owner;
  const bases = nearest?.origin === "site" ? ancestry(selfType(nearest)).slice(1) : [];
  const isHidden = ({ member }: Match): boolean => bases.some(({ declaration }) => declaration === member.owner);
  return matches.filter((each) => !isHidden(each)).sort((a, b) => a.cost - b.cost)[0];
}

function match(
  found: Found,
  args: readonly Argument[],
  explicit: readonly Type[],
  spreads: boolean,
): Match | undefined {
  const { member } = found;
  const parameters = assignParameters(member.parameters, args);
  if (!parameters || explicit.length > member.typeParameters.length) return undefined;
  if (spreads && !(parameters.at(-1)?.rest && args.length === member.parameters.length)) return undefined;

  const bindings = new Map(found.bindings);
  for (const [index, type] of explicit.entries()) bindings.set(member.typeParameters[index], type);
  let cost = member.parameters.at(-1)?.rest ? 1 : (member.parameters.length - args.length) / 2;
  for (const [index, argument] of args.entries()) {
    const isSpread = spreads && index === args.length - 1;
    const wanted = isSpread ? named("Array", parameters[index].type) : parameters[index].type;
    if (Boolean(argument.byReference) !== Boolean(parameters[index].byReference)) return undefined;
    if (isSpread && !isSpreadable(argument, parameters[index])) return undefined;
    if (argument.value) infer(wanted, argument.value.type, member, bindings);
    const steps = costOf(argument, substitute(wanted, bindings));
    if (steps === undefined) return undefined;
    cost += steps + (isSpread ? 10 : 0);
  }
  return { member, bindings, parameters, spreads, cost };
}

/** An `int[]` is not an `object[]`, so it is one argument. */
function isSpreadable({ value }: Argument, { type }: Parameter): boolean {
  return value?.type.name === "Array" && (type.name !== "object" || canBeNull(value.type.args[0]));
}

function assignParameters(declared: readonly Parameter[], args: readonly Argument[]): Parameter[] | undefined {
  const rest = declared.at(-1)?.rest ? declared.at(-1) : undefined;
  const assigned = args.map(({ name }, index) =>
    name === undefined ? (declared[index] ?? rest) : declared.find((parameter) => parameter.name === name),
  );
  const isComplete = declared.every(
    (parameter) => parameter.optional || parameter.rest || assigned.includes(parameter),
  );
  return isComplete && !assigned.includes(undefined) ? (assigned as Parameter[]) : undefined;
}

function costOf({ value, byReference, arity }: Argument, wanted: Type): number | undefined {
  if (value) return value.constant === 0 && isEnum(wanted) ? 5 : distance(value.type, wanted);
  if (byReference) return 0;
  return wanted.name === "Func" && (arity === undefined || arity === wanted.args.length - 1) ? 0 : undefined;
}

/** Binds the method's type parameters in `pattern` to what `actual` has in their places. */
export function infer(pattern: Type, actual: Type, member: Member, bindings: Map<Type, Type>): void {
  if (member.typeParameters.includes(pattern)) {
    if (!bindings.has(pattern)) bindings.set(pattern, actual.name === "null" ? types.object : actual);
  } else if (pattern.name === "IEnumerable" || pattern.name === "Iterable") {
    const item = sequenceOf(actual)?.item;
    if (item) infer(pattern.args[0], item, member, bindings);
  } else if (pattern.name === "Func" && actual.name === "Func") {
    infer(pattern.args.at(-1)!, actual.args.at(-1)!, member, bindings);
  } else if (pattern.args.length > 0) {
    const same = ancestry(actual).find(
      (type) => type.name === pattern.name && type.declaration === pattern.declaration,
    );
    for (const [index, argument] of pattern.args.entries()) {
      if (same?.args[index]) infer(argument, same.args[index], member, bindings);
    }
  }
}
