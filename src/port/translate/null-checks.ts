// `Session["user"].ToString()` throws when there is no user, and pages rely on that. `toText` and `===` would carry on.
import { isValueType } from "../model/types.js";
import { type Node, withoutParentheses } from "../syntax/node.js";
import type { Unit } from "./unit.js";
import { nullish, receiverCode, type Value } from "./value.js";

/** The code for a value whose member is used. */
export function checked(value: Value, unit: Unit): string {
  const mayThrow = value.nullable && !value.bound && !isValueType(value.type);
  return mayThrow ? `${unit.provided("notNull")}(${nullish(value)})` : receiverCode(value);
}

/** Whether `node` is reached only after a test that it is not null. */
export function isTestedForNull(node: Node): boolean {
  const text = compact(node);
  const proves = (test: Node, outcome: boolean): boolean => {
    const inner = withoutParentheses(test);
    if (inner.has(outcome ? "&&" : "||")) return inner.children.some((side) => proves(side, outcome));
    if (inner.type === "prefix_unary_expression") return inner.has("!") && proves(inner.children[0], !outcome);
    const written = compact(inner).replace(/^string\.(IsNullOr)\w+/i, "$1");
    return written === `${text}${outcome ? "!=" : "=="}null` || (!outcome && written === `IsNullOr(${text})`);
  };
  for (let child = node; child.parent; child = child.parent) {
    const [test, yes] = child.parent.children;
    if (child === test) continue;
    const isChoice = child.parent.type === "if_statement" || child.parent.type === "conditional_expression";
    if (isChoice && proves(test, child === yes)) return true;
    if ((child.parent.has("&&") || child.parent.has("||")) && proves(test, child.parent.has("&&"))) return true;
  }
  return false;
}

function compact({ text }: Node): string {
  return text.replace(/\s/g, "");
}
