import type { Type } from "../model/types.js";
import type { Node } from "../syntax/node.js";

/**
 * A translated expression. Code with an operator at its top is always in parentheses, so it can be put anywhere;
 * the formatter takes away those that are not needed.
 */
export interface Value {
  readonly code: string;
  readonly type: Type;
  readonly nullable?: boolean;
  /** It may have come through data binding, where null also stands for `DBNull.Value`. */
  readonly bound?: boolean;
  /** A decimal that was computed, and so may be off in its last binary digits. */
  readonly inexact?: boolean;
  /** It is read from `Session`, `ViewState` or the like, and is what the site put there. */
  readonly fromState?: boolean;
  /** What it is, if it is a literal. */
  readonly constant?: string | number;
  /** The variable's declaration or the member that it reads, which facts are about. */
  readonly holder?: object;
  /** How to assign to it, if not with `code = …`. */
  readonly assign?: (value: string) => string;
  /** The object of the runtime that it is an item or a property of. */
  readonly keeper?: Type;
  /** A new array that nothing else holds. */
  readonly fresh?: boolean;
  /** It is an event, and `type` is that of its arguments. */
  readonly isEvent?: boolean;
}

/** Code that can stand before a dot. */
export function receiverCode(value: Value): string {
  return /^\d/.test(value.code) ? `(${value.code})` : nullish(value);
}

/** Code for a place that takes undefined as it takes null. */
export function nullish({ code }: Pick<Value, "code">): string {
  return code.replace(/ \?\? null\)$/, ")");
}

/** Whether evaluating it twice is the same as once. */
export function isRepeatable(node: Node): boolean {
  const hasEffect = (part: Node): boolean =>
    part.type === "assignment_expression" ||
    part.type.endsWith("creation_expression") ||
    part.tokens.includes("++") ||
    part.tokens.includes("--") ||
    (part.type === "invocation_expression" && !/^(FindControl|ToString|Trim)$/.test(part.field("operand").name));
  return node.find(hasEffect).length === 0;
}

/** What follows a value into the variables and members that it is stored in. */
export const traits = ["nullable", "bound", "inexact"] as const;

export type Traits = Pick<Value, (typeof traits)[number]>;

/** The traits of a value that may be any of these. */
export function traitsOf(...values: readonly Traits[]): Traits {
  return Object.fromEntries(traits.map((trait) => [trait, values.some((value) => value[trait])]));
}
