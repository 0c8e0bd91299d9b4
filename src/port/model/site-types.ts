import type { Node } from "../syntax/node.js";
import { type Member, type Shape, TypeDeclaration } from "./declarations.js";
import { type Type, typeParameter } from "./types.js";

/** Where a name is written, as far as that decides which type it means. */
export interface Setting {
  /** Dotted, or "" for the global one. */
  readonly namespace: string;
  readonly usings: readonly string[];
  readonly aliases: ReadonlyMap<string, Node>;
  readonly owner?: SiteType;
  readonly typeParameters?: readonly Type[];
}

/** One of the declarations of a class that may be partial. */
export interface Part {
  readonly node: Node;
  readonly setting: Setting;
}

/** A type that the site declares. */
export class SiteType extends TypeDeclaration {
  readonly parts: Part[] = [];
  readonly nested = new Map<string, SiteType>();
  /** The fields for the controls of its markup, and what its directives add. */
  readonly fromMarkup: ((self: TypeDeclaration) => Member[])[] = [];
  /** The base class of a page's own class, which no C# names. */
  impliedBase: (() => Type) | undefined;
  /** The file that it is written to, and its name there. */
  module = "";
  exportName: string;

  constructor(
    kind: TypeDeclaration["kind"],
    name: string,
    readonly fullName: string,
    readonly outer: SiteType | undefined,
    typeParameters: readonly string[],
    read: (self: SiteType) => Shape,
  ) {
    super("site", kind, name, typeParameters.map(typeParameter), (self) => read(self as SiteType));
    this.exportName = name;
  }

  /** The class that the compiler makes of a markup file. */
  get isMarkup(): boolean {
    return this.impliedBase !== undefined;
  }
}

export const typeKinds: Readonly<Record<string, TypeDeclaration["kind"] | undefined>> = {
  class_declaration: "class",
  interface_declaration: "interface",
  enum_declaration: "enum",
  struct_declaration: "struct",
  record_declaration: "struct",
  delegate_declaration: "delegate",
};

export function typeParameterNames(node: Node): string[] {
  return node.child("type_parameter_list")?.children.map((parameter) => parameter.name) ?? [];
}

/** The declaration that holds a member's modifiers and attributes. */
export function declarationNode(member: Member): Node | undefined {
  return member.node?.type === "variable_declarator" ? member.node.parent!.parent : member.node;
}

export function hasModifier(member: Member, ...modifiers: string[]): boolean {
  return modifiers.some((modifier) => declarationNode(member)?.has(modifier));
}

/** Attributes by their short name. */
export function attributesOf(node: Node): Map<string, Node> {
  const attributes = node.all("attribute_list").flatMap((list) => list.all("attribute"));
  return new Map(attributes.map((attribute) => [attribute.name.replace(/Attribute$/, ""), attribute]));
}
