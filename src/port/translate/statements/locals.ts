import { signatureOf } from "../../model/site-members.js";
import { isEnum, isPrimitive, named, sameType, type Type, unknownType, whyUnknown } from "../../model/types.js";
import type { Node } from "../../syntax/node.js";
import { giveUp, noCounterpart } from "../../untranslatable.js";
import { convert, noteStored } from "../conversions.js";
import { functionBody, parameterList } from "../declarations/functions.js";
import { expression } from "../expressions/index.js";
import { known, type Scope } from "../scope.js";
import { spell } from "../spelling.js";
import type { Value } from "../value.js";
import { refuseDeferredQuery } from "./deferred-queries.js";

export function localDeclaration(node: Node, scope: Scope): string {
  if (node.has("using")) giveUp(noCounterpart("a using declaration"));
  return variables(node.child("variable_declaration")!, scope)
    .map(({ keyword, code }) => `${keyword} ${code};`)
    .join("\n");
}

export function variables(declaration: Node, scope: Scope): { keyword: string; code: string }[] {
  const written = declaration.field("type");
  const type = written.type === "implicit_type" ? undefined : scope.typeAt(written);
  return declaration.all("variable_declarator").map((declarator) => {
    if (!declarator.optional("name")) giveUp(noCounterpart("a tuple"));
    const initial = declarator.children[1];
    if (!initial) {
      const { name } = scope.declare(declarator.name, { type: known(type!), node: declarator });
      return { keyword: "let", code: `${name}: ${spell(type!, scope.unit)}` };
    }
    const value = expression(initial, scope, type && known(type));
    refuseDeferredQuery(declarator, value);
    noteStored(declarator, value, scope);
    const { name } = scope.declare(declarator.name, { type: type ?? value.type, node: declarator });
    const keyword = scope.facts.has("reassigned", declarator) ? "let" : "const";
    return { keyword, code: name + typedValue(declarator, type ?? value.type, value, scope) };
  });
}

/** The type is written only where TypeScript would infer another. */
function typedValue(declarator: Node, type: Type, value: Value, scope: Scope): string {
  const code = convert(value, type, scope);
  const isLiteral =
    value.constant !== undefined || /^(true|false)$/.test(code) || (isEnum(type) && /^\w+\.\w+$/.test(code));
  // TypeScript knows that such a variable holds that one value, and refuses to compare it with another.
  const isWidened = value.constant !== undefined && scope.facts.has("reassigned", declarator);
  if (isLiteral && !isWidened && isCompared(declarator)) return ` = ${code} as ${spell(type, scope.unit)}`;
  const isInferred = sameType(type, value.type) || (isPrimitive(type) && isPrimitive(value.type));
  const isMixedList =
    code.startsWith("[") && type.args.some((item) => !isPrimitive(item) && item.declaration?.kind !== "record");
  const isVague =
    code.startsWith("[]") || isMixedList || code === "null" || type.name === "Func" || (isLiteral && isEnum(type));
  return isInferred && !isVague ? ` = ${code}` : `: ${spell(type, scope.unit)} = ${code}`;
}

function isCompared(declarator: Node): boolean {
  const isComparison = (node: Node): boolean => node.has("==") || node.has("!=") || node.type === "switch_statement";
  const body = declarator.parent!.parent!.parent!;
  return (
    body.find((node) => isComparison(node) && node.children.some(({ text }) => text === declarator.name)).length > 0
  );
}

/** Its variables stay declared. One of an unknown type passes the cause on to each statement that uses it. */
export function declarationsInstead(node: Node, marker: string, cause: string, scope: Scope): string {
  const declaration = node.child("variable_declaration");
  const written = declaration?.optional("type");
  const type = !written || written.type === "implicit_type" ? unknownType(cause) : scope.typeAt(written);
  const annotation = whyUnknown(type) ? "" : `: ${spell(type, scope.unit)}`;
  const declarators = declaration?.all("variable_declarator").filter((each) => each.optional("name")) ?? [];
  const lines = declarators.map((declarator, index) => {
    const { name } = scope.declare(declarator.name, { type, node: declarator, nullable: true });
    return `let ${name}${annotation}${index === 0 ? ` = ${marker}` : ""};`;
  });
  return lines.join("\n") || `${marker};`;
}

export function localFunction(node: Node, scope: Scope): string {
  const parameters = signatureOf(node, scope.around.setting, scope.program);
  const isPlain =
    !node.child("type_parameter_list") && parameters.every((each) => !each.optional && !each.rest && !each.byReference);
  if (!isPlain || node.has("async")) giveUp(noCounterpart("a local function of this kind"));
  const returns = scope.knownTypeAt(node.field("type"));
  const type = known(named("Func", ...parameters.map((parameter) => parameter.type), returns));
  const { name } = scope.declare(node.name, { type });
  const inside = scope.nested({ routine: { returns, synchronous: "a local function", returned: [] } });
  const list = parameterList(parameters, inside, true);
  return `const ${name} = (${list}): ${spell(returns, scope.unit)} => ${functionBody(node, inside)};`;
}
