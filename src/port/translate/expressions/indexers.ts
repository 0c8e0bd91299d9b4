import { type Found, inherits, lookUp } from "../../model/hierarchy.js";
import { substitute } from "../../model/types.js";
import type { Node } from "../../syntax/node.js";
import { giveUp, noCounterpart } from "../../untranslatable.js";
import type { Scope } from "../scope.js";
import { receiverCode, type Value } from "../value.js";
import { passArguments, readArguments } from "./arguments.js";
import { callMatch, whyNoOverload } from "./calls.js";
import { expression } from "./index.js";
import { origins } from "./members.js";
import { type Argument, bestMatch, type Match } from "./overloads.js";

export function elementAccess(node: Node, scope: Scope): Value {
  return indexed(expression(node.field("operand"), scope), readArguments(node.field("subscript"), scope), scope);
}

/** Positions keep their brackets. Keys go through `Get` and `Set`, or a map's `get` and `set`. */
export function indexed(target: Value, args: readonly Argument[], scope: Scope): Value {
  const { type } = target;
  const keyed = lookUp(type, "Get").filter(({ member }) => member.owner.origin === "runtime");
  const match = bestMatch(lookUp(type, "this"), args, []) ?? bestMatch(keyed, args, []);
  if (!match) return giveUp(whyNoOverload(type, "this", args));
  const { member, bindings } = match;
  const self = receiverCode(target);
  const passed = passArguments(match, args, scope);
  const keys = passed.join(", ");
  const itemType = substitute(member.type, bindings);
  const item = { type: itemType, ...origins(member, itemType, scope) };

  if (member.owner.origin === "site") {
    return {
      ...item,
      code: `${self}.Get(${keys})`,
      holder: member,
      assign: (value) => `${self}.Set(${keys}, ${value})`,
    };
  }
  if (member.kind === "method") {
    const assign = (value: string): string => `${self}.${setterOf(match, lookUp(type, "Set"))}(${keys}, ${value})`;
    return { ...callMatch(match, { type, value: target }, args, scope), assign, keeper: type };
  }
  if (member.template === undefined) {
    const refuse = (): never => giveUp(noCounterpart(`replacing an item of a '${member.owner.name}'`));
    return { ...item, code: `${self}[${keys}]`, assign: member.readonly ? refuse : undefined };
  }
  const read = callMatch(match, { type, value: target }, args, scope);
  if (inherits(type, "Dictionary")) return { ...read, assign: (value) => `${self}.set(${keys}, ${value})` };
  const checked = (value: string): string => {
    const helper = scope.unit.provided(/^(Array|Grid|Bytes)$/.test(type.name) ? "Arrays" : "Lists");
    const row = type.name === "Grid" ? `${helper}.At(${self}, ${passed[0]})` : self;
    return `${helper}.SetAt(${row}, ${passed.at(-1)}, ${value})`;
  };
  return scope.around.guarded ? { ...read, assign: checked } : read;
}

function setterOf({ parameters, member }: Match, setters: readonly Found[]): string {
  const fits = setters.some((setter) => setter.member.parameters.length === parameters.length + 1);
  return fits ? "Set" : giveUp(noCounterpart(`setting an item of a '${member.owner.name}'`));
}
