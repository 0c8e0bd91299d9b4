import { existsSync, readFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { type Declaration, type ModuleExportName, parseSync, type Statement, type TSType } from "oxc-parser";

/** What one name declares in a `.d.ts` file. An enum is both a constant and an alias. */
export interface Declared {
  readonly file: string;
  readonly name: string;
  readonly nodes: Declaration[];
  /** The type of the constant of that name. */
  constant?: TSType;
}

interface Link {
  readonly file: string;
  readonly name: string;
}

interface File {
  readonly own: Map<string, Declared>;
  /** Names that it imports or passes on. */
  readonly links: Map<string, Link>;
  readonly exported: Set<string>;
  readonly exportsAllOf: string[];
}

/** Follows names through the imports and exports of the runtime's declaration files. */
export class DeclarationFiles {
  readonly #files = new Map<string, File>();

  exportOf(path: string, name: string): Declared | undefined {
    const file = this.#read(path);
    if (file.exported.has(name)) return this.nameIn(path, name);
    return file.exportsAllOf.map((other) => this.exportOf(other, name)).find(Boolean);
  }

  nameIn(path: string, name: string): Declared | undefined {
    const { own, links } = this.#read(path);
    const link = links.get(name);
    return own.get(name) ?? (link && this.exportOf(link.file, link.name));
  }

  #read(path: string): File {
    let file = this.#files.get(path);
    if (!file) {
      file = { own: new Map(), links: new Map(), exported: new Set(), exportsAllOf: [] };
      const statements = existsSync(path) ? parseSync(path, readFileSync(path, "utf8")).program.body : [];
      for (const statement of statements) note(statement, path, file);
      this.#files.set(path, file);
    }
    return file;
  }
}

function note(statement: Statement, path: string, file: File): void {
  const fileOf = (specifier: string): string => join(dirname(path), specifier.replace(/\.js$/, ".d.ts"));
  if (statement.type === "ExportAllDeclaration") file.exportsAllOf.push(fileOf(statement.source.value));
  else if (statement.type === "ImportDeclaration") {
    for (const each of statement.specifiers) {
      if (each.type !== "ImportSpecifier") continue;
      file.links.set(each.local.name, { file: fileOf(statement.source.value), name: nameOf(each.imported) });
    }
  } else if (statement.type === "ExportNamedDeclaration") {
    for (const { local, exported } of statement.specifiers) {
      file.exported.add(nameOf(exported));
      if (statement.source)
        file.links.set(nameOf(exported), { file: fileOf(statement.source.value), name: nameOf(local) });
    }
    for (const name of statement.declaration ? declare(statement.declaration, path, file) : []) file.exported.add(name);
  } else declare(statement, path, file);
}

function declare(node: Statement, path: string, { own }: File): string[] {
  const entry = (name: string): Declared => own.get(name) ?? own.set(name, { file: path, name, nodes: [] }).get(name)!;
  if (node.type === "VariableDeclaration") {
    return node.declarations.flatMap(({ id }) => {
      if (id.type !== "Identifier") return [];
      entry(id.name).constant = id.typeAnnotation?.typeAnnotation;
      return [id.name];
    });
  }
  if (!("id" in node) || node.id?.type !== "Identifier") return [];
  entry(node.id.name).nodes.push(node as Declaration);
  return [node.id.name];
}

function nameOf(name: ModuleExportName): string {
  return name.type === "Identifier" ? name.name : name.value;
}
