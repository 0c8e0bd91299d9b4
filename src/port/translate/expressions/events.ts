import type { Member } from "../../model/declarations.js";
import { named, types } from "../../model/types.js";
import type { Node } from "../../syntax/node.js";
import { giveUp, noCounterpart } from "../../untranslatable.js";
import { awaitedIfNeeded } from "../awaiting.js";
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
    if (scope.facts.has("async", member)) scope.facts.learn("async", event.holder!);
    const handler = access(member, { ...group.receiver, implied: false }, scope);
    return member.static ? handler : `${handler}, ${group.receiver.value!.code.replace(/^super$/, "this")}`;
  }
  const { code } = isFunctionSyntax(node, scope)
    ? asDelegate(node, type, scope, { mayWait: true })
    : expressionAs(node, type, scope);
  if (code.startsWith("(async ")) scope.facts.learn("async", event.holder!);
  return code;
}

/** What follows must see what the handlers did, so it waits if one of them does. */
export function raise(event: Value, args: readonly Argument[], scope: Scope): Value {
  const [sender, e] = args.map(({ value }) => value);
  if (!sender || !e) giveUp(noCounterpart("an event whose handlers do not take (sender, e)"));
  const code = `${event.code}.Invoke(${sender.code}, ${convert(e, event.type, scope)})`;
  const member = event.holder as Member;
  const waits = handlersInMarkup(member, scope).some((handler) => scope.facts.has("async", handler));
  if (waits) scope.facts.learn("async", member);
  return { code: awaitedIfNeeded(code, member, scope), type: types.void };
}

function handlersInMarkup({ name }: Member, { program, unit }: Scope): Member[] {
  const names = unit.translation.handlersInMarkup.get(name.toLowerCase()) ?? [];
  return names.flatMap((handler) => program.types.flatMap((type) => type.own(handler)));
}
