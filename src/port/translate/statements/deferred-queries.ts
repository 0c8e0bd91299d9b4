import type { Node } from "../../syntax/node.js";
import { giveUp } from "../../untranslatable.js";
import type { Value } from "../value.js";

const changesCollection = /^(Add|AddRange|Insert|Remove\w*|Clear|Sort|Enqueue|Dequeue|Push|Pop)$/;

/**
 * .NET runs a query each time it is read, and the translation runs it once, where it is written.
 * That shows if the method changes what the query uses before it has finished reading it.
 */
export function refuseDeferredQuery(declarator: Node, query: Value): void {
  if (!query.fresh || !/^I(Ordered)?Enumerable$/.test(query.type.name)) return;
  const body = declarator.parent!.parent!.parent!;
  const used = new Set(declarator.children[1].find(({ type }) => type === "identifier").map(({ text }) => text));
  const lastRead = body.find(({ type, text }) => type === "identifier" && text === declarator.name).at(-1)!;
  // A loop reads the query again after what follows the read in its text.
  const end = (
    lastRead.enclosing((node) => /^(for|while|do)_/.test(node.type) && node.start > declarator.end) ?? lastRead
  ).end;
  const changes = body.find(
    (node) => node.start > declarator.end && node.end <= end && used.has(changedBy(node) ?? ""),
  );
  const hasEffects =
    declarator.children[1].find(
      (node) => node.parent!.type !== "initializer_expression" && changedBy(node) !== undefined,
    ).length > 0;
  if (hasEffects) giveUp("a query that changes something runs each time it is read");
  if (changes.length > 0) giveUp("a query is read after what it uses has changed");
}

function changedBy(node: Node): string | undefined {
  if (node.type === "assignment_expression") {
    const target = node.field("left");
    return (target.type === "element_access_expression" ? target.field("operand") : target).name;
  }
  if (node.has("++") || node.has("--")) return node.field("operand").name;
  const isChange = node.type === "member_access_expression" && node.parent!.type === "invocation_expression";
  return isChange && changesCollection.test(node.name) ? node.field("operand").name : undefined;
}
