// An enum's values are its members' names, as in the runtime, so that they print and bind as they do in .NET.
// Where code needs the numbers, a table of them is written beside the enum.
import { SiteType } from "../model/site-types.js";
import { describe, isProvided, type Type } from "../model/types.js";
import { type Node, withoutParentheses } from "../syntax/node.js";
import { giveUp, noCounterpart } from "../untranslatable.js";
import type { Unit } from "./unit.js";

export function numbersOf(type: SiteType): Map<string, number> {
  const numbers = new Map<string, number>();
  let next = 0;
  for (const { name, node } of type.shape.members) {
    const written = node!.optional("value");
    const number = written ? constantOf(written) : next;
    if ([...numbers.values()].includes(number)) giveUp(noCounterpart("an enum with two names for one number"));
    numbers.set(name, number);
    next = number + 1;
  }
  return numbers;
}

function constantOf(written: Node): number {
  const node = withoutParentheses(written);
  const operator = node.tokens[0];
  if (node.type === "prefix_unary_expression" && operator === "-") return -constantOf(node.field("operand"));
  if (operator === "<<") return constantOf(node.field("left")) * 2 ** constantOf(node.field("right"));
  const number = node.type === "integer_literal" ? Number(node.text.replace(/_|[ul]+$/gi, "")) : NaN;
  return Number.isSafeInteger(number) ? number : giveUp(noCounterpart("an enum with a computed number"));
}

/** The name of the table from an enum's members to their numbers. */
export function numberTable(type: Type, unit: Unit): string {
  const { declaration } = type;
  if (isProvided(type, "DayOfWeek")) return unit.provided("DayOfWeekNumbers");
  if (!(declaration instanceof SiteType)) giveUp(noCounterpart(`the number of a '${describe(type)}'`));
  unit.translation.facts.learn("numbered", declaration);
  return unit.declared(declaration, true, `${declaration.exportName}Numbers`);
}

export function enumZero(type: Type, unit: Unit): string {
  const { declaration } = type;
  // The runtime lists an enum's members in .NET's order.
  if (!(declaration instanceof SiteType)) return JSON.stringify(declaration!.shape.members[0].name);
  const zero = [...numbersOf(declaration)].find(([, number]) => number === 0);
  if (!zero) unit.translation.facts.learn("unset", declaration);
  return `${unit.declared(declaration)}.${zero?.[0] ?? unnamedZero(declaration)}`;
}

/** The name of the member that stands for 0 in an enum that has none for it. Its value is "0", as .NET prints it. */
export function unnamedZero(type: SiteType): string {
  return type.own("Unset").length > 0 ? "Unset0" : "Unset";
}
