import { Excerpt } from "../../markup/excerpt.js";
import { findAttribute } from "../../markup/tokens.js";
import { type Member, member, type TypeDeclaration } from "../model/declarations.js";
import type { Program } from "../model/program.js";
import { runtimeTypes } from "../model/runtime-types.js";
import type { Part, SiteType } from "../model/site-types.js";
import { declared, type Type, unknownType } from "../model/types.js";
import { Node } from "../syntax/node.js";
import type { Parse } from "../syntax/parser.js";
import { noCounterpart } from "../untranslatable.js";
import { type ClassOfMarkup, type Controls, findControls } from "./controls.js";
import type { MarkupFile } from "./markup-file.js";

/** The class that the compiler will make of a markup file: its script blocks, over its code-behind. */
export class PageClass {
  readonly type: SiteType;
  /** One for each script block. */
  readonly scripts: readonly Part[];
  /** The class in its code file. */
  readonly codeBehind: SiteType | undefined;
  #controls: Controls | undefined;

  constructor(
    readonly file: MarkupFile,
    readonly isCSharp: boolean,
    private readonly program: Program,
    parse: Parse,
    private readonly classOf: ClassOfMarkup,
  ) {
    const blocks = [file.source.span(0), ...(isCSharp ? file.scripts : [])];
    const { setting, codeFile, className } = file;
    const [type] = blocks.map((block) => {
      const code = "code" in block ? block.code : Excerpt.of(block);
      const root = parse("partial class Page {", code, "\n}");
      return program.declare(
        root.child("class_declaration") ?? unparsed(root),
        setting,
        file.path.replaceAll(".", "_"),
      );
    });
    this.type = type;
    this.scripts = type.parts.slice(1);
    this.codeBehind = program.types.find(
      ({ name, parts }) =>
        name.toLowerCase() === className?.toLowerCase() && parts.some(({ node }) => node.span.source.path === codeFile),
    );
    type.module = file.path;
    type.impliedBase = () => this.#base();
    (this.codeBehind ?? type).fromMarkup.push((self) => this.#members(self));
  }

  get controls(): Controls {
    return (this.#controls ??= findControls(this.file, this.program, this.classOf));
  }

  #base(): Type {
    const { baseName, frameworkClass, setting } = this.file;
    if (this.codeBehind) return declared(this.codeBehind);
    if (baseName === undefined) return runtimeTypes.find(frameworkClass)!;
    return this.program.findByName(baseName, setting) ?? unknownType(noCounterpart(`the type '${baseName}'`));
  }

  #members(self: TypeDeclaration): Member[] {
    const fields = [...this.controls.fields].map(([id, type]) => member(self, "field", id, type));
    return [
      ...fields,
      ...this.#typedBy("mastertype", "Master", self),
      ...this.#typedBy("previouspagetype", "PreviousPage", self),
    ];
  }

  #typedBy(directiveName: string, name: string, self: TypeDeclaration): Member[] {
    const [directive] = this.file.directives(directiveName);
    if (!directive) return [];
    const byPath = this.classOf(this.file.fileAt(findAttribute(directive, "virtualpath")?.value));
    const typeName = findAttribute(directive, "typename")?.value.text ?? "";
    const type = byPath ? declared(byPath) : this.program.findByName(typeName, this.file.setting);
    return type ? [member(self, "property", name, type, { readonly: true })] : [];
  }
}

/** A script that breaks the class around it has no members, and is marked as a whole. */
function unparsed({ code, start, end }: Node): Node {
  const node = new Node("class_declaration", code, start, end);
  node.tokens.push("partial");
  node.damaged = true;
  return node;
}
