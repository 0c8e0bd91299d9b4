import { named, type Type, types } from "../../model/types.js";
import type { Node } from "../../syntax/node.js";
import { giveUp, noCounterpart } from "../../untranslatable.js";
import { asArray } from "../conversions.js";
import type { Scope } from "../scope.js";
import { spell } from "../spelling.js";
import type { Value } from "../value.js";
import { call } from "./calls.js";
import { constructName, expression } from "./index.js";

/** The variables of a query at some clause. Several travel together, as one object. */
type Range = ReadonlyMap<string, Type>;

/** `from x in xs where … orderby … select …` is a chain of the LINQ methods. */
export function query(node: Node, scope: Scope): Value {
  const [from, ...clauses] = node.children;
  let sequence = source(from, from.children.at(-1)!, scope);
  let range: Range = new Map([[from.name, sequence.type.args[0]]]);
  const apply = (method: string, ...args: Value[]): void => {
    sequence = call(
      { type: sequence.type, value: sequence },
      method,
      args.map((value) => ({ value })),
      scope,
    );
  };
  const over = (body: Node, variables = range): Value =>
    lambdaOver([variables], scope, (inside) => expression(body, inside));
  const widened = (name: string, type: Type): Range => new Map([...range, [name, type]]);
  const isItem = ({ text }: Node): boolean => range.size === 1 && range.has(text);

  for (const clause of clauses) {
    const [first, second] = clause.children;
    if (clause.type === "identifier") range = new Map([[clause.name, sequence.type.args[0]]]);
    else if (clause.type === "where_clause") apply("Where", over(first));
    else if (clause.type === "group_clause") apply("GroupBy", over(second), ...(isItem(first) ? [] : [over(first)]));
    else if (clause.type === "order_by_clause") {
      for (const [index, key] of clause.children.entries()) {
        const descends = /^\s*descending/.test(clause.code.text.slice(key.end, clause.end));
        apply(`${index === 0 ? "OrderBy" : "ThenBy"}${descends ? "Descending" : ""}`, over(key));
      }
    } else if (clause.type === "let_clause") {
      let next = range;
      const selector = lambdaOver([range], scope, (inside) => {
        const { code, type } = expression(second, inside);
        next = widened(first.name, type);
        return {
          code: `{ ${namesIn(range, inside)}, ${inside.declare(first.name, { type }).name}: ${code} }`,
          type: types.object,
        };
      });
      apply("Select", selector);
      range = next;
    } else if (clause.type === "from_clause") {
      let next = range;
      const selector = lambdaOver([range], scope, (inside) => {
        const items = source(clause, clause.children.at(-1)!, inside);
        const [item] = items.type.args;
        next = widened(clause.name, item);
        const { name } = inside.declare(clause.name, { type: item });
        return {
          code: `${items.code}.map((${name}) => ({ ${namesIn(next, inside)} }))`,
          type: named("IEnumerable", types.object),
        };
      });
      apply("SelectMany", selector);
      range = next;
    } else if (clause.type === "join_clause" && !clause.child("join_into_clause")) {
      const [{ name }, written, outerKey, innerKey] = clause.children.slice(-4);
      const items = source(clause, written, scope);
      const inner = new Map([[name, items.type.args[0]]]);
      const next = widened(name, items.type.args[0]);
      const join = lambdaOver([range, inner], scope, (inside) => ({
        code: `{ ${namesIn(next, inside)} }`,
        type: types.object,
      }));
      apply("Join", items, over(outerKey), over(innerKey, inner), join);
      range = next;
    } else if (clause.type !== "select_clause")
      giveUp(noCounterpart(`a query with ${constructName(clause)} of this kind`));
    else if (!isItem(first)) apply("Select", over(first));
  }
  return sequence;
}

function source(clause: Node, written: Node, scope: Scope): Value {
  const items = asArray(expression(written, scope), scope);
  const item = clause.optional("type");
  if (!item) return items;
  const type = named("IEnumerable", scope.knownTypeAt(item));
  return { code: `(${items.code} as ${spell(type, scope.unit)})`, type };
}

function namesIn(range: Range, scope: Scope): string {
  return Array.from(range.keys(), (name) => scope.variable(name)!.name).join(", ");
}

/** A function with a parameter for each range. */
function lambdaOver(ranges: readonly Range[], scope: Scope, body: (inside: Scope) => Value): Value {
  const inside = scope.nested({ routine: { returns: undefined, synchronous: "a query", returned: [] } });
  for (const [name, type] of ranges.flatMap((range) => [...range])) inside.declare(name, { type, nullable: true });
  const parameters = ranges.map((range) =>
    range.size === 1 ? namesIn(range, inside) : `{ ${namesIn(range, inside)} }`,
  );
  const { code, type } = body(inside);
  if (inside.hoisted.length > 0) giveUp(noCounterpart("a variable declared in a query"));
  const items = ranges.map((range) => (range.size === 1 ? [...range.values()][0] : types.object));
  return {
    code: `((${parameters.join(", ")}) => (${code}))`,
    type: named("Func", ...items, type.name === "null" ? types.object : type),
  };
}
