import type { Member } from "../model/declarations.js";
import { inherits } from "../model/hierarchy.js";
import type { Program } from "../model/program.js";
import { runtimeTypes } from "../model/runtime-types.js";
import type { Setting, SiteType } from "../model/site-types.js";
import { type Type, whyUnknown } from "../model/types.js";
import type { Node } from "../syntax/node.js";
import { giveUp } from "../untranslatable.js";
import type { Facts } from "./facts.js";
import type { Unit } from "./unit.js";
import type { Value } from "./value.js";

export interface Variable {
  /** In TypeScript. */
  readonly name: string;
  readonly type: Type;
  /** Its declaration, which facts are about. */
  readonly node?: Node;
  /** An `out` or `ref` parameter. */
  readonly byReference?: boolean;
  /** Where it was never given a value by code that we can see. */
  readonly nullable?: boolean;
}

/** The method, accessor or lambda whose body is being translated. */
export interface Routine {
  readonly member?: Member;
  /** Undefined for a lambda whose result decides a type argument. */
  readonly returns: Type | undefined;
  /** What it is, if it is something that cannot wait: "a property". */
  readonly synchronous?: string;
  readonly returned: Value[];
  awaits?: boolean;
}

interface Surroundings {
  readonly setting: Setting;
  readonly routine: Routine;
  readonly isStatic: boolean;
  /** Inside a `try` that has a `catch`, here or in a caller. */
  readonly guarded: boolean;
  /** Ints overflow as they do in .NET. Elsewhere they are left to grow, which keeps arithmetic readable. */
  readonly wraps?: boolean;
  /** The array that an iterator's `yield return` adds to. */
  readonly yielded?: string;
  /** In `<% %>`, where `this.` is left out. */
  readonly inline: boolean;
  /** The exception that a bare `throw` throws again. */
  readonly caught?: string;
  /** Translates the statements that stand for markup between blocks. */
  readonly placeholder?: (statement: Node, scope: Scope) => string | undefined;
  /** The value before `?.`, while what follows it is translated. */
  readonly present?: { readonly access: Node; readonly value: Value };
}

const reserved = new Set(
  `arguments await break case catch class console const continue debugger default delete do else enum eval export
  extends false finally for function if implements import in instanceof interface let new null package private process
  protected public return static super switch this throw true try typeof undefined var void while with yield
  Array Buffer Date Error Map Math Number Object Set String Uint8Array decodeURIComponent parseFloat NaN Infinity`.split(
    /\s+/,
  ),
);

/** What names mean at one place in the code. */
export class Scope {
  #variables = new Map<string, Variable>();
  /** Declarations that an expression needs before its statement, such as that of `out var n`. */
  hoisted: string[] = [];

  constructor(
    readonly unit: Unit,
    readonly around: Surroundings,
    private readonly parent?: Scope,
  ) {}

  static inside(unit: Unit, setting: Setting, changes: Partial<Surroundings> = {}): Scope {
    const routine = { returns: undefined, synchronous: "an initial value", returned: [] };
    return new Scope(unit, { setting, routine, isStatic: false, guarded: false, inline: false, ...changes });
  }

  get program(): Program {
    return this.unit.translation.program;
  }

  get facts(): Facts {
    return this.unit.translation.facts;
  }

  get owner(): SiteType {
    return this.around.setting.owner!;
  }

  nested(changes: Partial<Surroundings> = {}): Scope {
    return new Scope(this.unit, { ...this.around, ...changes }, this);
  }

  /** This same scope, for arithmetic that may overflow. */
  wrapping(): Scope {
    const scope = this.nested({ wraps: true });
    [scope.#variables, scope.hoisted] = [this.#variables, this.hoisted];
    return scope;
  }

  variable(name: string): Variable | undefined {
    return this.#variables.get(name) ?? this.parent?.variable(name);
  }

  declare(name: string, variable: Omit<Variable, "name"> & { readonly name?: string }): Variable {
    const hidesSomething = reserved.has(name) || this.program.declaresName(name) || runtimeTypes.moduleOf(name);
    const declared = { name: hidesSomething ? `${name}_` : name, ...variable };
    this.#variables.set(name, declared);
    return declared;
  }

  /** A name for a variable of our own, which `within` does not use. */
  freshName(wanted: string, within: Node): string {
    let name = wanted;
    const isUsed = (): boolean => within.find((node) => node.type === "identifier" && node.text === name).length > 0;
    for (let count = 2; this.variable(name) || isUsed(); count++) name = `${wanted}${count}`;
    return name;
  }

  /** The type that is written at `node`, which may be unknown. */
  typeAt(node: Node): Type {
    const type = this.program.resolve(node, this.around.setting);
    this.noteType(type, node);
    return type;
  }

  knownTypeAt(node: Node): Type {
    return known(this.typeAt(node));
  }

  noteType(type: Type, node: Node): void {
    if (type.name === "decimal" || type.name === "float") this.unit.warn(type.name, node);
    const listed = inherits(type, "IEnumerable") ? type.args[0]?.declaration : undefined;
    if (listed) this.facts.learn("listed", listed);
    for (const argument of type.args) this.noteType(argument, node);
  }
}

export function known(type: Type): Type {
  const cause = whyUnknown(type);
  return cause === undefined ? type : giveUp(cause);
}
