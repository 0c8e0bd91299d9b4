import { dataClassName } from "../library/data.js";
import { libraryName, libraryType } from "../library/index.js";
import type { Node } from "../syntax/node.js";
import { noCounterpart } from "../untranslatable.js";
import type { Member } from "./declarations.js";
import { runtimeTypes } from "./runtime-types.js";
import { readShape, signatureOf } from "./site-members.js";
import { type Setting, SiteType, typeKinds, typeParameterNames } from "./site-types.js";
import { declared, named, optional, type Type, types, unknownType } from "./types.js";

export const globalSetting: Setting = { namespace: "", usings: [], aliases: new Map() };

const frameworkNamespaces = /^(System(?!\.(Drawing|Windows|Web\.Mvc|Web\.Http)\b)|Npgsql|Mono\.Data|Microsoft\.Data)\b/;

const otherNames = new Map([
  ["ConfigurationSettings", "ConfigurationManager"],
  ["TextReader", "StringReader"],
]);

/** All of a site's C# types, and what each name means where it is written. */
export class Program {
  readonly types: SiteType[] = [];
  readonly #byFullName = new Map<string, SiteType>();
  readonly #names = new Set<string>();
  readonly #namespaces = new Set<string>();
  #extensions: Member[] | undefined;

  /** Declares the types in a file or a namespace. */
  declareAll(container: Node, outer: Setting): void {
    const usings = container.all("using_directive");
    const aliases = usings.filter((using) => using.optional("name"));
    let setting: Setting = {
      namespace: outer.namespace,
      usings: [...outer.usings, ...usings.filter((u) => !aliases.includes(u)).map((u) => dotted(u.children[0]))],
      aliases: new Map([...outer.aliases, ...aliases.map((alias) => [alias.name, alias.children[1]] as const)]),
    };
    for (const node of container.children) {
      if (node.type.endsWith("namespace_declaration")) {
        const inner = { ...setting, namespace: qualify(setting.namespace, dotted(node.field("name"))) };
        for (const namespace of enclosingNamespaces(inner.namespace)) this.#namespaces.add(namespace);
        const body = node.optional("body");
        if (body) this.declareAll(body, inner);
        else setting = inner;
      } else if (typeKinds[node.type] && node.optional("name")) this.declare(node, setting);
    }
  }

  declare(node: Node, setting: Setting, name: string = node.name): SiteType {
    const parameters = typeParameterNames(node);
    const fullName = qualify(setting.owner?.fullName ?? setting.namespace, name);
    const key = withArity(fullName, parameters.length);
    let type = this.#byFullName.get(key);
    // A web site compiles each folder alone, so two pages may give their classes one name.
    if (!type || !node.has("partial") || isOtherPage(type, node)) {
      const read = (self: SiteType) => readShape(self, this);
      type = new SiteType(typeKinds[node.type]!, name, fullName, setting.owner, parameters, read);
      if (!this.#byFullName.has(key)) this.#byFullName.set(key, type);
      this.#names.add(name);
      this.types.push(type);
      setting.owner?.nested.set(withArity(name, parameters.length), type);
    }
    const inside = { ...setting, owner: type };
    type.parts.push({ node, setting: inside });
    for (const child of node.optional("body")?.children ?? []) {
      if (typeKinds[child.type] && child.optional("name")) this.declare(child, inside);
    }
    return type;
  }

  byFullName(name: string): SiteType | undefined {
    return this.#byFullName.get(name);
  }

  hasNamespace(name: string): boolean {
    return this.#namespaces.has(name);
  }

  declaresName(name: string): boolean {
    return this.#names.has(name);
  }

  extensionMethods(name: string): Member[] {
    this.#extensions ??= this.types
      .filter((type) => type.parts[0].node.has("static"))
      .flatMap((type) => type.shape.members.filter((method) => method.parameters[0]?.node?.has("this")));
    return this.#extensions.filter((method) => method.name === name);
  }

  /** The type that a type's syntax means. It is unknown, with the cause, if there is no such type here. */
  resolve(node: Node, setting: Setting): Type {
    switch (node.type) {
      case "nullable_type":
        return optional(this.resolve(node.field("type"), setting));
      case "array_type":
        return arrayOf(this.resolve(node.field("type"), setting), node.field("rank"));
      case "tuple_type":
        return unknownType(noCounterpart("a tuple"));
      default:
        return this.find(node, setting) ?? unknownType(noCounterpart(`the type '${node.name}'`));
    }
  }

  /** The type that a simple or dotted name means, if it means one. */
  find(node: Node, setting: Setting): Type | undefined {
    const args =
      node.nameNode.child("type_argument_list")?.children.map((argument) => this.resolve(argument, setting)) ?? [];
    return this.findByName(dotted(node), setting, args);
  }

  findByName(name: string, setting: Setting, args: readonly Type[] = []): Type | undefined {
    const [first, ...rest] = name.split(".");
    const alias = setting.aliases.get(first);
    if (alias) {
      if (rest.length === 0) return this.resolve(alias, globalSetting);
      return this.findByName([dotted(alias), ...rest].join("."), globalSetting, args);
    }
    const parameter = visibleTypeParameters(setting).find((each) => each.label === name);
    if (parameter) return parameter;
    const own = this.#findInSite(withArity(name, args.length), setting);
    if (own) return own.kind === "delegate" ? this.#delegateType(own) : siteType(own, args);
    const short = rest.pop() ?? first;
    const isFramework = name === short || frameworkNamespaces.test(name) || name.startsWith("System.Drawing.Color");
    return isFramework ? this.#findProvided(short, args) : undefined;
  }

  #findInSite(name: string, setting: Setting): SiteType | undefined {
    const [first, ...rest] = name.split(".");
    if (!this.#names.has(name.replace(/^.*\.|`.*/g, ""))) return undefined;
    for (let owner = setting.owner; owner; owner = owner.outer) {
      const start =
        withArity(owner.name, owner.typeParameters.length) === first ? owner : inheritedNested(owner, first);
      if (start) return rest.reduce<SiteType | undefined>((type, part) => type?.nested.get(part), start);
    }
    const prefixes = [...enclosingNamespaces(setting.namespace), "", ...setting.usings];
    return prefixes.map((prefix) => this.#byFullName.get(qualify(prefix, name))).find(Boolean);
  }

  #findProvided(name: string, args: readonly Type[]): Type | undefined {
    if (name === "void") return types.void;
    if (name === "Nullable" && args.length === 1) return optional(args[0]);
    if (name === "Func") return named("Func", ...args);
    if (name === "Action") return named("Func", ...args, types.void);
    if (name === "Predicate") return named("Func", ...args, types.bool);
    if (name === "MatchEvaluator") return named("Func", runtimeTypes.find("Match")!, types.string);
    if (name === "MatchCollection")
      return { ...runtimeTypes.find("ReadOnlyCollection")!, args: [runtimeTypes.find("Match")!] };
    if (name === "Comparison") return named("Func", args[0], args[0], types.int);
    const library = libraryName(name, args.length);
    if (library) {
      const parameters = libraryType(library)!.declaration.typeParameters;
      return named(library, ...parameters.map((_, index) => args[index] ?? types.object));
    }
    // .NET has a delegate for each kind of event: CommandEventHandler takes CommandEventArgs. IPostBackEventHandler is none.
    if (/^(?!I[A-Z]).*EventHandler$/.test(name)) {
      const eventArgs = args[0] ?? runtimeTypes.find(name.replace(/Handler$/, "Args"));
      return eventArgs && named("Func", types.object, eventArgs, types.void);
    }
    return args.length === 0 ? runtimeTypes.find(dataClassName(name) ?? otherNames.get(name) ?? name) : undefined;
  }

  #delegateType(delegate: SiteType): Type {
    const { node, setting } = delegate.parts[0];
    const isPlain = delegate.typeParameters.length === 0 && !/\b(out|ref|params)\b/.test(node.text);
    const isRecursive = node.field("parameters").find((part) => part.text === delegate.name).length > 0;
    if (!isPlain || isRecursive) return unknownType(noCounterpart(`the delegate '${delegate.name}'`));
    const parameters = signatureOf(node, setting, this).map((parameter) => parameter.type);
    return named("Func", ...parameters, this.resolve(node.field("type"), setting));
  }
}

function arrayOf(item: Type, rank: Node): Type {
  const commas = rank.tokens.filter((token) => token === ",").length;
  if (commas > 1) return unknownType(noCounterpart("an array of three or more dimensions"));
  return commas === 1 ? named("Grid", item) : item.name === "byte" ? named("Bytes") : named("Array", item);
}

function siteType(type: SiteType, args: readonly Type[]): Type {
  return type.kind === "struct" ? unknownType(noCounterpart("a struct or record")) : declared(type, args);
}

function isOtherPage(type: SiteType, node: Node): boolean {
  const isCodeBehind = (part: Node): boolean => /\.(aspx|ascx|master)\.cs$/i.test(part.span.source.path);
  return isCodeBehind(node) && type.parts.some((part) => isCodeBehind(part.node) && part.node.code !== node.code);
}

function inheritedNested(owner: SiteType, name: string, seen = new Set<SiteType>()): SiteType | undefined {
  if (owner.nested.has(name) || seen.has(owner)) return owner.nested.get(name);
  const base = owner.shape.base?.declaration;
  return base instanceof SiteType ? inheritedNested(base, name, seen.add(owner)) : undefined;
}

function visibleTypeParameters({ typeParameters = [], owner }: Setting): readonly Type[] {
  return [...typeParameters, ...(owner?.typeParameters ?? [])];
}

/** A name without white space, type arguments and `global::`. */
export function dotted(node: Node): string {
  const qualifier = node.optional("qualifier") ?? node.optional("operand");
  return qualifier ? `${dotted(qualifier)}.${node.name}` : node.name;
}

function enclosingNamespaces(namespace: string): string[] {
  const parts = namespace === "" ? [] : namespace.split(".");
  return parts.map((_, index) => parts.slice(0, parts.length - index).join("."));
}

function qualify(prefix: string, name: string): string {
  return prefix === "" ? name : `${prefix}.${name}`;
}

function withArity(name: string, arity: number): string {
  return arity === 0 ? name : `${name}\`${arity}`;
}
