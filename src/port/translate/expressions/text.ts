import { ancestry, inherits, lookUp } from "../../model/hierarchy.js";
import { describe, isEnum, isInteger, isValueType, types } from "../../model/types.js";
import { giveUp, noCounterpart } from "../../untranslatable.js";
import { exactCode } from "../conversions.js";
import { checked } from "../null-checks.js";
import type { Scope } from "../scope.js";
import { nullish, receiverCode, type Value } from "../value.js";

const isTextAlready = new Set(["string", "char", "Guid", "Unit", "FontUnit"]);
const printedByCulture = new Set(["object", "parameter", "bool", "double", "decimal", "DateTime"]);

export function stringConstant(constant: string): Value {
  return { code: JSON.stringify(constant), type: types.string, constant };
}

/** A value as .NET prints it, for a template literal or `+`. A whole number stays a number. */
export function printed(value: Value, scope: Scope): string {
  const { type, code } = value;
  if (type.name === "null") return '""';
  if (isTextAlready.has(type.name) || isInteger(type) || isEnum(type)) {
    return value.nullable || type.optional ? `(${nullish(value)} ?? "")` : code;
  }
  if (type.name === "float") return `${scope.unit.provided("toText")}(${code}, "G7")`;
  if (!printedByCulture.has(type.name) && !inherits(type, "Exception") && !printsItself(value)) {
    giveUp(noCounterpart(`printing a '${describe(type)}' that has no ToString`));
  }
  return `${scope.unit.provided("toText")}(${exactCode(value, scope)})`;
}

function printsItself({ type }: Value): boolean {
  const isOpen = ancestry(type)[0].declaration?.kind === "interface";
  return isOpen || lookUp(type, "ToString").length + lookUp(type, "toString").length > 0;
}

/** A value's text, as a string of its own. */
export function toStringOf(value: Value, scope: Scope): Value {
  const isPlain = !value.type.optional;
  if (isInteger(value.type) && isPlain) return { code: `${receiverCode(value)}.toString()`, type: types.string };
  if (isInteger(value.type)) return { code: `${scope.unit.provided("toText")}(${value.code})`, type: types.string };
  return { code: printed(value, scope), type: types.string };
}

/** `value.ToString()`, which unlike a hole in a string does not take null. */
export function calledToString(value: Value, scope: Scope): Value {
  return toStringOf(
    isValueType(value.type) ? value : { ...value, code: checked(value, scope.unit), nullable: false },
    scope,
  );
}

/** `keepsLines` writes line breaks as they are, and not as `\n`. */
export function templateLiteral(parts: readonly Value[], scope: Scope, keepsLines = false): Value {
  const isText = (part: Value): boolean =>
    typeof part.constant === "string" || (isInteger(part.type) && part.constant !== undefined);
  if (parts.every(isText) && !keepsLines) return stringConstant(parts.map((part) => part.constant).join(""));
  const [only, ...others] = parts.filter((part) => part.constant !== "");
  if (only && others.length === 0 && !keepsLines) return toStringOf(only, scope);
  let body = "";
  let text = "";
  for (const part of parts) {
    if (isText(part)) text += part.constant;
    else [body, text] = [`${body}${escape(text, keepsLines)}\${${printed(part, scope)}}`, ""];
  }
  return { code: `\`${body}${escape(text, keepsLines)}\``, type: types.string };
}

function escape(text: string, keepsLines: boolean): string {
  return JSON.stringify(text)
    .slice(1, -1)
    .replace(/\\.|`|\$(?=\{)/g, (match) => {
      if (match === '\\"') return '"';
      if (keepsLines && (match === "\\n" || match === "\\t")) return match === "\\n" ? "\n" : "\t";
      return match.length === 1 ? `\\${match}` : match;
    });
}

/** `a + b + c` where one is a string. Text that was laid out over several lines keeps its `+`. */
export function concatenation(parts: readonly Value[], spansLines: boolean, scope: Scope): Value {
  const hasText = parts.some((part) => typeof part.constant === "string");
  if (hasText && !spansLines) return templateLiteral(parts, scope);
  return { code: `(${parts.map((part) => printed(part, scope)).join(" + ")})`, type: types.string };
}
