import type { Node } from "../syntax/node.js";
import type { Type } from "./types.js";

/** The TypeScript for a use of a library member: see library/define.ts. */
export type Template = string | ((use: TemplateUse) => string);

export interface TemplateUse {
  /** The type arguments of the receiver and then those of the method. */
  readonly typeArguments: readonly Type[];
  /** An enclosing `catch` may depend on the exception that .NET would throw. */
  readonly guarded: boolean;

  /** The arguments that are literals. */
  readonly constants: readonly (string | number | undefined)[];
}

export interface Parameter {
  readonly name: string;
  readonly type: Type;
  readonly optional?: boolean;
  /** `params`. Its type is that of one item. */
  readonly rest?: boolean;
  /** `out` or `ref`. */
  readonly byReference?: boolean;
  readonly node?: Node;
}

export interface Member {
  readonly kind: "field" | "property" | "method" | "event" | "constructor" | "indexer";
  /** "new" for a constructor and "this" for an indexer. */
  readonly name: string;
  readonly owner: TypeDeclaration;
  readonly static: boolean;
  /** What it holds or returns; for an event, the type of its arguments. */
  readonly type: Type;
  readonly parameters: readonly Parameter[];
  readonly typeParameters: readonly Type[];
  /** These three are known for the library and the runtime. For the site's own code they are found out: see Facts. */
  readonly nullable?: boolean;
  readonly async?: boolean;
  readonly readonly?: boolean;
  /** It returns a promise only when something that it runs does. */
  readonly maybeAsync?: boolean;
  readonly template?: Template;
  /** Its declaration in the site; for a field, the declarator. */
  readonly node?: Node;
}

export interface Shape {
  readonly base?: Type;
  readonly interfaces: readonly Type[];
  readonly members: readonly Member[];
  /** What `foreach` gives, for a collection of the runtime. */
  readonly item?: Type;
}

/** A class, interface or enum of the site, of the runtime, or of the library's tables; or an anonymous type. */
export class TypeDeclaration {
  #shape: Shape | undefined;
  #byName: Map<string, Member[]> | undefined;
  #reading = false;

  constructor(
    readonly origin: "site" | "runtime" | "library",
    readonly kind: "class" | "interface" | "enum" | "record" | "delegate" | "struct",
    readonly name: string,
    readonly typeParameters: readonly Type[],
    /** Called on first use, when every type has been declared. */
    private readonly read: (self: TypeDeclaration) => Shape,
  ) {}

  get shape(): Shape {
    // Looking up the name of a base class passes through the class that is being read.
    if (this.#reading) return { interfaces: [], members: [] };
    if (!this.#shape) {
      this.#reading = true;
      try {
        this.#shape = this.read(this);
      } finally {
        this.#reading = false;
      }
    }
    return this.#shape;
  }

  own(name: string): readonly Member[] {
    if (this.#reading) return [];
    if (!this.#byName) {
      const byName = new Map<string, Member[]>();
      for (const member of this.shape.members) byName.set(member.name, [...(byName.get(member.name) ?? []), member]);
      this.#byName = byName;
    }
    return this.#byName.get(name) ?? [];
  }
}

export function member(
  owner: TypeDeclaration,
  kind: Member["kind"],
  name: string,
  type: Type,
  details: Partial<Member> = {},
): Member {
  return { owner, kind, name, type, static: false, parameters: [], typeParameters: [], ...details };
}
