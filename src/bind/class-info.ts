import { RUNTIME, type ClassRef, type ClassSchema, type Member, type Property } from "../schema/model.js";
import type { Knowledge } from "../site/knowledge.js";
import { classSchema } from "./facts.js";

export interface FoundMember<Kind extends Member = Member> {
  readonly member: Kind;
  readonly owner: ClassRef;
}

/** A class with all that it inherits. */
export class ClassInfo {
  /** Some base class could not be read, so it may have members that are not known here. */
  readonly isOpen: boolean;
  /** Its own members, by their names in lower case. */
  readonly #members = new Map<string, FoundMember[]>();

  private constructor(
    readonly schema: ClassSchema,
    readonly base: ClassInfo | undefined,
  ) {
    this.isOpen = base ? base.isOpen : schema.base !== null;
    for (const member of schema.members) {
      const key = member.name.toLowerCase();
      this.#members.set(key, [...(this.#members.get(key) ?? []), { member, owner: schema.ref }]);
    }
  }

  static readonly #builtIn = new Map<string, ClassInfo | undefined>();

  static of(known: Knowledge, ref: ClassRef, view: "whole" | "public" = "public"): ClassInfo | undefined {
    const isBuiltIn = ref.module === RUNTIME;
    if (isBuiltIn && ClassInfo.#builtIn.has(ref.name)) return ClassInfo.#builtIn.get(ref.name);
    const schema = classSchema(known, ref, view);
    const base = schema?.base && schema.base !== "unknown" ? ClassInfo.of(known, schema.base, view) : undefined;
    const info = schema && new ClassInfo(schema, base);
    if (isBuiltIn) ClassInfo.#builtIn.set(ref.name, info);
    return info;
  }

  static builtIn(known: Knowledge, name: string): ClassInfo {
    const info = ClassInfo.of(known, { module: RUNTIME, name });
    if (!info) throw new Error(`The runtime has no class ${name}.`);
    return info;
  }

  /** Stands for a class that cannot be read, of which only a built-in ancestor is known. */
  static unknownSubclassOf(known: Knowledge, builtIn: string): ClassInfo {
    const base = ClassInfo.builtIn(known, builtIn);
    const schema: ClassSchema = { ref: { module: "", name: builtIn }, base: base.schema.ref, members: [] };
    return Object.assign(new ClassInfo(schema, base), { isOpen: true });
  }

  get name(): string {
    return this.schema.ref.name;
  }

  /** A JSDoc tag of the class, or of the nearest base that has it. */
  tag(name: string): string | undefined {
    return this.schema.tags?.[name] ?? this.base?.tag(name);
  }

  has(tag: string): boolean {
    return this.tag(tag) !== undefined;
  }

  /** A bare name means a built-in class. */
  isA(ancestor: ClassRef | string): boolean {
    const { module, name } = typeof ancestor === "string" ? { module: RUNTIME, name: ancestor } : ancestor;
    const { ref } = this.schema;
    return (ref.name === name && ref.module === module) || (this.base?.isA(ancestor) ?? false);
  }

  /** The nearest member with this name, in any letter case, that passes `test`. An exact spelling wins a tie. */
  find<Kind extends Member>(name: string, test: (member: Member) => member is Kind): FoundMember<Kind> | undefined;
  find(name: string, test: (member: Member) => boolean): FoundMember | undefined;
  find(name: string, test: (member: Member) => boolean): FoundMember | undefined {
    const key = name.toLowerCase();
    for (const info of this.#chain()) {
      const matches = info.#members.get(key)?.filter(({ member }) => test(member));
      if (matches?.length) return matches.find(({ member }) => member.name === name) ?? matches[0];
    }
    return undefined;
  }

  /** The member that code means by this name. */
  exact(name: string): FoundMember | undefined {
    return this.find(name, (member) => member.name === name);
  }

  /** The property that markup means by this name. */
  property(name: string): FoundMember<Property> | undefined {
    return this.find(name, (member): member is Property => member.kind === "property" && isForMarkup(member));
  }

  event(name: string): FoundMember | undefined {
    return this.find(name, (member) => member.kind === "event" && isForMarkup(member));
  }

  members(): Member[] {
    return this.#chain().flatMap((info) => info.schema.members);
  }

  /** What may be written as an attribute, for suggestions. */
  attributeNames(): string[] {
    return this.members()
      .filter(isForMarkup)
      .flatMap((member) =>
        member.kind === "event" ? `On${member.name}` : member.kind === "property" ? member.name : [],
      );
  }

  #ancestry: ClassInfo[] | undefined;

  #chain(): ClassInfo[] {
    return (this.#ancestry ??= this.base ? [this, ...this.base.#chain()] : [this]);
  }
}

function isForMarkup(member: Member): boolean {
  return member.access === "public" && !member.static;
}
