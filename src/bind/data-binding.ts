// `<%# %>` as an attribute's value, and the two-way forms.
import * as problems from "../diagnostics/catalogue/controls.js";
import { emptyBlock } from "../diagnostics/catalogue/markup.js";
import type { Problem } from "../diagnostics/diagnostic.js";
import type { Excerpt } from "../markup/excerpt.js";
import type { BindContext } from "./context.js";
import type { Element, Target, Value } from "./model.js";

const bindCall = /^bind\s*\(/i;
const bindItem = /^BindItem\.(?=[\p{L}_])/u;
const wellFormedBind =
  /^bind\s*\(\s*(["'])(?<field>[\p{L}\p{N}_.]+|\[.+?\])\1\s*(?:,\s*(["'])(?<format>.*)\3\s*)?\)$/isu;

export function isTwoWay(code: string): boolean {
  return bindCall.test(code.trim()) || bindItem.test(code.trim());
}

/** `code` is what stands between `<%#` and `%>`. */
export function bindBinding(
  element: Element,
  target: Target,
  code: Excerpt,
  encoded: boolean,
  context: BindContext,
): Value | undefined {
  const refuse = (problem: Problem): undefined => void context.report(problem, code.span);
  if (!element.type.isA("Control") && !element.type.isOpen) return refuse(problems.notBindable(element.tag));
  if (code.text === "") return refuse(emptyBlock("<%# %>"));
  if (!isTwoWay(code.text)) return { kind: "binding", code, encoded };

  const call = wellFormedBind.exec(code.text)?.groups;
  const path = /^BindItem\.([\p{L}\p{N}_.]+)$/u.exec(code.text)?.[1];
  if (!call && !path) return refuse(problems.malformedBind());
  if (target.kind === "expando")
    return refuse(problems.misplacedBind(`'${target.name}' is not a property of <${element.tag}>`));
  if (call) return { kind: "twoWay", field: call.field, format: call.format };
  return element.scope.itemType || element.scope.isUnknown
    ? { kind: "twoWay", field: path!, code }
    : refuse(problems.misplacedBind("the data control has no ItemType"));
}
