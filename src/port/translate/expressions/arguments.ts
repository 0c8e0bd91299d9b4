import type { Parameter } from "../../model/declarations.js";
import { declared, sameType, substitute, type Type } from "../../model/types.js";
import type { Node } from "../../syntax/node.js";
import { giveUp, noCounterpart } from "../../untranslatable.js";
import { convert, noteStored } from "../conversions.js";
import { handedTo } from "../handing-over.js";
import type { Scope } from "../scope.js";
import { spell } from "../spelling.js";
import type { Value } from "../value.js";
import { store } from "./assignment.js";
import { asDelegate, isFunctionSyntax, lambdaParameters } from "./delegates.js";
import { expression } from "./index.js";
import { variableValue } from "./names.js";
import { type Argument, infer, type Match } from "./overloads.js";

export function readArguments(list: Node | undefined, scope: Scope): Argument[] {
  return (list?.all("argument") ?? []).map((argument) => {
    const node = argument.children.at(-1)!;
    const given = {
      node,
      name: argument.optional("name")?.name,
      byReference: argument.has("out") || argument.has("ref"),
    };
    if (given.byReference && (node.type === "declaration_expression" || node.text === "_")) return given;
    if (isFunctionSyntax(node, scope)) return { ...given, arity: lambdaParameters(node)?.length };
    return { ...given, value: expression(node, scope) };
  });
}

/** The code for each parameter in order. That of `params` is all its arguments, with commas. */
export function passArguments(match: Match, args: readonly Argument[], scope: Scope): string[] {
  const { member, parameters, spreads } = match;
  const codes = args.map((argument, index) =>
    spreads && index === args.length - 1
      ? `...${argument.value!.code}`
      : pass(argument, parameters[index], match, scope),
  );
  const passed = member.parameters.map((parameter) => codes.filter((_, at) => parameters[at] === parameter).join(", "));
  while (passed.at(-1) === "") passed.pop();
  return passed.map((code) => code || "undefined");
}

function pass({ value, node }: Argument, parameter: Parameter, { member, bindings }: Match, scope: Scope): string {
  const type = substitute(parameter.type, bindings);
  if (parameter.byReference)
    return reference(value ?? declareOut(node!, type, scope), member.template !== undefined, scope);
  if (value) {
    noteStored(parameter.node, value, scope);
    return convert(handedTo(declared(member.owner), value, type, scope), type, scope);
  }
  const delegate = asDelegate(node!, type, scope, {
    open: member.typeParameters,
    byPosition: member.template !== undefined,
  });
  infer(parameter.type, delegate.type, member, bindings);
  return delegate.code;
}

/** `out var n` is a variable that is declared before the statement. */
function declareOut(node: Node, type: Type, scope: Scope): Value | undefined {
  if (node.name === "_") return undefined;
  const written = node.field("type");
  if (written.type !== "implicit_type" && !sameType(scope.typeAt(written), type)) {
    giveUp(noCounterpart("an out variable that chooses between overloads"));
  }
  const variable = scope.declare(node.name, { type, node });
  scope.hoisted.push(`let ${variable.name}: ${spell(type, scope.unit)};`);
  return variableValue(variable, scope);
}

/** The library only writes to an `out` argument, so a function does. The site's own methods may read it too. */
function reference(target: Value | undefined, onlyWritten: boolean, scope: Scope): string {
  if (!target) return onlyWritten ? "() => {}" : "{ value: null }";
  const name = /\bvalue\b/.test(target.code) ? "result" : "value";
  const write = `(${name}) => ${store(target, { code: name, type: target.type, nullable: true }, scope)}`;
  if (onlyWritten) return write;
  return /^\w+\.value$/.test(target.code) && scope.variable(target.code.split(".")[0])?.byReference
    ? target.code.split(".")[0]
    : `${scope.unit.provided("ref")}(() => ${target.code}, ${write})`;
}
