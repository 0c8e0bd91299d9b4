import type * as oxc from "oxc-parser";
import {
  annotated,
  fieldOf,
  functionType,
  keyOf,
  namedType,
  pathOf,
  typeParametersOf,
  writtenType,
} from "./annotations.js";
import { summarizeClass } from "./classes.js";
import { enumValues } from "./enums.js";
import { expressionType, initialType } from "./initialisers.js";
import { ANY, type Declaration, emptySummary, type Link, type ModuleSummary, own } from "./module-summary.js";
import { ParsedFile } from "./parsed-file.js";
import { outlineOf, withoutBlockAround } from "./recovery.js";

const MAX_REPAIRS = 10;

export function summarize(path: string, text: string, { publicOnly = false } = {}): ModuleSummary {
  let repaired: string | undefined = text;
  for (let repairs = 0; repaired !== undefined && repairs <= MAX_REPAIRS; repairs++) {
    const file: ParsedFile = new ParsedFile(path, repaired, publicOnly);
    if (file.fatalErrorAt === undefined) return new Summarizer(file).summary;
    repaired = withoutBlockAround(repaired, file.fatalErrorAt);
  }
  return outlineOf(text);
}

class Summarizer {
  readonly summary: ModuleSummary = emptySummary();
  readonly #file: ParsedFile;

  constructor(file: ParsedFile) {
    this.#file = file;
    for (const statement of file.statements) this.#statement(statement);
  }

  #statement(node: oxc.Directive | oxc.Statement): void {
    const { exports, exportsAll } = this.summary;
    switch (node.type) {
      case "ImportDeclaration":
        for (const specifier of node.specifiers) {
          this.#declareType(specifier.local.name, link(importedPath(specifier), node.source.value));
        }
        break;
      case "ExportAllDeclaration": {
        const all = link([], node.source.value, node.exportKind === "type");
        if (node.exported) exports[nameOf(node.exported)] = all;
        else exportsAll.push(all);
        break;
      }
      case "ExportNamedDeclaration": {
        const names = node.declaration ? this.#declare(node.declaration, node) : [];
        if (this.#file.omits(node)) break;
        for (const name of names) exports[name] = link([name]);
        for (const { local, exported, exportKind } of node.specifiers) {
          const typeOnly = node.exportKind === "type" || exportKind === "type";
          exports[nameOf(exported)] = link([nameOf(local)], node.source?.value, typeOnly);
        }
        break;
      }
      case "ExportDefaultDeclaration":
        exports["default"] = link(pathOf(node.declaration) ?? [this.#declare(node.declaration, node)[0] ?? "default"]);
        break;
      case "ExpressionStatement":
        if (node.expression.type === "AssignmentExpression") this.#commonJsExport(node.expression);
        break;
      default:
        this.#declare(node, node);
    }
  }

  /** Gives the names that `node` declares. `statement` is where its documentation is. */
  #declare(node: oxc.Node, statement: oxc.Span, prefix = ""): string[] {
    const file = this.#file;
    const { types, values } = this.summary;
    if (node.type === "VariableDeclaration") {
      return node.declarations.flatMap((variable) =>
        this.#variable(variable, node.kind, file.docOf(statement), prefix),
      );
    }
    const id = "id" in node && node.id ? pathOf(node.id) : undefined;
    const name = prefix + (id?.join(".") ?? "default");
    switch (node.type) {
      case "ClassDeclaration":
        this.#declareType(name, summarizeClass(file, node, file.docOf(statement) || file.docOf(node)));
        break;
      case "TSEnumDeclaration":
        this.#declareType(name, { is: "enum", values: enumValues(node) });
        break;
      case "TSTypeAliasDeclaration": {
        const parameters = typeParametersOf(file, node.typeParameters);
        types[name] = { is: "alias", parameters, type: writtenType(file, node.typeAnnotation) };
        break;
      }
      case "TSInterfaceDeclaration": {
        const bases = node.extends.map((base) => namedType(file, base.expression, base.typeArguments));
        // An interface that shares a class's name only adds to the class.
        if (own(types, name)?.is === "class") break;
        const fields = node.body.body.flatMap((member) => fieldOf(file, member));
        types[name] = { is: "interface", parameters: typeParametersOf(file, node.typeParameters), bases, fields };
        break;
      }
      case "FunctionDeclaration":
      case "TSDeclareFunction":
        values[name] = { is: "variable", type: functionType(file, node) };
        break;
      case "TSModuleDeclaration":
        if (!id || node.global) return [];
        if (!own(values, name) && own(types, name)?.is !== "class") values[name] = { is: "namespace" };
        for (const inner of node.body?.body ?? []) {
          this.#declare((inner.type === "ExportNamedDeclaration" && inner.declaration) || inner, inner, `${name}.`);
        }
        break;
      default:
        return [];
    }
    return [name];
  }

  #variable({ id, init }: oxc.VariableDeclarator, kind: string, doc: string, prefix: string): string[] {
    const file = this.#file;
    if (id.type !== "Identifier") return this.#destructure(id, init && linkTo(init));
    const name = prefix + id.name;
    const annotation = annotated(file, id.typeAnnotation);
    const required = init && requiredBy(init);
    if (init?.type === "ClassExpression") this.#declareType(name, summarizeClass(file, init, doc));
    else if (required) this.#declareType(name, required);
    else {
      const implied = init && (kind === "const" ? expressionType : initialType)(file, init);
      this.summary.values[name] = { is: "variable", type: annotation ?? implied ?? ANY };
    }
    return [name];
  }

  #destructure(pattern: oxc.Node | null, source?: Link | null): string[] {
    switch (pattern?.type) {
      case "Identifier":
        if (source) this.#declareType(pattern.name, source);
        else this.summary.values[pattern.name] = { is: "variable", type: ANY };
        return [pattern.name];
      case "ObjectPattern":
        return pattern.properties.flatMap((property) => {
          if (property.type === "RestElement") return this.#destructure(property);
          const key = keyOf(property);
          return this.#destructure(property.value, source && key ? link([...source.path, key], source.from) : null);
        });
      case "ArrayPattern":
        return pattern.elements.flatMap((element) => this.#destructure(element));
      case "AssignmentPattern":
        return this.#destructure(pattern.left);
      case "RestElement":
        return this.#destructure(pattern.argument);
      default:
        return [];
    }
  }

  /** `exports.A = A`, `module.exports.A = class {}` and `module.exports = { A }`. */
  #commonJsExport({ left, right }: oxc.AssignmentExpression): void {
    const target = /^(?:module\.)?exports(?:\.([^.]+))?$/.exec(pathOf(left)?.join(".") ?? "");
    if (!target || !this.#file.isJavaScript) return;
    const exportAs = (name: string, value: oxc.Expression): void => {
      if (value.type === "ClassExpression")
        this.#declareType(name, summarizeClass(this.#file, value, this.#file.docOf(left)));
      this.summary.exports[name] = linkTo(value) ?? link([name]);
    };
    if (target[1] || right.type !== "ObjectExpression") return exportAs(target[1] ?? "default", right);
    for (const property of right.properties) {
      if (property.type === "Property") exportAs(keyOf(property) ?? "", property.value);
    }
  }

  #declareType(name: string, declaration: Declaration): void {
    this.summary.types[name] = declaration;
  }
}

function link(path: readonly string[], from?: string, typeOnly = false): Link {
  return { is: "link", path, from, typeOnly: typeOnly || undefined };
}

function linkTo(node: oxc.Expression): Link | undefined {
  const path = pathOf(node);
  return path ? link(path) : requiredBy(node);
}

/** `require("a")` or `require("a").B`. */
function requiredBy(node: oxc.Node): Link | undefined {
  if (node.type === "MemberExpression") {
    const whole = requiredBy(node.object);
    const name = keyOf({ key: node.property, computed: node.computed });
    return whole && name ? link([...whole.path, name], whole.from) : undefined;
  }
  if (node.type !== "CallExpression" || pathOf(node.callee)?.join(".") !== "require") return undefined;
  const [specifier] = node.arguments;
  return specifier?.type === "Literal" ? link([], String(specifier.value)) : undefined;
}

function importedPath(specifier: oxc.ImportDeclarationSpecifier): string[] {
  if (specifier.type === "ImportSpecifier") return [nameOf(specifier.imported)];
  return specifier.type === "ImportDefaultSpecifier" ? ["default"] : [];
}

function nameOf(node: oxc.ModuleExportName): string {
  return node.type === "Literal" ? node.value : node.name;
}
