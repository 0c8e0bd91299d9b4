import type { Home, Importable } from "../bind/model.js";
import { checkedPathOf } from "../check/checker.js";
import type { TopLevelName } from "../script/module-facts.js";
import { relativeSpecifier } from "../site/paths.js";
import type { Span } from "../site/source.js";
import { from, quote, type Writer } from "./writer.js";

/** A module is written twice: to run, with the code-behind merged in, and for the checker, which imports it. */
export type Purpose = "run" | "check";

interface Imported extends Importable {
  readonly local: string;
  typeOnly: boolean;
  /** The merged code-behind has this name already. */
  readonly provided: boolean;
  /** What called for it. */
  readonly span?: Span;
}

/** The imports of one generated module, under names that clash with none of the user's. */
export class Imports {
  /** The names of the namespaces `aspxc/runtime` and `aspxc/generated`. */
  readonly asp: string;
  readonly aspx: string;
  readonly #imported = new Map<string, Imported>();
  readonly #taken: Set<string>;

  constructor(
    private readonly path: string,
    /** The top-level names of the code-behind and of the scripts' imports. */
    private readonly usersNames: ReadonlySet<string>,
    /** All code in the markup, whose locals must not hide the namespaces either. */
    usersCode: string,
  ) {
    this.#taken = new Set(usersNames);
    const namespace = (name: string): string =>
      this.reserve(new RegExp(String.raw`(?<![.\w])${name}\b`).test(usersCode) ? `__${name}` : name);
    this.asp = namespace("asp");
    this.aspx = namespace("aspx");
  }

  reserve(wanted: string): string {
    let name = wanted;
    while (this.#taken.has(name)) name += "_";
    this.#taken.add(name);
    return name;
  }

  /** How generated code names a class. */
  nameOf(target: Importable, span?: Span, typeOnly = false): string {
    if (target.home.kind === "runtime") return `${this.asp}.${target.name}`;
    const wanted = target.name === "default" ? "Default" : target.name;
    return this.#add(target, wanted in globalThis ? `${wanted}_` : wanted, typeOnly, span);
  }

  /** Brings in a name that the user's code uses, as it is written if that is free. */
  bring(target: Importable, typeOnly: boolean, span: Span): string {
    return this.#add(target, target.name, typeOnly, span);
  }

  /** Brings in a top-level name of the merged code-behind. */
  share(local: string, name: TopLevelName, codeFile: string): string {
    const target: Importable = name.import
      ? { home: { kind: "package", specifier: name.import.specifier }, name: name.import.name }
      : { home: { kind: "module", path: codeFile }, name: name.exportedAs! };
    this.#imported.set(name.import ? `own ${local}` : keyOf(target), {
      home: target.home,
      name: target.name,
      local,
      typeOnly: name.typeOnly ?? false,
      provided: true,
    });
    return local;
  }

  global(name: string): string {
    return this.usersNames.has(name) || [...this.#imported.values()].some(({ local }) => local === name)
      ? `globalThis.${name}`
      : name;
  }

  /** The files and packages that the generated part imports. */
  homes(): Home[] {
    return [...this.#imported.values()].filter(({ provided }) => !provided).map(({ home }) => home);
  }

  specifierOf(home: Home, purpose: Purpose): string {
    if (home.kind === "runtime") return "aspxc/runtime";
    if (home.kind === "package") return home.specifier;
    const path =
      home.kind === "module" ? home.path : purpose === "check" ? checkedPathOf(home.path) : `${home.path}.js`;
    return relativeSpecifier(this.path, path.replace(/\.([cm]?)ts$/i, ".$1js"));
  }

  write(writer: Writer, purpose: Purpose): void {
    writer.line(`import * as ${this.asp} from "aspxc/runtime";`);
    writer.line(`import * as ${this.aspx} from "aspxc/generated";`);
    for (const { home, name, local, typeOnly, provided, span } of this.#imported.values()) {
      if (provided && purpose === "run") continue;
      const exported = home.kind === "markup" ? "__class" : name;
      const clause =
        exported === "*" ? `* as ${local}` : exported === local ? `{ ${local} }` : `{ ${exported} as ${local} }`;
      const line = `import ${typeOnly ? "type " : ""}${clause} from ${quote(this.specifierOf(home, purpose))};`;
      writer.line(span ? from(span, line) : line);
    }
  }

  #add(target: Importable, wanted: string, typeOnly: boolean, span: Span | undefined): string {
    const key = keyOf(target);
    const imported = this.#imported.get(key) ?? {
      home: target.home,
      name: target.name,
      local: this.reserve(wanted),
      typeOnly,
      provided: false,
      span,
    };
    imported.typeOnly &&= typeOnly;
    this.#imported.set(key, imported);
    return imported.local;
  }
}

function keyOf({ home, name }: Importable): string {
  return `${home.kind} ${"path" in home ? home.path : "specifier" in home ? home.specifier : ""} ${name}`;
}
