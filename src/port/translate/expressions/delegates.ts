import { commonType } from "../../model/assignability.js";
import { type Found, lookUp } from "../../model/hierarchy.js";
import { named, type Type, types } from "../../model/types.js";
import { type Node, withoutParentheses } from "../../syntax/node.js";
import { giveUp, noCounterpart, Untranslatable } from "../../untranslatable.js";
import { convert } from "../conversions.js";
import type { Routine, Scope } from "../scope.js";
import { block } from "../statements/index.js";
import type { Value } from "../value.js";
import { call } from "./calls.js";
import { expression } from "./index.js";
import { impliedReceiver, type Receiver, receiverOf } from "./names.js";

interface Use {
  /** The type parameters that the delegate's result may decide. */
  readonly open?: readonly Type[];
  /** It goes to an array method, which calls it at once. */
  readonly byPosition?: boolean;
  /** Whoever calls it waits for a promise. */
  readonly mayWait?: boolean;
}

const isLambda = (node: Node): boolean =>
  node.type === "lambda_expression" || node.type === "anonymous_method_expression";

/** Whether it is a lambda or the name of a method, which have no type until they are put somewhere. */
export function isFunctionSyntax(written: Node, scope: Scope): boolean {
  const node = withoutDelegateCreation(written, scope);
  return isLambda(node) || methodGroup(node, scope) !== undefined;
}

/** `new EventHandler(Save)` is `Save`. */
export function withoutDelegateCreation(written: Node, scope: Scope): Node {
  const node = withoutParentheses(written);
  if (node.type !== "object_creation_expression" || scope.typeAt(node.field("type")).name !== "Func") return node;
  return node.optional("arguments")?.children[0]?.children[0] ?? node;
}

export function methodGroup(node: Node, scope: Scope): { receiver: Receiver; methods: Found[] } | undefined {
  const isSimple = node.type === "identifier";
  if (isSimple ? scope.variable(node.name) : !/^[\w.]+$/.test(node.text) || !node.optional("operand")) return undefined;
  const uses = scope.unit.imports.uses.length;
  try {
    const receiver = isSimple ? impliedReceiver(node.name, scope) : receiverOf(node, scope);
    const methods = receiver ? lookUp(receiver.type, node.name) : [];
    if (receiver && methods[0] && methods.every(({ member }) => member.kind === "method")) return { receiver, methods };
  } catch (error) {
    // Translating it as a value will say why.
    if (!(error instanceof Untranslatable)) throw error;
  }
  scope.unit.imports.uses.length = uses;
  return undefined;
}

export function lambdaParameters(node: Node): Node[] | undefined {
  const list = isLambda(node) ? node.optional("parameters") : undefined;
  return list?.type === "implicit_parameter" ? [list] : list?.all("parameter");
}

/** A lambda or a method's name, as a function of the type `expected`. */
export function asDelegate(written: Node, expected: Type, scope: Scope, use: Use = {}): Value {
  const node = withoutDelegateCreation(written, scope);
  if (node.has("async")) giveUp(noCounterpart("an async lambda"));
  const given = expected.args.slice(0, -1);
  const wanted = expected.args.at(-1)!;
  const isOpen = (type: Type): boolean => use.open?.includes(type) || type.args.some(isOpen);
  const returns = isOpen(wanted) ? undefined : wanted;
  const routine: Routine = { returns, synchronous: use.mayWait ? undefined : "a lambda", returned: [] };
  const inside = scope.nested({ routine, guarded: scope.around.guarded && use.byPosition === true });

  const { names, body } = isLambda(node) ? lambdaParts(node, given, inside) : forwardingParts(node, given, inside);
  const found = routine.returned
    .map(({ type }) => type)
    .reduce<Type | undefined>((a, b) => a && commonType(a, b), types.null);
  const result = returns ?? found ?? giveUp(noCounterpart("a lambda whose results differ in type"));
  const code = `(${routine.awaits ? "async " : ""}(${names.join(", ")}) => ${body})`;
  return { code, type: named("Func", ...given, result) };
}

function lambdaParts(node: Node, given: readonly Type[], scope: Scope): { names: string[]; body: string } {
  const names = (lambdaParameters(node) ?? []).map((parameter, index) => {
    if (!given[index] || parameter.child("modifier")) giveUp(noCounterpart("a lambda with these parameters"));
    const type = parameter.optional("type") ? scope.knownTypeAt(parameter.field("type")) : given[index];
    return scope.declare(parameter.name, { type, nullable: true }).name;
  });
  const body = node.children.at(-1)!;
  if (body.type === "block") return { names, body: block(body, scope) };
  const result = resultOf(expression(body, scope, scope.around.routine.returns), scope);
  return { names, body: scope.hoisted.length > 0 ? `{ ${scope.hoisted.join(" ")} return ${result}; }` : `(${result})` };
}

/** A method that is passed by name would lose its `this`, and an array method would give it an index too. */
function forwardingParts(node: Node, given: readonly Type[], scope: Scope): { names: string[]; body: string } {
  const { receiver } = methodGroup(node, scope)!;
  const names = given.map((_, index) => scope.freshName(given.length === 1 ? "item" : "abcdefgh"[index], node));
  const args = names.map((code, index) => ({ value: { code, type: given[index], nullable: true } }));
  return { names, body: `(${resultOf(call(receiver, node.name, args, scope), scope)})` };
}

function resultOf(value: Value, scope: Scope): string {
  const { returns, returned } = scope.around.routine;
  returned.push(value);
  return returns && returns.name !== "void" ? convert(value, returns, scope) : value.code;
}
