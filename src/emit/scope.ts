import type { BoundMarkup } from "../bind/bind-markup.js";
import { ClassInfo } from "../bind/class-info.js";
import { moduleExports, runtimeExports, sharedExports, sharedNames } from "../bind/facts.js";
import { runtimeHome } from "../bind/model.js";
import { ambiguousName } from "../diagnostics/catalogue/directives.js";
import type { Report } from "../diagnostics/diagnostic.js";
import { didYouMean, nearest } from "../diagnostics/suggest.js";
import { RUNTIME } from "../schema/model.js";
import type { FreeName } from "../script/free-names.js";
import type { TopLevelName } from "../script/module-facts.js";
import { commonJsProblem } from "../script/unrunnable.js";
import type { Knowledge } from "../site/knowledge.js";
import type { Span } from "../site/source.js";
import type { Imports } from "./imports.js";

/** What a free name turns into: a member of the page, or a name to write in its place. */
export type Meaning = { readonly member: "instance" | "static" } | { readonly name: string };

/** Says what the names in markup's code mean: an import, a member, an App_Code or runtime export, or a global. */
export class Scope {
  readonly #fields: ReadonlySet<string>;

  constructor(
    private readonly markup: BoundMarkup,
    /** What the scripts' own `import` lines declare. */
    private readonly scriptImports: ReadonlySet<string>,
    /** The top-level names of the code-behind, if it is merged into this module. */
    private readonly codeBehind: ReadonlyMap<string, TopLevelName> | undefined,
    private readonly imports: Imports,
    private readonly known: Knowledge,
    private readonly report: Report,
  ) {
    this.#fields = new Set(markup.fields.map(({ id }) => id.text));
  }

  meaningOf(free: Pick<FreeName, "name" | "use" | "property">, span: Span): Meaning {
    const { name, use } = free;
    if (this.scriptImports.has(name)) return { name };
    const opened = this.#fromOpenedModules(name, use === "type", span);
    if (opened !== undefined) return { name: opened };
    const member = this.#member(free);
    if (member) return member;
    const exported = this.#exported(name, use === "type", span);
    if (exported !== undefined) return { name: exported };
    const { ownClass } = this.markup;
    const unrunnable = use === "type" || ownClass.isOpen ? undefined : commonJsProblem(name);
    if (unrunnable) this.report(unrunnable, span);
    if (name in globalThis || use === "type") return { name: name in globalThis ? this.imports.global(name) : name };

    // Taken for a member, a slip gets a suggestion from the checker.
    const isSlip = nearest(name, [...this.#fields, ...ownClass.members().map((each) => each.name)]) !== undefined;
    return (ownClass.isOpen || isSlip) && name.length > 2 ? { member: "instance" } : { name };
  }

  /** The name for a type that markup mentions outside code, such as an ItemType. */
  typeNamed(name: string, span: Span): string | undefined {
    return this.scriptImports.has(name)
      ? name
      : (this.#fromOpenedModules(name, true, span) ?? this.#exported(name, true, span));
  }

  /** A sentence that offers the export of App_Code that `name` may be a slip for, or nothing. */
  suggestionFor(name: string): string {
    return didYouMean(name, this.known.ask(sharedNames));
  }

  #exported(name: string, isType: boolean, span: Span): string | undefined {
    const own = this.codeBehind?.get(name);
    if (own && (own.import || own.exportedAs) && (isType || !own.typeOnly)) {
      return this.imports.share(name, own, this.markup.outline.base.codeFile!);
    }
    const [shared, other] = this.known.ask(sharedExports, name).filter(({ typeOnly }) => isType || !typeOnly);
    if (other) this.report(ambiguousName(name, [shared.module, other.module]), span);
    if (shared) return this.imports.bring({ home: { kind: "module", path: shared.module }, name }, isType, span);
    const builtIn = runtimeExports(this.known).get(name);
    return builtIn && (isType || !builtIn.typeOnly)
      ? this.imports.bring({ home: runtimeHome, name }, isType, span)
      : undefined;
  }

  #fromOpenedModules(name: string, isType: boolean, span: Span): string | undefined {
    for (const { home, module } of this.markup.declarations.opened) {
      const found = this.known
        .ask(moduleExports, module)
        .some((each) => each.name === name && (isType || !each.typeOnly));
      if (found) return this.imports.bring({ home, name }, isType, span);
    }
    return undefined;
  }

  #member({ name, use, property }: Pick<FreeName, "name" | "use" | "property">): Meaning | undefined {
    // `new Error()` and `x instanceof Page` are not about the members of those names.
    if (use === "type" || use === "constructor") return undefined;
    if (this.#fields.has(name)) return { member: "instance" };
    const found = this.markup.ownClass.exact(name);
    if (!found) return undefined;
    const { member, owner } = found;
    if (owner.module === RUNTIME) {
      if (member.kind === "event" && use === "call") return undefined;
      // As in C#, a property named after its type leaves the type within reach: `ClientIDMode.Static`.
      const type = member.kind === "property" && property !== undefined ? member.type : undefined;
      if (type?.kind === "enum" && Object.hasOwn(type.values, property!)) return undefined;
      if (
        type?.kind === "object" &&
        type.class.name === name &&
        ClassInfo.of(this.known, type.class)?.exact(property!)?.member.static
      )
        return undefined;
    }
    return { member: member.static ? "static" : "instance" };
  }
}
