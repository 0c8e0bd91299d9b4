import type * as oxc from "oxc-parser";
import { keyOf, literalType, pathOf } from "./annotations.js";
import { own } from "./module-summary.js";

type Values = Record<string, string | number>;

const OPERATORS: Readonly<Record<string, (a: number, b: number) => number>> = {
  "<<": (a, b) => a << b,
  ">>": (a, b) => a >> b,
  "|": (a, b) => a | b,
  "&": (a, b) => a & b,
  "^": (a, b) => a ^ b,
  "+": (a, b) => a + b,
  "-": (a, b) => a - b,
  "*": (a, b) => a * b,
  "/": (a, b) => a / b,
  "**": (a, b) => a ** b,
};

/** A member whose value cannot be worked out is left out, so that markup never gets a wrong one. */
export function enumValues(node: oxc.TSEnumDeclaration): Values {
  const values: Values = {};
  let next: number | undefined = 0;
  for (const { id, initializer } of node.body.members) {
    const value: string | number | undefined = initializer ? valueOf(initializer, values) : next;
    if (value !== undefined) values[keyOf({ key: id }) ?? ""] = value;
    next = typeof value === "number" ? value + 1 : undefined;
  }
  return values;
}

function valueOf(node: oxc.Expression, earlier: Values): string | number | undefined {
  if (node.type === "BinaryExpression" && node.left.type !== "PrivateIdentifier") {
    const [left, right] = [valueOf(node.left, earlier), valueOf(node.right, earlier)];
    return typeof left === "number" && typeof right === "number" ? OPERATORS[node.operator]?.(left, right) : undefined;
  }
  const literal = literalType(node);
  return literal?.is === "literal" ? literal.value : own(earlier, pathOf(node)?.at(-1) ?? "");
}
