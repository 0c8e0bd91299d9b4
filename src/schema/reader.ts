import type { SiteReader } from "../site/site-reader.js";
import { BUILT_IN, builtInTable } from "./built-in.js";
import { type Ancestor, Evaluator } from "./evaluator.js";
import { scalarFieldsOf } from "./fields.js";
import type { ClassRef, ClassSchema, Export, Member, ScalarFields, SchemaReader } from "./model.js";
import type { ModuleCache } from "./module-cache.js";
import { Modules } from "./modules.js";
import { type MemberSummary, own } from "./summary/module-summary.js";
import { alternativesOf, type Instance } from "./type.js";
import { ValueTypes } from "./value-types.js";

export { ModuleCache } from "./module-cache.js";

/** A reader reads each file once, so make a new one for each build. */
export function createSchemaReader(site: SiteReader, cache: ModuleCache): SchemaReader {
  return new Reader(new Modules(site, cache, builtInTable()));
}

class Reader implements SchemaReader {
  readonly #modules: Modules;
  readonly #evaluator: Evaluator;
  readonly #valueTypes: ValueTypes;
  readonly #classes = new Map<string, ClassSchema | undefined>();
  readonly #exports = new Map<string, readonly Export[]>();

  constructor(modules: Modules) {
    this.#modules = modules;
    this.#evaluator = new Evaluator(modules);
    this.#valueTypes = new ValueTypes(modules, this.#evaluator);
  }

  classAt(ref: ClassRef): ClassSchema | undefined {
    const key = `${ref.module}#${ref.name}`;
    if (!this.#classes.has(key)) {
      const found = this.#modules.at(ref);
      const declaration = found?.declaration;
      const isClass = found && declaration?.is === "class";
      const schema = isClass && this.#describe({ is: "instance", class: { ...found, declaration }, arguments: [] });
      this.#classes.set(key, schema || undefined);
    }
    return this.#classes.get(key);
  }

  exportsOf(module: string): readonly Export[] {
    let exports = own(builtInTable().exports, module) ?? this.#exports.get(module);
    if (!exports) this.#exports.set(module, (exports = this.#modules.exportsOf(module)));
    return exports;
  }

  fieldsOf(module: string, name: string): ScalarFields | undefined {
    const found = this.#modules.exported(module, [name], "types");
    return found && scalarFieldsOf(this.#evaluator.declaredType(found, []), this.#evaluator, this.#valueTypes);
  }

  #describe(instance: Instance): ClassSchema {
    const ancestry = this.#evaluator.ancestry(instance);
    const { declaration } = instance.class;
    const declarations = ancestry.map((ancestor) => ancestor.instance.class.declaration);
    const needsArguments = declarations.find((each) => each.needsArguments !== undefined)?.needsArguments;
    const item = this.#valueTypes.itemOf(instance);
    return {
      ref: this.#modules.refOf(instance.class),
      base: declaration.base ? this.#baseIn(ancestry) : null,
      ...(declaration.abstract && { abstract: true }),
      ...(needsArguments && { needsArguments }),
      ...(item && { item }),
      ...(declaration.tags && { tags: declaration.tags }),
      members: [...this.#ownMembers(ancestry), ...this.#specializedMembers(ancestry)],
    };
  }

  /** Classes that extend each other in a ring get an unknown base, so that following `base` always ends. */
  #baseIn(ancestry: readonly Ancestor[]): ClassRef | "unknown" {
    const last = ancestry[ancestry.length - 1];
    const { base } = last.instance.class.declaration;
    const isRing = base !== undefined && this.#evaluator.evaluate(base, last).is === "instance";
    return ancestry.length > 1 && !isRing ? this.#modules.refOf(ancestry[1].instance.class) : "unknown";
  }

  #ownMembers([self, ...bases]: readonly Ancestor[]): Member[] {
    const inherited = ({ name }: MemberSummary): MemberSummary | undefined =>
      bases.flatMap(membersOf).find((member) => member.name === name && !member.static);
    return membersOf(self)
      .filter((member) => !member.name.startsWith("#") && !(member.assigned && inherited(member)))
      .map((member) => this.#member(member, self));
  }

  /** Inherited members that this class's type arguments make more exact. */
  #specializedMembers([self, ...bases]: readonly Ancestor[]): Member[] {
    if (!bases[0]?.instance.arguments.length) return [];
    const general = this.#evaluator.ancestry({ ...bases[0].instance, arguments: [] });
    const seen = new Set(membersOf(self).map(({ name }) => name));
    return bases.flatMap((base, depth) =>
      membersOf(base).flatMap((summary) => {
        if (summary.static || summary.name.startsWith("#") || seen.has(summary.name)) return [];
        seen.add(summary.name);
        if (base.instance.arguments.length === 0 || !general[depth]) return [];
        const member = this.#member(summary, base);
        return JSON.stringify(member) === JSON.stringify(this.#member(summary, general[depth])) ? [] : [member];
      }),
    );
  }

  #member(summary: MemberSummary, owner: Ancestor): Member {
    const { name, access = "public", tags } = summary;
    const common = { name, access, ...(summary.static && { static: summary.static }), ...(tags && { tags }) };
    const type = this.#evaluator.typeOf(summary, owner);
    if (type.is === "event") return { kind: "event", ...common };
    const alternatives = alternativesOf(type);
    const [first] = alternatives;
    if (first?.is === "function" && alternatives.every((each) => each.is === "function")) {
      const parameters = first.parameters.map((each) => {
        const fields = owner.module.startsWith(BUILT_IN)
          ? undefined
          : scalarFieldsOf(each.type, this.#evaluator, this.#valueTypes);
        return { ...each, type: this.#valueTypes.of(each.type), ...(fields && { fields }) };
      });
      return { kind: "method", ...common, parameters };
    }
    return { kind: "property", ...common, type: this.#valueTypes.of(type), writable: !summary.readonly };
  }
}

function membersOf(ancestor: Ancestor): readonly MemberSummary[] {
  return ancestor.instance.class.declaration.members;
}
