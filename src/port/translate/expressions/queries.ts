import { named, type Type, types } from "../../model/types.js";
import type { Node } from "../../syntax/node.js";
import { giveUp, noCounterpart } from "../../untranslatable.js";
import { asArray } from "../conversions.js";
import type { Scope } from "../scope.js";
import { spell } from "../spelling.js";
import type { Value } from "../value.js";
import { call } from "./calls.js";
import { constructName, expression } from "./index.js";

/** `from x in xs where … orderby … select …` is a chain of the LINQ methods. */
export function query(node: Node, scope: Scope): Value {
  const [from, ...clauses] = node.children;
  let sequence = asArray(expression(from.children.at(-1)!, scope), scope);
  let variable = from.name;
  const written = from.optional("type");
  if (written) {
    const type = named("IEnumerable", scope.knownTypeAt(written));
    sequence = { code: `(${sequence.code} as ${spell(type, scope.unit)})`, type };
  }
  const apply = (method: string, body: Node): void => {
    const selector = lambdaOver(variable, sequence.type.args[0], body, scope);
    sequence = call({ type: sequence.type, value: sequence }, method, [{ value: selector }], scope);
  };
  for (const clause of clauses) {
    const [first, second] = clause.children;
    if (clause.type === "identifier") variable = clause.name;
    else if (clause.type === "where_clause") apply("Where", first);
    else if (clause.type === "group_clause" && first.text === variable) apply("GroupBy", second);
    else if (clause.type === "order_by_clause") {
      for (const [index, key] of clause.children.entries()) {
        const descends = /^\s*descending/.test(clause.code.text.slice(key.end, clause.end));
        apply(`${index === 0 ? "OrderBy" : "ThenBy"}${descends ? "Descending" : ""}`, key);
      }
    } else if (clause.type !== "select_clause") giveUp(noCounterpart(`a query with ${constructName(clause)}`));
    else if (first.text !== variable) apply("Select", first);
  }
  return sequence;
}

function lambdaOver(variable: string, item: Type, body: Node, scope: Scope): Value {
  const inside = scope.nested({ routine: { returns: undefined, synchronous: "a query", returned: [] } });
  const { name } = inside.declare(variable, { type: item, nullable: true });
  const { code, type } = expression(body, inside);
  if (inside.hoisted.length > 0) giveUp(noCounterpart("a variable declared in a query"));
  return { code: `((${name}) => (${code}))`, type: named("Func", item, type.name === "null" ? types.object : type) };
}
