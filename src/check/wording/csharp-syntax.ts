import * as problems from "../../diagnostics/catalogue/types.js";
import type { Problem } from "../../diagnostics/diagnostic.js";
import type { Span } from "../../site/source.js";
import { spellingOfName } from "./csharp-spellings.js";

interface Habit {
  readonly name: string;
  readonly pattern: RegExp;
  spelling(...groups: string[]): string;
}

const type = String.raw`(?:[A-Z][\w.]*(?:<[\w\s,.<>]+>)?|string|int|long|double|decimal|float|bool|object)(?:\[\])?`;

/** The first that matches wins, so the more particular come first. */
const habits: readonly Habit[] = [
  {
    name: "cast",
    pattern: /\(\s*([A-Z]\w*)\s*\)\s*((?:[\w.]+\.)?FindControl)\(([^()]*)\)/g,
    spelling: (control, method, id) => `${method}(${id}, ${control})`,
  },
  {
    name: "cast",
    pattern: new RegExp(String.raw`(?<![\w)\]]|\b(?:if|while)\s+)\(\s*(${type})\s*\)\s*(?!as\b)[\w"]+`, "g"),
    spelling: (to) => `value as ${typeScriptType(to)}`,
  },
  {
    name: "loop",
    pattern: /\bforeach\s*\(\s*[\w.<>[\]]+\s+(\w+)\s+in\s+([^{%]+)\)\s*\{?/g,
    spelling: (item, items) => `for (const ${item} of ${items.trim()})`,
  },
  {
    name: "directive",
    pattern: /^\s*using\s+[A-Z][\w.]*\s*;/g,
    spelling: () => 'import { Page } from "aspxc/runtime"',
  },
  { name: "catch clause", pattern: /\bcatch\s*\(\s*[\w.]+\s+(\w+)\s*\)/g, spelling: (error) => `catch (${error})` },
  {
    name: "class",
    pattern: /\b(?:public\s+)?(?:partial\s+)?class\s+(\w+)\s*:\s*(?:\w+\.)*(\w+)/g,
    spelling: (name, base) => `export class ${name} extends ${base}`,
  },
  {
    name: "method",
    pattern: new RegExp(String.raw`\b(void|${type})\s+(?!as\b|in\b|of\b)(\w+)\s*\(([^()]*)\)`, "g"),
    spelling: (result, name, parameters) => `${name}(${typeScriptParameters(parameters)}): ${typeScriptType(result)}`,
  },
  {
    name: "property",
    pattern: new RegExp(String.raw`\b(${type})\s+(\w+)\s*\{\s*get\b`, "g"),
    spelling: (of, name) => `${name}: ${typeScriptType(of)}, or get ${name}() { … }`,
  },
  {
    name: "field",
    pattern: new RegExp(String.raw`\b(?:public|protected|private)\s+(${type})\s+(\w+)\s*[=;]`, "g"),
    spelling: (of, name) => `${name}: ${typeScriptType(of)}`,
  },
  {
    name: "declaration",
    pattern: new RegExp(String.raw`\b(${type})\s+(\w+)\s*[=;]`, "g"),
    spelling: (of, name) => `let ${name}: ${typeScriptType(of)}`,
  },
  { name: "string", pattern: /\$"([^"]*)"/g, spelling: (text) => `\`${text.replaceAll("{", "${")}\`` },
  { name: "string", pattern: /@"([^"]*)"/g, spelling: (text) => JSON.stringify(text) },
  { name: "type test", pattern: /\bis\s+([A-Z]\w*)/g, spelling: (of) => `value instanceof ${of}` },
  { name: "number", pattern: /\b(\d+(?:\.\d+)?)[mMfFdDL]\b/g, spelling: (digits) => digits },
];

const reach = 200;

/** The habit behind a syntax error, if one stands where the parser stopped. */
export function csharpSyntaxAt({ source, start }: Span): Problem | undefined {
  const before = /[^\r\n]*$/.exec(source.text.slice(Math.max(0, start - reach), start))?.[0] ?? "";
  const line = before + /^[^\r\n]*/.exec(source.text.slice(start, start + reach))?.[0];
  for (const { name, pattern, spelling } of habits) {
    for (const { 0: text, index, ...groups } of line.matchAll(pattern)) {
      if (before.length < index || before.length > index + text.length) continue;
      return problems.csharpSyntax(name, spelling(groups[1], groups[2], groups[3]));
    }
  }
  return undefined;
}

function typeScriptType(csharpType: string): string {
  return csharpType
    .replace(/\bI?List<(\w+)>/, "$1[]")
    .replace(/\w+/g, (name) => (name === "object" ? "unknown" : (spellingOfName(name) ?? name)));
}

function typeScriptParameters(parameters: string): string {
  return parameters.replace(
    /([\w.<>[\]]+)\s+(\w+)/g,
    (_, of: string, name: string) => `${name}: ${typeScriptType(of)}`,
  );
}
