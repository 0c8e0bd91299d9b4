// What the build needs to know about one of the user's modules.
import { initSync, parse as lex } from "es-module-lexer";
import type { Node, ParseResult } from "oxc-parser";
import { namesInStatement } from "./free-names.js";
import {
  depthMistakeIn,
  firstSyntaxMistake,
  forEachChild,
  parseScript,
  parseUsersModule,
  type SyntaxMistake,
} from "./parse-script.js";
import { unrunnableIn, type Unrunnable } from "./unrunnable.js";

export interface ImportUse {
  readonly specifier: string;
  /** Of the quoted specifier. */
  readonly start: number;
  readonly end: number;
}

/** A name at the top level of a module. */
export interface TopLevelName {
  readonly import?: { readonly specifier: string; readonly name: string };
  readonly exportedAs?: string;
  readonly typeOnly?: boolean;
}

export interface ModuleFacts {
  readonly mistake?: SyntaxMistake;
  readonly unrunnable: readonly Unrunnable[];
  readonly imports: readonly ImportUse[];
  readonly names: ReadonlyMap<string, TopLevelName>;
  /** Its text without the bodies that cannot bear on any type, so that its users are checked again only if this changes. */
  readonly shape: string;
  readonly awaitsAtTopLevel: boolean;
  readonly hasModuleSyntax: boolean;
}

export function readModule(text: string, lang: "ts" | "js" | "dts" = "ts"): ModuleFacts {
  const tooDeep = depthMistakeIn(text);
  const parsed = lang === "ts" && !tooDeep ? parseUsersModule(text) : parseScript(tooDeep ? "" : text, lang);
  const mistake = tooDeep ?? firstSyntaxMistake(parsed.errors);
  const { program } = parsed;
  const names = topLevelNames(parsed);
  return {
    mistake,
    unrunnable: mistake ? [] : unrunnableIn(program, text, names),
    // The parser makes up an empty name for an import that it could not finish.
    imports: importsIn(parsed, text).filter(({ specifier }) => !mistake || specifier !== ""),
    names,
    shape: mistake || lang !== "ts" ? text : shapeOf(program, text),
    awaitsAtTopLevel: text.includes("await") && awaitsOutsideFunctions(program),
    hasModuleSyntax: parsed.module.hasModuleSyntax,
  };
}

export function importsIn({ module }: ParseResult, text: string): ImportUse[] {
  const declared = [
    ...module.staticImports.map(({ moduleRequest }) => moduleRequest),
    ...module.staticExports.flatMap(({ entries }) => entries.flatMap(({ moduleRequest }) => moduleRequest ?? [])),
  ].map(({ value, start, end }) => ({ specifier: value, start, end }));
  const dynamic = module.dynamicImports.flatMap(({ moduleRequest: { start, end } }) => {
    const specifier = /^(["'`])([^"'`$\\]*)\1$/.exec(text.slice(start, end))?.[2];
    return specifier === undefined ? [] : [{ specifier, start, end }];
  });
  return [...new Map([...declared, ...dynamic].map((use) => [use.start, use])).values()].sort(
    (a, b) => a.start - b.start,
  );
}

/** The same for JavaScript that is known to be valid, at a tenth of the cost of parsing it. */
export function importsInScript(script: string): ImportUse[] {
  initSync();
  return lex(script)[0].flatMap(({ n: specifier, s: start, e: end, d: dynamicAt }) => {
    // Only the span of a dynamic import has the quotes in it.
    const quote = dynamicAt < 0 ? 1 : 0;
    return specifier === undefined ? [] : { specifier, start: start - quote, end: end + quote };
  });
}

function topLevelNames({ program, module }: ParseResult): Map<string, TopLevelName> {
  const names = new Map<string, TopLevelName>();
  for (const statement of program.body) {
    const declaration = "declaration" in statement && statement.declaration ? statement.declaration : statement;
    const typeOnly = declaration.type === "TSInterfaceDeclaration" || declaration.type === "TSTypeAliasDeclaration";
    for (const name of namesInStatement(declaration))
      names.set(name, { typeOnly: typeOnly && (names.get(name)?.typeOnly ?? true) });
  }
  for (const { exportName, localName } of module.staticExports.flatMap(({ entries }) => entries)) {
    const local = localName.name;
    if (local !== null && names.has(local))
      names.set(local, { ...names.get(local), exportedAs: exportName.name ?? "default" });
  }
  for (const { moduleRequest, entries } of module.staticImports) {
    for (const { importName, localName, isType } of entries) {
      const name = importName.name ?? ((importName.kind as string) === "Default" ? "default" : "*");
      names.set(localName.value, { import: { specifier: moduleRequest.value, name }, typeOnly: isType });
    }
  }
  return names;
}

export function shapeOf(program: Node, text: string): string {
  let shape = "";
  let from = 0;
  const visit = (node: Node, parent: Node): void => {
    const isMethod = parent.type === "MethodDefinition" && parent.kind !== "constructor";
    const body =
      (node.type === "FunctionExpression" && isMethod) || node.type === "FunctionDeclaration" ? node.body : null;
    const isTyped =
      "returnType" in node &&
      (node.returnType || (body && !/\b(return\b(?!\s*[;}])|yield\b)/.test(text.slice(body.start, body.end))));
    if (!body || !isTyped) return forEachChild(node, (child) => visit(child, node));
    shape += text.slice(from, body.start);
    from = body.end;
  };
  visit(program, program);
  return shape + text.slice(from);
}

function awaitsOutsideFunctions(node: Node): boolean {
  if (node.type === "AwaitExpression" || (node.type === "ForOfStatement" && node.await)) return true;
  if (node.type === "VariableDeclaration" && node.kind === "await using") return true;
  let awaits = false;
  if (!node.type.includes("Function")) forEachChild(node, (child) => (awaits ||= awaitsOutsideFunctions(child)));
  return awaits;
}
