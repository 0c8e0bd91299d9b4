import { BUILT_IN } from "./built-in.js";
import type { ValueType } from "./model.js";
import type { Found, Modules } from "./modules.js";
import { type MemberSummary, own, type Path, type TypeParameter, type TypeSyntax } from "./summary/module-summary.js";
import {
  alternativesOf,
  ANY_TYPE,
  type Fields,
  type Instance,
  nullable,
  otherType,
  type Type,
  unionOf,
  widened,
} from "./type.js";

/** Where a type is written. */
interface Scope {
  readonly module: string;
  readonly typeArguments?: ReadonlyMap<string, Type>;
  readonly self?: Instance;
}

/** A class in a chain of bases, with the type arguments that the chain gives it. */
export interface Ancestor extends Scope {
  readonly instance: Instance;
}

const RUNTIME_ALIASES: Readonly<Record<string, ValueType>> = {
  Integer: { kind: "integer" },
  Unit: { kind: "unit" },
  FontUnit: { kind: "fontUnit" },
  Color: { kind: "color" },
  Url: { kind: "url" },
  MethodName: { kind: "methodName" },
};

const GLOBAL_TYPES: Readonly<Record<string, ValueType>> = {
  Date: { kind: "date" },
  String: { kind: "string" },
  Number: { kind: "number" },
  Boolean: { kind: "boolean" },
};

/** Works out what written types mean. */
export class Evaluator {
  readonly #modules: Modules;
  /** A type may be defined by itself. */
  readonly #evaluating = new Set<object>();

  constructor(modules: Modules) {
    this.#modules = modules;
  }

  /** The class and its bases, nearest first. The last has a `base` in its declaration if that cannot be followed. */
  ancestry(self: Instance): Ancestor[] {
    const chain: Ancestor[] = [];
    let next: Type | undefined = self;
    while (next?.is === "instance") {
      const instance: Instance = next;
      const { declaration } = instance.class;
      if (chain.some((link) => link.instance.class.declaration === declaration)) break;
      const scope = { self, instance, ...this.#scopeOf(instance.class, declaration.parameters, instance.arguments) };
      chain.push(scope);
      next = declaration.base && this.evaluate(declaration.base, scope);
    }
    return chain;
  }

  /** The type of the instance member `name`, declared or inherited. */
  memberType(instance: Instance, name: string): Type | undefined {
    for (const ancestor of this.ancestry(instance)) {
      const member = ancestor.instance.class.declaration.members.find((each) => each.name === name && !each.static);
      if (member) return this.typeOf(member, ancestor);
    }
    return undefined;
  }

  /** The public properties of an interface, an object type or a class of the site's own. */
  fieldsOf(type: Type): Fields {
    if (type.is === "record") return type.fields;
    if (type.is !== "instance") return (type.is === "known" && type.fields?.()) || new Map();
    const ancestors = this.ancestry(type).filter(({ module }) => !module.startsWith(BUILT_IN));
    return new Map(
      ancestors
        .reverse()
        .flatMap((ancestor) =>
          ancestor.instance.class.declaration.members
            .filter(
              (member) => !member.static && !member.name.startsWith("#") && (member.access ?? "public") === "public",
            )
            .map((member) => [member.name, this.typeOf(member, ancestor)] as const),
        ),
    );
  }

  typeOf(member: MemberSummary, owner: Ancestor): Type {
    return this.#once(member, () => this.evaluate(member.type, owner));
  }

  evaluate(syntax: TypeSyntax, scope: Scope): Type {
    const of = (inner: TypeSyntax): Type => this.evaluate(inner, scope);
    switch (syntax.is) {
      case "known":
      case "literal":
        return syntax;
      case "nothing":
        return nullable(unionOf([]));
      case "this":
        return scope.self ?? ANY_TYPE;
      case "union":
        return unionOf(syntax.of.map(of));
      case "array":
        return { is: "array", of: of(syntax.of) };
      case "record":
        return { is: "record", fields: new Map(syntax.fields.map(([name, type]) => [name, of(type)])) };
      case "widened":
        return this.#enumOf(syntax.of, scope) ?? widened(of(syntax.of));
      case "keys":
        return keysOf(of(syntax.of));
      case "indexed":
        return this.#indexed(of(syntax.of), of(syntax.key));
      case "function": {
        const parameters = syntax.parameters.map((each) => ({ ...each, type: of(each.type) }));
        return { is: "function", parameters, returns: () => (syntax.returns ? of(syntax.returns) : ANY_TYPE) };
      }
      case "result": {
        const callee = of(syntax.of);
        return callee.is === "function" ? callee.returns() : ANY_TYPE;
      }
      case "value":
        return this.#valueType(syntax.path, scope);
      case "type":
        return this.#namedType(syntax, syntax.arguments?.map(of) ?? [], scope);
    }
  }

  #namedType({ path, from }: TypeSyntax & { is: "type" }, typeArguments: readonly Type[], scope: Scope): Type {
    const modules = this.#modules;
    const { module } = scope;
    const argument = from === undefined && scope.typeArguments?.get(path[0]);
    if (argument) return argument;
    const found = from ? modules.imported(module, from, path, "types") : modules.inScope(module, path, "types");
    if (found) return this.#runtimeType(found, typeArguments) ?? this.declaredType(found, typeArguments);
    if (from || modules.declares(module, path[0])) return ANY_TYPE;
    return this.#mappedType(path[0], typeArguments) ?? globalType(path.join("."), typeArguments);
  }

  /** `Omit` and `Pick` keep all the fields, since only those that markup binds are ever looked up. */
  #mappedType(name: string, [source = ANY_TYPE]: readonly Type[]): Type | undefined {
    if (name === "Omit" || name === "Pick" || name === "Required") return otherType(name, () => this.fieldsOf(source));
    if (name !== "Partial") return undefined;
    return otherType(name, () => new Map([...this.fieldsOf(source)].map(([key, type]) => [key, nullable(type)])));
  }

  /** The runtime's types that mean more to markup than their declarations say. */
  #runtimeType({ module, name }: Found, [argument]: readonly Type[]): Type | undefined {
    if (!module.startsWith(BUILT_IN)) return undefined;
    if (name === "EventHandler") return { is: "event" };
    if (name === "ITemplate" || name === "IBindableTemplate") {
      const container = argument?.is === "instance" ? this.#modules.refOf(argument.class) : null;
      return { is: "known", type: { kind: "template", container, twoWay: name === "IBindableTemplate" } };
    }
    const type = own(RUNTIME_ALIASES, name);
    return type && { is: "known", type };
  }

  declaredType(found: Found, typeArguments: readonly Type[]): Type {
    const { declaration } = found;
    switch (declaration.is) {
      case "class":
        return { is: "instance", class: { ...found, declaration }, arguments: typeArguments };
      case "enum":
        return { is: "known", type: { kind: "enum", values: declaration.values, nominal: true } };
      case "alias": {
        const scope = this.#scopeOf(found, declaration.parameters, typeArguments);
        return this.#once(declaration, () => this.evaluate(declaration.type, scope));
      }
      case "interface":
        return this.#once(declaration, () => {
          const scope = this.#scopeOf(found, declaration.parameters, typeArguments);
          const bases = declaration.bases.map((base) => this.evaluate(base, scope));
          const template = bases.find((base) => base.is === "known" && base.type.kind === "template");
          const parts = (): Type[] => [...bases, this.evaluate({ is: "record", fields: declaration.fields }, scope)];
          return template ?? otherType(found.name, () => new Map(parts().flatMap((part) => [...this.fieldsOf(part)])));
        });
      default:
        return ANY_TYPE;
    }
  }

  #valueType(path: Path, scope: Scope): Type {
    const found = this.#modules.inScope(scope.module, path, "values");
    if (!found) return /^(Infinity|NaN|Number\.[A-Z_]+)$/.test(path.join(".")) ? NUMBER : ANY_TYPE;
    const { declaration } = found;
    let rest = found.rest ?? [];
    let type = ANY_TYPE;
    if (declaration.is === "variable") type = this.#once(declaration, () => this.evaluate(declaration.type, found));
    else if (declaration.is === "enum") {
      const member = this.declaredType(found, []);
      type = { is: "record", fields: new Map(Object.keys(declaration.values).map((name) => [name, member])) };
    } else if (declaration.is === "class") {
      const member = declaration.members.find((each) => each.static && each.name === rest[0]);
      type = member ? this.#once(member, () => this.evaluate(member.type, found)) : otherType(`typeof ${found.name}`);
      rest = rest.slice(1);
    }
    return rest.reduce((owner, value) => this.#indexed(owner, { is: "literal", value }), type);
  }

  /** `TextBoxMode` for `TextBoxMode.MultiLine`, where a type and an object share that name. */
  #enumOf(syntax: TypeSyntax, scope: Scope): Type | undefined {
    if (syntax.is !== "value" || syntax.path.length < 2) return undefined;
    const found = this.#modules.inScope(scope.module, syntax.path.slice(0, -1), "types");
    return found?.declaration.is === "alias"
      ? this.#namedType({ is: "type", path: syntax.path.slice(0, -1) }, [], scope)
      : undefined;
  }

  #indexed(owner: Type, keys: Type): Type {
    if (owner.is === "array") return owner.of;
    return unionOf(
      alternativesOf(keys).map((key) => {
        if (key.is !== "literal") return ANY_TYPE;
        const name = String(key.value);
        if (owner.is === "instance") return this.memberType(owner, name) ?? ANY_TYPE;
        const field = (owner.is === "record" && owner.fields.get(name)) || ANY_TYPE;
        return field.is === "literal" ? { ...field, label: name } : field;
      }),
    );
  }

  #scopeOf({ module }: Found, parameters: readonly TypeParameter[] = [], given: readonly Type[]): Scope {
    const typeArguments = new Map<string, Type>();
    const scope = { module, typeArguments };
    for (const [index, { name, fallback }] of parameters.entries()) {
      typeArguments.set(name, ANY_TYPE);
      const type = given[index] ?? (fallback && this.#once(fallback, () => this.evaluate(fallback, scope)));
      if (type) typeArguments.set(name, type);
    }
    return scope;
  }

  #once(key: object, evaluate: () => Type): Type {
    if (this.#evaluating.has(key)) return ANY_TYPE;
    this.#evaluating.add(key);
    const type = evaluate();
    this.#evaluating.delete(key);
    return type;
  }
}

const NUMBER: Type = { is: "known", type: { kind: "number" } };

function keysOf(type: Type): Type {
  if (type.is !== "record") return { is: "known", type: { kind: "string" } };
  return unionOf([...type.fields.keys()].map((value) => ({ is: "literal", value })));
}

function globalType(name: string, [first = ANY_TYPE, second = ANY_TYPE]: readonly Type[]): Type {
  const type = own(GLOBAL_TYPES, name);
  if (type) return { is: "known", type };
  const isInSecond = (a: Type): boolean =>
    alternativesOf(second).some((b) => a.is === "literal" && b.is === "literal" && a.value === b.value);
  switch (name) {
    case "Array":
    case "ReadonlyArray":
      return { is: "array", of: first };
    case "Readonly":
    case "NonNullable":
      return first;
    case "Exclude":
    case "Extract":
      return unionOf(alternativesOf(first).filter((each) => isInSecond(each) === (name === "Extract")));
    default:
      return otherType(name);
  }
}
