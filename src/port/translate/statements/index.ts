import type { Node } from "../../syntax/node.js";
import { giveUp, noCounterpart } from "../../untranslatable.js";
import { quoted, quotedInline, withComments } from "../comments.js";
import { noteStored } from "../conversions.js";
import { condition, constructName, expression, expressionAs, unreadable } from "../expressions/index.js";
import type { Scope } from "../scope.js";
import { yieldStatement } from "./iterators.js";
import { declarationsInstead, localDeclaration, localFunction } from "./locals.js";
import { doLoop, forEachLoop, forLoop, whileLoop } from "./loops.js";
import { switchStatement } from "./switch.js";
import { lockStatement, throwStatement, tryStatement, usingStatement } from "./try.js";

export function block(node: Node, scope: Scope): string {
  return `{${statements(node.children, node, scope.nested())}}`;
}

/** `within` is the stretch whose comments belong among them. */
export function statements(nodes: readonly Node[], within: Pick<Node, "code" | "start" | "end">, scope: Scope): string {
  return withComments(nodes, within, scope.unit, (node) => statement(node, scope));
}

/** The body of an `if` or a loop, in braces if it was or has to be. */
export function embedded(node: Node, scope: Scope): string {
  if (node.type === "block") return block(node, scope);
  const code = statement(node, scope.nested());
  const isOneStatement =
    node.type === "if_statement" ? code.startsWith("if") : code !== "" && !/;\s*\S|\n|^(const|let|if) /.test(code);
  return isOneStatement && (node.type !== "if_statement" || node.role === "alternative") ? code : `{\n${code}\n}`;
}

function statement(node: Node, scope: Scope): string {
  const standsForMarkup = scope.around.placeholder?.(node, scope);
  if (standsForMarkup !== undefined) return standsForMarkup;
  const earlier = scope.hoisted.splice(0);
  const code = scope.unit.attempt(
    node,
    () => translate(node, scope),
    (marker, cause) => `${quoted(node)}\n${instead(node, marker, cause, scope)}`,
  );
  return [...scope.hoisted.splice(0, Infinity, ...earlier), code].join("\n");
}

function instead(node: Node, marker: string, cause: string, scope: Scope): string {
  // Whoever ports it by hand will assign to these.
  for (const assignment of node.find((part) => part.type === "assignment_expression")) {
    const declaration = scope.variable(assignment.children[0].text)?.node;
    if (declaration) scope.facts.learn("reassigned", declaration);
    noteStored(declaration, { nullable: true }, scope);
  }
  if (node.type === "local_declaration_statement") return declarationsInstead(node, marker, cause, scope);
  return node.type === "return_statement" ? `return ${marker};` : `${marker};`;
}

function translate(node: Node, scope: Scope): string {
  if (node.damaged || node.children.some((child) => child.damaged && child.type !== "block")) giveUp(unreadable);
  switch (node.type) {
    case "block":
      return block(node, scope);
    case "empty_statement":
      return "";
    case "break_statement":
    case "continue_statement":
      return `${node.tokens[0]};`;
    case "expression_statement":
      return `${expression(node.children[0], scope).code};`;
    case "local_declaration_statement":
      return localDeclaration(node, scope);
    case "local_function_statement":
      return localFunction(node, scope);
    case "return_statement":
      return node.children[0] ? `return ${returned(node.children[0], scope)};` : "return;";
    case "if_statement":
      return ifStatement(node, scope);
    case "while_statement":
      return whileLoop(node, scope);
    case "do_statement":
      return doLoop(node, scope);
    case "for_statement":
      return forLoop(node, scope);
    case "foreach_statement":
      return forEachLoop(node, scope);
    case "switch_statement":
      return switchStatement(node, scope);
    case "try_statement":
      return tryStatement(node, scope);
    case "throw_statement":
      return throwStatement(node, scope);
    case "using_statement":
      return usingStatement(node, scope);
    case "yield_statement":
      return yieldStatement(node, scope);
    case "checked_statement":
      if (node.has("checked")) giveUp(noCounterpart(constructName(node)));
      return block(node.children[0], scope.wrapping());
    case "lock_statement":
      return lockStatement(node, scope);
    default:
      return giveUp(noCounterpart(constructName(node)));
  }
}

export function returned(node: Node, scope: Scope): string {
  const { routine } = scope.around;
  const value = routine.returns ? expressionAs(node, routine.returns, scope) : expression(node, scope);
  routine.returned.push(value);
  noteStored(routine.member, value, scope);
  return value.code;
}

/** A condition is marked by itself, so that the statements that depend on it are still translated. */
export function header(node: Node, scope: Scope, translate = () => condition(node, scope)): string {
  return scope.unit.attempt(node, translate, (marker) => `${marker} ${quotedInline(node)}`);
}

function ifStatement(node: Node, scope: Scope): string {
  const code = `if (${header(node.field("condition"), scope)}) ${embedded(node.field("consequence"), scope)}`;
  const otherwise = node.optional("alternative");
  return otherwise ? `${code} else ${embedded(otherwise, scope)}` : code;
}
