import * as problems from "../../diagnostics/catalogue/types.js";
import type { Problem } from "../../diagnostics/diagnostic.js";
import type { Role } from "../../emit/mapped-code.js";
import type { Finding } from "../protocol.js";

const mismatch = /^(?:Argument of type|Type) '(.*)' is not assignable to (?:parameter of )?type '(.*?)'\.(?= |$)/;

/** Says what is wrong with an attribute or a block, where TypeScript speaks of the code that was made from it. */
export function problemWithRole(finding: Finding, role: Role, written: string): Problem | undefined {
  const [message] = finding.messages;
  const [, found, expected] = mismatch.exec(message) ?? [];
  switch (role.kind) {
    case "handler":
      return problemWithHandler(finding, role.event, role.method);
    case "construction":
      return problems.needsArguments(written);
    case "field":
      return problems.fieldClash(role.id, role.tag);
    case "output":
      return found ? unprintable(found, written) : undefined;
    case "property":
      if (!found) return undefined;
      return (
        unprintable(found, written) ??
        problems.wrongPropertyType(role.tag, role.property, expected.replace(/ \| (null|undefined)/g, ""), found)
      );
  }
}

function problemWithHandler({ messages }: Finding, event: string, method: string): Problem | undefined {
  const [message] = messages;
  if (/^Property '.*' does not exist/.test(message)) {
    return problems.missingHandler(event, method, / Did you mean '\w+'\?/.exec(message)?.[0] ?? "");
  }
  const [, found, expected] = mismatch.exec(message) ?? [];
  if (!found) return undefined;
  const parameters = /^\(.*?\)(?= =>)/.exec(expected)?.[0].replace(/sender: .*?, e:/, "sender, e:") ?? "(sender, e)";
  return problems.wrongHandler(
    event,
    method,
    parameters,
    found.includes("=>") ? `It is ${found}.` : "It is not a method.",
  );
}

function unprintable(type: string, written: string): Problem | undefined {
  if (/^[(<].*=>/.test(type)) return problems.printedFunction(written.trim());
  return /(^|\| )Promise(Like)?</.test(type) ? problems.printedPromise(type) : undefined;
}
