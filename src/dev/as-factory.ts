// Node never unloads an ES module, so a day of edits would fill the memory. The development server runs each compiled
// module as a function instead, which goes when nothing refers to it.
import { namesInStatement } from "../script/free-names.js";
import { nameOf, parseScript } from "../script/parse-script.js";

export interface ImportedName {
  readonly local: string;
  /** "*" for the whole module. */
  readonly imported: string;
}

export interface Dependency {
  readonly specifier: string;
  readonly names: ImportedName[];
  /** `export … from`: `local` is the name that it is exported under, or "*" for all. */
  readonly passedOn: ImportedName[];
}

/** What the function that a module becomes is given. */
export interface ModuleScope {
  /** Has a getter for each imported name, so that bindings are live and cycles work, as they do between ES modules. */
  readonly imports: object;
  readonly meta: { readonly url: string };
  define(getters: Record<string, () => unknown>): void;
  import(specifier: string): Promise<unknown>;
}

/** Its first step defines the exports, which hoists functions; its second runs the module. */
export type Factory = (scope: ModuleScope) => Iterator<void> | AsyncIterator<void>;

export interface AsFactory {
  /** A script whose value is a `Factory`. It has one line before the module's own, whose text keeps its place. */
  readonly text: string;
  readonly dependencies: readonly Dependency[];
}

export function asFactory(script: string, awaitsAtTopLevel: boolean): AsFactory {
  const { program, module } = parseScript(script, "js");
  const edits: [start: number, end: number, text: string][] = [];
  const blank = (start: number, end: number): void =>
    void edits.push([start, end, `;${script.slice(start + 1, end).replace(/[^\n]/g, " ")}`]);
  const dependencies: Dependency[] = [];
  const exported: [name: string, local: string][] = [];

  for (const node of program.body) {
    const specifier = "source" in node ? node.source?.value : undefined;
    const dependency: Dependency = { specifier: specifier ?? "", names: [], passedOn: [] };
    if (specifier !== undefined) dependencies.push(dependency);
    if (node.type === "ImportDeclaration") {
      for (const each of node.specifiers) {
        const imported =
          each.type === "ImportSpecifier"
            ? nameOf(each.imported)
            : each.type === "ImportDefaultSpecifier"
              ? "default"
              : "*";
        dependency.names.push({ local: each.local.name, imported });
      }
      blank(node.start, node.end);
    } else if (node.type === "ExportAllDeclaration") {
      dependency.passedOn.push({ local: node.exported ? nameOf(node.exported) : "*", imported: "*" });
      blank(node.start, node.end);
    } else if (node.type === "ExportNamedDeclaration") {
      for (const { local, exported: as } of node.specifiers) {
        if (node.source) dependency.passedOn.push({ local: nameOf(as), imported: nameOf(local) });
        else exported.push([nameOf(as), nameOf(local)]);
      }
      for (const name of node.declaration ? namesInStatement(node.declaration) : []) exported.push([name, name]);
      blank(node.start, node.declaration?.start ?? node.end);
    } else if (node.type === "ExportDefaultDeclaration") {
      const [name] = namesInStatement(node.declaration);
      exported.push(["default", name ?? "__default"]);
      if (name) blank(node.start, node.declaration.start);
      else edits.push([node.start, node.declaration.start, "var __default ="], [node.end, node.end, ";"]);
    }
  }
  // Each is as long as what it replaces.
  for (const { start, end } of module.importMetas) edits.push([start, end, "__scop.meta"]);
  for (const { start } of module.dynamicImports) edits.push([start, start + "import".length, "__load"]);

  const body = edits
    .sort((a, b) => b[0] - a[0] || b[1] - a[1])
    .reduce((text, [start, end, insert]) => text.slice(0, start) + insert + text.slice(end), script);
  const getters = exported.map(([name, local]) => `[${JSON.stringify(name)}]: () => ${local}`).join(", ");
  const start = `(__scop) => { const __load = __scop.import; with (__scop.imports) return (${awaitsAtTopLevel ? "async " : ""}function* () { "use strict"; __scop.define({ ${getters} }); yield;`;
  return { text: `${start}\n${body}\n})(); };\n`, dependencies };
}
