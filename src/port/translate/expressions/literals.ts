import { isEnum, named, types } from "../../model/types.js";
import type { Node } from "../../syntax/node.js";
import { giveUp, noCounterpart } from "../../untranslatable.js";
import type { Scope } from "../scope.js";
import type { Value } from "../value.js";
import { expression } from "./index.js";
import { stringConstant, templateLiteral } from "./text.js";

const escapes: Readonly<Record<string, string>> = {
  0: "\0",
  a: "\x07",
  b: "\b",
  f: "\f",
  n: "\n",
  r: "\r",
  t: "\t",
  v: "\v",
};
const realSuffixes: Readonly<Record<string, string>> = { m: "decimal", f: "float", d: "double" };

export function literal(node: Node, scope: Scope): Value {
  const { text } = node;
  switch (node.type) {
    case "null_literal":
      return { code: "null", type: types.null, nullable: true };
    case "boolean_literal":
      return { code: text, type: types.bool };
    case "string_literal":
      return stringConstant(unescape(text.slice(1, -1)));
    case "character_literal":
      return { ...stringConstant(unescape(text.slice(1, -1))), type: types.char };
    case "verbatim_string_literal": {
      const value = stringConstant(text.slice(2, -1).replaceAll('""', '"'));
      // A template literal reads every line end as "\n", so it suits text whose lines end so.
      return /^[^\r]*\n[^\r]*$/.test(text)
        ? { ...templateLiteral([value], scope, true), constant: value.constant }
        : value;
    }
    case "integer_literal": {
      const digits = text.replace(/_|[ul]+$/gi, "").replace(/^0+(?=\d)/, "");
      const constant = Number(digits);
      if (!Number.isSafeInteger(constant)) giveUp(noCounterpart("a whole number beyond 2^53"));
      if (/ul|lu/i.test(text)) giveUp(noCounterpart("the type 'ulong'"));
      if (/u$/i.test(text)) return { code: digits, type: named("uint"), constant };
      return { code: digits, type: /l$/i.test(text) || constant > 2 ** 31 ? types.long : types.int, constant };
    }
    case "real_literal": {
      const type = named(realSuffixes[text.at(-1)!.toLowerCase()] ?? "double");
      const constant = Number(text.replace(/_|[mfd]$/gi, ""));
      scope.noteType(type, node);
      return { code: String(constant), type, constant };
    }
    default:
      return giveUp(noCounterpart("a raw string"));
  }
}

function unescape(text: string): string {
  return text.replace(
    /\\(?:u([\da-f]{4})|x([\da-f]{1,4})|(.))/gi,
    (all, unit?: string, hex?: string, letter?: string) => {
      if (all.startsWith("\\U")) giveUp(noCounterpart("a \\U escape"));
      return letter ? (escapes[letter] ?? letter) : String.fromCharCode(parseInt((unit ?? hex)!, 16));
    },
  );
}

export function interpolated(node: Node, scope: Scope): Value {
  const opening = /^[$@]+"/.exec(node.text)![0];
  if (/^\$+"""/.test(node.text)) giveUp(noCounterpart("a raw string"));
  const between = (start: number, end: number): Value => {
    const text = node.code.text.slice(start, end).replace(/([{}])\1/g, "$1");
    return stringConstant(opening.includes("@") ? text.replaceAll('""', '"') : unescape(text));
  };
  const parts: Value[] = [];
  let position = node.start + opening.length;
  for (const hole of node.all("interpolation")) {
    parts.push(between(position, hole.start), holeValue(hole, scope));
    position = hole.end;
  }
  return templateLiteral([...parts, between(position, node.end - 1)], scope);
}

function holeValue(hole: Node, scope: Scope): Value {
  const value = expression(
    hole.children.find((child) => !child.type.startsWith("interpolation_"))!,
    scope,
  );
  const alignment = hole.child("interpolation_alignment_clause")?.text.replace(/\s/g, "") ?? "";
  const format = unescape(hole.child("interpolation_format_clause")?.text ?? "");
  if (!/^(,-?\d+)?$/.test(alignment)) giveUp(noCounterpart("a computed alignment"));
  if (alignment + format === "") return value;
  if (isEnum(value.type) && /^:[dx]$/i.test(format)) giveUp(noCounterpart("formatting an enum as a number"));
  const pattern = JSON.stringify(`{0${alignment}${format}}`);
  return { code: `${scope.unit.provided("Format")}(${pattern}, ${value.code})`, type: types.string };
}
