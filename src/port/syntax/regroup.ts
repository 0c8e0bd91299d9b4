// The grammar groups some expressions as C# does not: it reads `a + b?.c` as `(a + b)?.c`, `x is A || y` as
// `x is (A || y)` and `(a) - b` as a cast. So each run of operators is laid out flat and grouped again.
import { Node } from "./node.js";

type Step =
  | { readonly kind: "operand"; readonly node: Node }
  | { readonly kind: "prefix" | "postfix"; readonly node: Node; readonly operand: Node }
  | { readonly kind: "infix"; readonly node: Node; readonly operator: string };

const levels = ["= ?:", "??", "||", "&&", "|", "^", "&", "== !=", "< > <= >= is as", "<< >> >>>", "+ -", "* / %"].map(
  (level) => level.split(" "),
);
const unaryLevel = levels.length;
const groupsFromRight = new Set(["=", "?:", "??"]);

const postfixes = new Set([
  "member_access_expression",
  "invocation_expression",
  "element_access_expression",
  "conditional_access_expression",
  "postfix_unary_expression",
]);
const prefixes = new Set(["prefix_unary_expression", "cast_expression", "await_expression", "lambda_expression"]);
const infixes: Readonly<Record<string, string | undefined>> = {
  assignment_expression: "=",
  conditional_expression: "?:",
  as_expression: "as",
  is_expression: "is",
  is_pattern_expression: "is",
};

/**
 * Afterwards an operator's sides are `left`, `middle` and `right`, and what a prefix, cast, lambda, call or access
 * applies to is `operand`. Every `is` is an `is_expression`, with a `not` token if it is negated.
 */
export function regroup(node: Node): Node {
  const steps = flatten(node);
  return steps.length === 1 ? regroupChildren(node) : group(steps.reverse(), 0);
}

function regroupChildren(node: Node): Node {
  for (const child of node.children.splice(0)) {
    const { role } = child;
    node.adopt(regroup(child), role);
  }
  return node;
}

function flatten(node: Node): Step[] {
  const first = node.children[0];
  const last = node.children[node.children.length - 1];
  if (node.damaged || node.children.some((child) => child.damaged)) return [{ kind: "operand", node }];
  if (postfixes.has(node.type)) return [...flatten(first), { kind: "postfix", node, operand: first }];
  if (prefixes.has(node.type)) {
    const rest = flatten(last);
    return asArithmetic(node, rest) ?? [{ kind: "prefix", node, operand: last }, ...rest];
  }
  const operator = node.type === "binary_expression" ? node.tokens[0] : infixes[node.type];
  if (operator === undefined) return [{ kind: "operand", node }];
  if (operator !== "is") return [...flatten(first), { kind: "infix", node, operator }, ...flatten(last)];

  const test = new Node("is_expression", node.code, node.start, node.end);
  if (last.type === "negated_pattern") test.tokens.push("not");
  const pattern = last.type === "negated_pattern" ? last.children[0] : last;
  const right = pattern.type === "constant_pattern" ? pattern.children[0] : pattern;
  return [...flatten(first), { kind: "infix", node: test, operator }, ...flatten(right)];
}

/** `(a) - b` is a cast only if `a` is a keyword such as `int`. */
function asArithmetic(cast: Node, [next, ...rest]: Step[]): Step[] | undefined {
  const name = cast.children[0];
  if (cast.type !== "cast_expression" || !["identifier", "qualified_name"].includes(name.type)) return undefined;
  const operator = next.node.tokens[0];
  if (next.node.type !== "prefix_unary_expression" || !["+", "-", "*", "&"].includes(operator)) return undefined;
  const left = new Node("parenthesized_expression", cast.code, cast.start, next.node.start).adopt(name, undefined);
  const binary = new Node("binary_expression", cast.code, cast.start, cast.end);
  binary.tokens.push(operator);
  return [{ kind: "operand", node: left }, { kind: "infix", node: binary, operator }, ...rest];
}

/** `steps` is a stack: the next step is the last. */
function group(steps: Step[], lowest: number): Node {
  let left = groupUnary(steps);
  for (let step = steps.at(-1); step?.kind === "infix"; step = steps.at(-1)) {
    const { operator } = step;
    const level = levels.findIndex((operators) => operators.includes(operator));
    if (level < lowest) break;
    steps.pop();
    const right = group(steps, groupsFromRight.has(operator) ? level : level + 1);
    const joined = resized(step.node, left.start, right.end).adopt(left, "left");
    if (operator === "?:") joined.adopt(regroup(step.node.children[1]), "middle");
    left = joined.adopt(right, "right");
  }
  return left;
}

function groupUnary(steps: Step[]): Node {
  const first = steps.pop()!;
  if (first.kind === "prefix") {
    const operand = group(steps, first.node.type === "lambda_expression" ? 0 : unaryLevel);
    return withOperand(first, operand, first.node.start, operand.end);
  }
  let node = regroupChildren(first.node);
  for (let step = steps.at(-1); step?.kind === "postfix"; step = steps.at(-1)) {
    steps.pop();
    node = withOperand(step, node, node.start, step.node.end);
  }
  return node;
}

function withOperand(step: { node: Node; operand: Node }, operand: Node, start: number, end: number): Node {
  const node = resized(step.node, start, end);
  for (const child of step.node.children) {
    const role = child === step.operand ? "operand" : child.role;
    node.adopt(child === step.operand ? operand : regroup(child), role);
  }
  return node;
}

function resized(original: Node, start: number, end: number): Node {
  const node = new Node(original.type, original.code, start, end);
  node.tokens.push(...original.tokens);
  return node;
}
