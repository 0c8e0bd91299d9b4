import { needsNoDisposal } from "../../library/data.js";
import { inherits } from "../../model/hierarchy.js";
import { types, whyUnknown } from "../../model/types.js";
import type { Node } from "../../syntax/node.js";
import { giveUp, noCounterpart } from "../../untranslatable.js";
import { quotedInline } from "../comments.js";
import { call } from "../expressions/calls.js";
import { condition, expression } from "../expressions/index.js";
import { variableValue } from "../expressions/names.js";
import type { Scope } from "../scope.js";
import { nameOf } from "../spelling.js";
import { block, statements } from "./index.js";
import { declarationsInstead, variables } from "./locals.js";

export function tryStatement(node: Node, scope: Scope): string {
  const clauses = node.all("catch_clause");
  const body = block(node.field("body"), scope.nested({ guarded: scope.around.guarded || clauses.length > 0 }));
  const last = node.child("finally_clause")?.children[0];
  return `try ${body}${clauses.length > 0 ? ` ${catchAll(clauses, scope)}` : ""}${last ? ` finally ${block(last, scope)}` : ""}`;
}

/** JavaScript has one `catch`, which then asks what it caught. */
function catchAll(clauses: readonly Node[], outer: Scope): string {
  const written = clauses.map((clause) => clause.child("catch_declaration")?.optional("name")?.name);
  const given = new Set(written.filter((name) => name !== undefined));
  const name =
    given.size === 1
      ? outer.nested().declare([...given][0], { type: types.exception }).name
      : outer.freshName("error", clauses[0].parent!);

  const branches = clauses.map((clause, index) => {
    const scope = outer.nested({ caught: name });
    const declaration = clause.child("catch_declaration");
    const type = declaration ? scope.typeAt(declaration.field("type")) : types.exception;
    if (written[index]) scope.declare(written[index], { name, type });
    return { test: catchTest(clause, name, scope), body: block(clause.field("body"), scope) };
  });
  const [first] = branches;
  if (first.test === undefined) {
    const isUsed = new RegExp(`\\b${name}\\b`).test(first.body);
    return `catch ${isUsed ? `(${name}) ` : ""}${first.body}`;
  }
  if (branches.length === 1) return `catch (${name}) {\nif (!(${first.test})) throw ${name};${first.body.slice(1)}`;
  const chain = branches.map(({ test, body }) => (test === undefined ? body : `if (${test}) ${body}`));
  const catchesAll = branches.findIndex(({ test }) => test === undefined);
  return `catch (${name}) {\n${(catchesAll < 0 ? [...chain, `throw ${name};`] : chain.slice(0, catchesAll + 1)).join(" else ")}\n}`;
}

function catchTest(clause: Node, name: string, scope: Scope): string | undefined {
  const declaration = clause.child("catch_declaration");
  const filter = clause.child("catch_filter_clause");
  const marked = (node: Node, translate: () => string | undefined): string | undefined =>
    scope.unit.attempt(node, translate, (marker) => `${marker} ${quotedInline(node)}`);
  const tests = [
    declaration &&
      marked(declaration, () => {
        const type = scope.knownTypeAt(declaration.field("type"));
        return type.name === "Exception" ? undefined : `${name} instanceof ${nameOf(type, scope.unit)}`;
      }),
    filter && marked(filter, () => condition(filter.children[0], scope)),
  ];
  return tests.filter(Boolean).join(" && ") || undefined;
}

export function throwStatement(node: Node, scope: Scope): string {
  if (!node.children[0]) return `throw ${scope.around.caught};`;
  const { code, type } = expression(node.children[0], scope);
  return inherits(type, "Exception") ? `throw ${code};` : giveUp(noCounterpart("throwing this type"));
}

export function usingStatement(node: Node, outer: Scope): string {
  const scope = outer.nested();
  const [resource] = node.children;
  const isDeclaration = resource.type === "variable_declaration";
  if (!isDeclaration && resource.type !== "identifier") giveUp(noCounterpart("a using statement with no variable"));
  const opening = isDeclaration ? resources(node, scope) : "";
  const names = isDeclaration ? resource.all("variable_declarator").map(({ name }) => name) : [resource.name];
  const disposals = names.reverse().flatMap((name) => {
    const variable = scope.variable(name);
    const value = variable ? variableValue(variable, scope) : expression(resource, scope);
    if (whyUnknown(value.type) || needsNoDisposal(value.type)) return [];
    const dispose = `${call({ type: value.type, value }, "Dispose", [], scope).code};`;
    return [value.nullable ? `if (${value.code} != null) ${dispose}` : dispose];
  });
  const body = node.field("body");
  const inside = contentOf(body, scope.nested());
  const code = disposals.length === 0 ? inside : `\ntry {${inside}} finally {\n${disposals.join("\n")}\n}`;
  outer.hoisted.push(...scope.hoisted);
  return withOwnBlock(node, opening + code);
}

/** A statement's variables need a block only if the code around it uses their names for something else. */
function withOwnBlock(node: Node, code: string): string {
  const names = new Set(node.find(({ type }) => type === "variable_declarator").map(({ name }) => name));
  const around = node.enclosing(({ type }) => type !== "switch_section")!;
  const clashes = around.find((other) => other.type === "identifier" && names.has(other.name) && !node.contains(other));
  return clashes.length === 0 ? code.trim() : `{\n${code}\n}`;
}

function resources(node: Node, scope: Scope): string {
  const [declaration] = node.children;
  return scope.unit.attempt(
    declaration,
    () =>
      variables(declaration, scope)
        .map(({ code }) => `const ${code};`)
        .join("\n"),
    (marker, cause) =>
      `// using (${declaration.text.replace(/\s+/g, " ")})\n${declarationsInstead(node, marker, cause, scope)}`,
  );
}

/** Node runs one thing at a time, so code that does not wait is already locked. */
export function lockStatement(node: Node, scope: Scope): string {
  const routine = scope.around.routine;
  const synchronous = "the body of a lock";
  const inside = scope.nested({ routine: { ...routine, synchronous: routine.synchronous ?? synchronous } });
  return withOwnBlock(node, contentOf(node.children[1], inside));
}

function contentOf(body: Node, scope: Scope): string {
  return statements(body.type === "block" ? body.children : [body], body, scope);
}
