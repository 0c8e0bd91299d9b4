import { named, types } from "../../model/types.js";
import type { Node } from "../../syntax/node.js";
import { giveUp, noCounterpart } from "../../untranslatable.js";
import { convert } from "../conversions.js";
import type { Scope } from "../scope.js";
import type { Value } from "../value.js";
import { asDelegate, isFunctionSyntax, methodGroup, withoutDelegateCreation } from "./delegates.js";
import { expressionAs } from "./index.js";
import { access } from "./members.js";
import type { Argument } from "./overloads.js";

/** `event += handler` and `event -= handler`. */
export function subscription(event: Value, operator: string, written: Node, scope: Scope): Value {
  const method =
    operator === "+" ? "Add" : operator === "-" ? "Remove" : giveUp(noCounterpart("assigning to an event"));
  return { code: `${event.code}.${method}(${handlerOf(event, written, scope)})`, type: types.void };
}

function handlerOf(event: Value, written: Node, scope: Scope): string {
  const type = named("Func", types.object, event.type, types.void);
  const node = withoutDelegateCreation(written, scope);
  const group = methodGroup(node, scope);
  const methods = group?.methods.filter(({ member }) => member.parameters.length === 2) ?? [];
  if (group && methods.length > 0 && methods.every(({ member }) => member.template === undefined)) {
    // The method itself and not a lambda around it, so that `Remove` finds it again.
    const { member } = methods[0];
    const handler = access(member, { ...group.receiver, implied: false }, scope);
    return member.static ? handler : `${handler}, ${group.receiver.value!.code.replace(/^super$/, "this")}`;
  }
  return (
    isFunctionSyntax(node, scope) ? asDelegate(node, type, scope, { mayWait: true }) : expressionAs(node, type, scope)
  ).code;
}

/** The page waits for the handlers, whether or not the code that raises the event does. */
export function raise(event: Value, args: readonly Argument[], scope: Scope): Value {
  const [sender, e] = args.map(({ value }) => value);
  if (!sender || !e) giveUp(noCounterpart("an event whose handlers do not take (sender, e)"));
  return { code: `${event.code}.Invoke(${sender.code}, ${convert(e, event.type, scope)})`, type: types.void };
}
