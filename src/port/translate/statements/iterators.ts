// A sequence is an array, so an iterator runs to its end when it is called.
import type { Node } from "../../syntax/node.js";
import { giveUp, noCounterpart } from "../../untranslatable.js";
import { expressionAs } from "../expressions/index.js";
import type { Scope } from "../scope.js";
import { spell } from "../spelling.js";
import { statements } from "./index.js";

export function isIterator(method: Node): boolean {
  return method.find(({ type }) => type === "yield_statement").length > 0;
}

export function iteratorBody(method: Node, scope: Scope): string {
  const { returns } = scope.around.routine;
  if (returns?.name !== "IEnumerable" || mayNotEnd(method) || setsFields(method))
    giveUp(noCounterpart("an iterator that must run step by step"));
  const body = method.child("block")!;
  const yielded = scope.freshName("items", method);
  const code = statements(body.children, body, scope.nested({ yielded }));
  return `{\nconst ${yielded}: ${spell(returns, scope.unit)} = [];${code}return ${yielded};\n}`;
}

export function yieldStatement(node: Node, scope: Scope): string {
  const { yielded, routine } = scope.around;
  if (!yielded) giveUp(noCounterpart("an iterator that is not a method"));
  if (node.has("break")) return `return ${yielded};`;
  return `${yielded}.push(${expressionAs(node.children[0], routine.returns!.args[0], scope).code});`;
}

function mayNotEnd(method: Node): boolean {
  const isLoop = ({ type }: Node): boolean => /^(for|while|do)_statement$/.test(type);
  return method.find(isLoop).some((loop) => (loop.optional("condition")?.text ?? "true") === "true");
}

function setsFields(method: Node): boolean {
  const locals = new Set(
    method.find(({ type }) => type === "variable_declarator" || type === "parameter").map(({ name }) => name),
  );
  return method
    .find(
      (node) =>
        (node.type === "assignment_expression" && node.parent!.type !== "initializer_expression") ||
        node.has("++") ||
        node.has("--"),
    )
    .some((change) => !locals.has(/^\w*/.exec(change.children[0].text)![0]));
}
