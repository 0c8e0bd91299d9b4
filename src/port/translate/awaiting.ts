import type { Member } from "../model/declarations.js";
import { ancestry, selfType } from "../model/hierarchy.js";
import { giveUp } from "../untranslatable.js";
import type { Scope } from "./scope.js";

/** A call, awaited if it has to be. That makes the caller async, and in the next round its own callers. */
export function awaitedIfNeeded(call: string, member: Member, scope: Scope): string {
  const { routine } = scope.around;
  if (member.async || scope.facts.has("async", member)) {
    if (routine.synchronous) giveUp(`${routine.synchronous} cannot wait for the database`);
  } else if (!member.maybeAsync || routine.synchronous || !pageWaits(scope)) return call;
  routine.awaits = true;
  return `(await ${call})`;
}

/**
 * `DataBind()` and the like give a promise only if a handler or a data source does, and the page waits for it in any
 * case. So they are awaited only on pages where the code after them could otherwise run too soon.
 */
function pageWaits({ owner, facts }: Scope): boolean {
  return ancestry(selfType(owner)).some(({ declaration }) => declaration && facts.has("waits", declaration));
}
