// The control schemas say what markup may set. Code needs more: what may be null, what methods return, which are
// async, statics and indexers. So the port reads the very declarations that its output is checked against.
import { join } from "node:path";
import type { Class, Expression, TSInterfaceDeclaration, TSTupleElement, TSType, TSTypeReference } from "oxc-parser";
import { runtimeModules, runtimeTypesFolder } from "../../check/settings.js";
import { builtInTable } from "../../schema/built-in.js";
import { DeclarationFiles, type Declared } from "./declaration-files.js";
import { member, type Shape, TypeDeclaration } from "./declarations.js";
import { readMembers } from "./runtime-members.js";
import { declared, isProvided, named, optional, sameType, type Type, typeParameter, types } from "./types.js";

/** Where a TypeScript type is written. */
export interface Place {
  readonly file: string;
  readonly typeParameters: readonly Type[];
  readonly self?: Type;
}

const modules = ["aspxc/runtime", "aspxc/dotnet"];

/** Numbers are ints, as nearly all in System.Web are, unless an alias says otherwise. */
const plainTypes: Readonly<Record<string, Type | undefined>> = {
  TSStringKeyword: types.string,
  TSTemplateLiteralType: types.string,
  TSNumberKeyword: types.int,
  TSBooleanKeyword: types.bool,
  TSTypePredicate: types.bool,
  TSVoidKeyword: types.void,
  TSNeverKeyword: types.void,
  TSObjectKeyword: named("Object"),
  TSConstructorType: named("Type"),
};

const wellKnown: Readonly<Record<string, string | undefined>> = {
  Date: "DateTime",
  Error: "Exception",
  Array: "Array",
  ReadonlyArray: "Array",
  Map: "Dictionary",
  ReadonlyMap: "Dictionary",
  Iterable: "Iterable",
  Iterator: "Iterable",
  IterableIterator: "Iterable",
  Generator: "Iterable",
  Record: "Object",
  Promise: "Promise",
  PromiseLike: "Promise",
  Buffer: "Bytes",
  Uint8Array: "Bytes",
  Unit: "Unit",
  FontUnit: "FontUnit",
  Color: "Color",
  Real: "double",
  Money: "decimal",
  Char: "char",
  TypeName: "TypeName",
};

/** The classes, interfaces and enums of `aspxc/runtime` and `aspxc/dotnet`, as C# types. */
class RuntimeTypes {
  readonly #files = new DeclarationFiles();
  readonly #declarations = new Map<Declared, TypeDeclaration>();
  readonly #expanding = new Set<Declared>();
  readonly #exports = new Map<string, { module: string; entry: Declared } | undefined>();

  find(name: string): Type | undefined {
    const entry = this.#exported(name)?.entry;
    const declaration = entry && this.#declarationOf(entry);
    return declaration && { ...declared(declaration), alias: declaration.name === name ? undefined : name };
  }

  /** As markup names a control. */
  findInAnyCase(name: string): Type | undefined {
    const wanted = name.toLowerCase();
    const exact = Object.keys(builtInTable().classes).find((each) => each.toLowerCase() === wanted);
    return exact === undefined ? undefined : this.find(exact);
  }

  /** The module to import a name from. */
  moduleOf(name: string): string | undefined {
    return this.#exported(name)?.module;
  }

  #exported(name: string): { module: string; entry: Declared } | undefined {
    if (!this.#exports.has(name)) {
      const found = modules.flatMap((module) => {
        const entry = this.#files.exportOf(join(runtimeTypesFolder, runtimeModules[module]), name);
        return entry ? [{ module, entry }] : [];
      });
      this.#exports.set(name, found[0]);
    }
    return this.#exports.get(name);
  }

  /** What has no equal in C# is `object`: it can be passed on and printed, and has no members. */
  typeOf(node: TSType | undefined, place: Place): Type {
    switch (node?.type) {
      case "TSUnionType":
        return this.#unionOf(node.types, place);
      case "TSParenthesizedType":
        return this.typeOf(node.typeAnnotation, place);
      case "TSTypeOperator":
        return node.operator === "readonly" ? this.typeOf(node.typeAnnotation, place) : types.string;
      case "TSArrayType":
        return named("Array", this.typeOf(node.elementType, place));
      case "TSThisType":
        return place.self ?? types.object;
      case "TSLiteralType":
        return typeOfLiteral("value" in node.literal ? node.literal.value : 0);
      case "TSFunctionType": {
        const parameters = node.params.map((each) => ("typeAnnotation" in each ? each.typeAnnotation : undefined));
        const parts = [...parameters, node.returnType].map((each) => this.typeOf(each?.typeAnnotation, place));
        return named("Func", ...parts);
      }
      case "TSTupleType":
        return named("tuple", ...node.elementTypes.map((element) => this.typeOf(typeInTuple(element), place)));
      case "TSTypeLiteral": {
        const read = (self: TypeDeclaration) => ({ interfaces: [], ...readMembers(self, node.members, place, this) });
        return declared(new TypeDeclaration("runtime", "interface", "object", [], read));
      }
      case "TSTypeReference":
        return this.#referenceTo(node, place);
      default:
        return plainTypes[node?.type ?? ""] ?? types.object;
    }
  }

  /** `optional` marks every type that may be null here, classes included. */
  #unionOf(choices: readonly TSType[], place: Place): Type {
    const present = choices.filter(({ type }) => type !== "TSNullKeyword" && type !== "TSUndefinedKeyword");
    const all = present.map((choice) => this.typeOf(choice, place));
    // Code sees a template that may bind both ways as any other.
    const template = all.find((each) => isProvided(each, "ITemplate"));
    if (template) return { ...template, optional: true };
    const distinct = all.filter((a, at) => all.findIndex((b) => sameType(a, b)) === at);
    const type = distinct.length === 1 ? distinct[0] : named("either", ...distinct);
    if (present.length === choices.length) return type;
    return type.name === "parameter" ? named("either", type, types.null) : { ...optional(type), optional: true };
  }

  #referenceTo({ typeName, typeArguments }: TSTypeReference, place: Place): Type {
    if (typeName.type !== "Identifier") return types.object;
    return this.#named(typeName.name, typeArguments?.params ?? [], place);
  }

  #named(name: string, argumentNodes: readonly TSType[], place: Place): Type {
    const args = argumentNodes.map((argument) => this.typeOf(argument, place));
    const parameter = place.typeParameters.find((each) => each.label === name);
    if (parameter) return parameter;
    if (name === "Readonly") return args[0];
    if (wellKnown[name])
      return named(wellKnown[name], ...(name === "Record" || wellKnown[name] === "Bytes" ? [] : args));
    const entry = this.#files.nameIn(place.file, name);
    const declaration = entry && this.#declarationOf(entry);
    if (declaration) return declared(declaration, args);
    const alias = entry?.nodes.find((node) => node.type === "TSTypeAliasDeclaration");
    if (!alias || alias.typeParameters || this.#expanding.has(entry!)) return types.object;
    this.#expanding.add(entry!);
    const type = this.typeOf(alias.typeAnnotation, { file: entry!.file, typeParameters: [] });
    this.#expanding.delete(entry!);
    return type;
  }

  #declarationOf(entry: Declared): TypeDeclaration | undefined {
    const declaration = this.#declarations.get(entry) ?? this.#declare(entry);
    if (declaration) this.#declarations.set(entry, declaration);
    return declaration;
  }

  #declare({ file, name, nodes, constant }: Declared): TypeDeclaration | undefined {
    const node = nodes.find((each) => each.type === "ClassDeclaration" || each.type === "TSInterfaceDeclaration") as
      | Class
      | TSInterfaceDeclaration
      | undefined;
    if (node) {
      const parameters = (node.typeParameters?.params ?? []).map((each) => ({
        ...typeParameter(each.name.name),
        fallback: () => this.typeOf(each.default ?? undefined, { file, typeParameters: [] }),
      }));
      const kind = node.type === "TSInterfaceDeclaration" ? "interface" : "class";
      return new TypeDeclaration("runtime", kind, name, parameters, (self) => this.#shapeOf(self, node, file));
    }
    const alias = nodes.find((each) => each.type === "TSTypeAliasDeclaration");
    const values = alias && enumValues(alias.typeAnnotation, constant);
    if (values) {
      return new TypeDeclaration("runtime", "enum", name, [], (self) => ({
        interfaces: [],
        members: values.map((value) => {
          const template = constant && this.moduleOf(name) ? `@${name}.${value}` : JSON.stringify(value);
          return member(self, "field", value, declared(self), { static: true, template });
        }),
      }));
    }
    if (constant?.type !== "TSTypeLiteral") return undefined;
    return new TypeDeclaration("runtime", "class", name, [], (self) => {
      const { members } = readMembers(self, constant.members, { file, typeParameters: [] }, this);
      return { interfaces: [], members: members.map((each) => ({ ...each, static: true })) };
    });
  }

  #shapeOf(self: TypeDeclaration, node: Class | TSInterfaceDeclaration, file: string): Shape {
    const place = { file, typeParameters: self.typeParameters, self: declared(self, self.typeParameters) };
    const parentOf = (name: Expression | null, args?: { params: TSType[] } | null): Type[] =>
      name?.type === "Identifier" ? [this.#named(name.name, args?.params ?? [], place)] : [];
    const isClass = node.type !== "TSInterfaceDeclaration";
    const listed = (isClass ? node.implements : node.extends) ?? [];
    return {
      base: isClass ? parentOf(node.superClass, node.superTypeArguments)[0] : undefined,
      interfaces: listed.flatMap((each) => parentOf(each.expression, each.typeArguments)).filter((t) => t.declaration),
      ...readMembers(self, node.body.body, place, this),
    };
  }
}

export type { RuntimeTypes };

/** Read on demand. They are part of the installation, so they never change. */
export const runtimeTypes: RuntimeTypes = new RuntimeTypes();

function typeInTuple(element: TSTupleElement): TSType | undefined {
  if (element.type === "TSNamedTupleMember") return typeInTuple(element.elementType);
  return element.type === "TSOptionalType" || element.type === "TSRestType" ? element.typeAnnotation : element;
}

function typeOfLiteral(value: unknown): Type {
  return typeof value === "string" ? types.string : typeof value === "boolean" ? types.bool : types.int;
}

function enumValues(alias: TSType, constant: TSType | undefined): string[] | undefined {
  if (constant?.type === "TSTypeLiteral") {
    return constant.members.flatMap((each) => ("key" in each && each.key.type === "Identifier" ? [each.key.name] : []));
  }
  if (alias.type !== "TSUnionType") return undefined;
  const values = alias.types.map(
    (each) => each.type === "TSLiteralType" && "value" in each.literal && each.literal.value,
  );
  return values.every((value) => typeof value === "string") ? values : undefined;
}
