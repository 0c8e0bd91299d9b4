import { libraryType, runtimeAdditions } from "../library/index.js";
import type { Member, TypeDeclaration } from "./declarations.js";
import { type Bindings, declared, named, substitute, type Type, types } from "./types.js";

/** A member as a particular type has it, with that type's arguments for its owner's parameters. */
export interface Found {
  readonly member: Member;
  readonly bindings: Bindings;
}

export function declarationOf(type: Type): TypeDeclaration | undefined {
  return type.declaration ?? libraryType(type.name)?.declaration;
}

/** The type of `this` inside a declaration. */
export function selfType(declaration: TypeDeclaration): Type {
  return declared(declaration, declaration.typeParameters);
}

function bindingsOf(type: Type): Bindings {
  const parameters = declarationOf(type)?.typeParameters ?? [];
  return new Map(
    parameters.map((parameter, index) => [parameter, type.args[index] ?? parameter.fallback?.() ?? types.object]),
  );
}

/** The type, its base classes from the nearest, then its interfaces. An unknown base class is among them. */
export function ancestry(type: Type): Type[] {
  const found = [type];
  const interfaces: Type[] = [];
  for (let index = 0; index < found.length; index++) {
    const shape = declarationOf(found[index])?.shape;
    const bindings = bindingsOf(found[index]);
    interfaces.push(...(shape?.interfaces ?? []).map((parent) => substitute(parent, bindings)));
    const parents = shape?.base ? [substitute(shape.base, bindings)] : interfaces.splice(0);
    found.push(
      ...parents.filter(({ declaration }) => !declaration || !found.some((t) => t.declaration === declaration)),
    );
  }
  return found;
}

/** The members of that name, the most derived first. */
export function lookUp(type: Type, name: string): Found[] {
  const owners = name === "new" ? [type] : [...ancestry(type), types.object];
  return owners.flatMap((owner) => {
    const declaration = declarationOf(owner);
    if (!declaration) return [];
    const added = declaration.origin === "runtime" ? (runtimeAdditions(declaration.name)?.own(name) ?? []) : [];
    const members = [...added, ...declaration.own(name)];
    if (members.length === 0) return [];
    const bindings = bindingsOf(owner);
    return members.map((member) => ({ member, bindings }));
  });
}

export function inherits(type: Type, name: string): boolean {
  return ancestry(type).some((t) => (t.declaration?.origin === "site" ? "" : (t.declaration ?? t).name) === name);
}

/** Why some of the type's members cannot be known. */
export function whyIncomplete(type: Type): string | undefined {
  return ancestry(type).find((ancestor) => ancestor.name === "unknown")?.label;
}

/** What `foreach` gives, and the template that makes an array of the collection. */
export function sequenceOf(type: Type): { readonly item: Type; readonly asArray: string } | undefined {
  if (type.name === "string") return { item: types.char, asArray: '$this.split("")' };
  if (type.name === "Bytes") return { item: named("byte"), asArray: "[...$this]" };
  if (type.name === "Grid") return { item: type.args[0], asArray: "$this.flat()" };
  for (const ancestor of ancestry(type)) {
    const [first, second] = ancestor.args;
    if (ancestor.name === "IEnumerable") return { item: first, asArray: "$this" };
    if (ancestor.name === "HashSet" || ancestor.name === "Iterable") return { item: first, asArray: "[...$this]" };
    if (ancestor.name === "Dictionary") {
      return { item: named("KeyValuePair", first, second), asArray: "@Maps.Pairs($this)" };
    }
    const item = ancestor.declaration?.shape.item;
    if (item) return { item: substitute(item, bindingsOf(ancestor)), asArray: "[...$this]" };
  }
  return undefined;
}
