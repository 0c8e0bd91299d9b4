// In ASP.NET the items are there when DataBind returns. Here they may not be, and code that counts on it must be told.
import { framesOf } from "../hosting/errors/stack.js";
import type { Control } from "../ui/control.js";
import { describe, nodeOf } from "../ui/control-node.js";

const told = new WeakMap<object, Set<string>>();

/** Logs, once for each page, that `control` was used while it waited for its data. */
export function warnOfEarlyUse(control: Control, problem: string): void {
  const run = nodeOf(control).run;
  if (run === null) return;
  const { site } = run.context;
  const message = `${run.page.AppRelativeVirtualPath.slice(2)}: ${describe(control)} ${problem}`;
  const messages = told.get(site) ?? new Set();
  if (messages.has(message)) return;
  told.set(site, messages.add(message));
  const place = framesOf(new Error(), site.compiled).find((frame) => frame.place)?.place;
  const where = place ? ` (${place.source.path}:${place.line}:${place.column})` : "";
  site.log("warning", `${message}. Await its DataBind() first.${where}`);
}
