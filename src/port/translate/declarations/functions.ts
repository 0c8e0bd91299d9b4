import type { Member, Parameter } from "../../model/declarations.js";
import { hasModifier, type Setting } from "../../model/site-types.js";
import { named } from "../../model/types.js";
import type { Node } from "../../syntax/node.js";
import { quoted } from "../comments.js";
import { noteStored } from "../conversions.js";
import { expression, expressionAs } from "../expressions/index.js";
import { overridden } from "../member-names.js";
import { Scope } from "../scope.js";
import { spell } from "../spelling.js";
import { block, returned } from "../statements/index.js";
import type { Unit } from "../unit.js";
import { parameterTag } from "./attributes.js";

/** The scope of a member's body. `synchronous` says what it is, if it cannot be async. */
export function scopeOf(member: Member, setting: Setting, unit: Unit, synchronous?: string): Scope {
  return Scope.inside(
    unit,
    { ...setting, typeParameters: member.typeParameters },
    {
      routine: { member, returns: member.type, synchronous, returned: [] },
      isStatic: member.static,
      guarded: unit.translation.facts.has("guarded", member),
      wraps: member.name === "GetHashCode",
    },
  );
}

/** Whether something that the port cannot see may call it, with any arguments. */
export function hasUnknownCallers(member: Member, { translation: { facts, namedInMarkup } }: Unit): boolean {
  const isReplaceable = hasModifier(member, "virtual", "abstract") || overridden(member).length > 0;
  return isReplaceable || namedInMarkup.has(member.name) || (facts.sawAllCalls && !facts.has("called", member));
}

/** Declares the parameters in `scope`, and gives them with commas. */
export function parameterList(parameters: readonly Parameter[], scope: Scope, mayBeNull: boolean): string {
  const { member } = scope.around.routine;
  const isBound = member !== undefined && scope.unit.translation.boundInMarkup.has(member.name);
  return parameters
    .map(({ name: written, type: item, node, rest, byReference, optional }) => {
      const type = rest ? named("Array", item) : item;
      scope.noteType(type, node!);
      noteStored(node, { nullable: mayBeNull }, scope);
      const { name } = scope.declare(written, { type, node, byReference });
      const spelled = spell(type, scope.unit);
      if (byReference) return `${name}: ${scope.unit.provided("Ref", false)}<${spelled}>`;
      const tag = parameterTag(node!, isBound);
      if (!optional) return `${tag}${rest ? "..." : ""}${name}: ${spelled}`;
      const initial = expressionAs(node!.children.at(-1)!, type, scope);
      noteStored(node, initial, scope);
      return `${tag}${name}: ${spelled} = ${initial.code}`;
    })
    .join(", ");
}

/** The block of a method or an accessor, which may be written as `=> expression`. */
export function functionBody(node: Node, scope: Scope): string {
  const body = node.child("block");
  if (body) return block(body, scope);
  const [result] = node.child("arrow_expression_clause")!.children;
  const translate = (): string => {
    if (result.type === "throw_expression") return `throw ${expression(result.children[0], scope).code};`;
    const isVoid = scope.around.routine.returns?.name === "void";
    return isVoid ? `${expression(result, scope).code};` : `return ${returned(result, scope)};`;
  };
  const code = scope.unit.attempt(result, translate, (marker) => `${quoted(result)}\nreturn ${marker};`);
  return `{\n${[...scope.hoisted, code].join("\n")}\n}`;
}
