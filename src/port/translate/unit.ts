import type { Span } from "../../site/source.js";
import type { Program } from "../model/program.js";
import { runtimeTypes } from "../model/runtime-types.js";
import type { SiteType } from "../model/site-types.js";
import type { Comment, Node } from "../syntax/node.js";
import { giveUp, Untranslatable } from "../untranslatable.js";
import type { Facts } from "./facts.js";
import { Imports } from "./imports.js";

/** Code that was left for a person. */
export interface Marker {
  readonly span: Span;
  /** Absent if it is not C#. */
  readonly node?: Node;
  readonly cause: string;
}

/** A translation that differs from .NET in a way that is worth one warning a file. */
export type Caveat = "decimal" | "float" | "utc";

/** What all files are translated with. */
export interface Translation {
  readonly program: Program;
  readonly facts: Facts;
  /** Every attribute value in the markup: a method named there is called from outside the code. */
  readonly namedInMarkup: ReadonlySet<string>;
  /** The methods that a `SelectMethod`, or one of its kin, names on a page's own class. */
  readonly boundInMarkup: ReadonlySet<string>;
  /** The methods that `On…` attributes name, by the event's name in lower case. */
  readonly handlersInMarkup: ReadonlyMap<string, readonly string[]>;
  /** Some grid makes its columns from the properties of its items. */
  readonly generatesColumns: boolean;
}

/** One output file while it is being translated. */
export class Unit {
  readonly imports: Imports;
  readonly markers: Marker[] = [];
  readonly caveats = new Map<Caveat, Node>();
  readonly placedComments = new Set<Comment>();
  /** The site's other files that it uses. */
  readonly dependencies = new Set<string>();

  constructor(
    readonly translation: Translation,
    readonly path: string,
    isTaken: (name: string) => boolean,
    /** The module whose exports it sees with no import: itself, or a markup file's code-behind. */
    private readonly home: string = path,
  ) {
    this.imports = new Imports(path, isTaken);
  }

  /** How to refer to an export of the runtime, or else to a global. */
  provided(name: string, asValue = true): string {
    const module = runtimeTypes.moduleOf(name);
    if (module) return this.imports.use(module, name, asValue);
    const isHidden = this.imports.hides(name) || this.translation.program.declaresName(name);
    return isHidden ? `globalThis.${name}` : name;
  }

  /** How to refer to a type of the site, or to something that is exported beside it. */
  declared(type: SiteType, asValue = true, name = type.exportName): string {
    if (type.isMarkup) giveUp("the class of a markup file cannot be named");
    if (type.module === this.home) return name;
    this.dependencies.add(type.module);
    return this.imports.use(type.module, name, asValue);
  }

  /** For code that runs when the module is loaded, and so cannot use a module that is still waiting for this one. */
  asItLoads<Result>(translate: () => Result): Result {
    const start = this.imports.uses.length;
    const result = translate();
    const uses = this.imports.uses.slice(start);
    if (uses.some(({ module, asValue }) => asValue && this.translation.facts.loads(module, this.path)))
      giveUp("a base class or a static value is in a module that imports this one, and may not be loaded yet");
    return result;
  }

  /** Translates, or else marks `node` and gives `instead` the call that stands for it. */
  attempt<Result>(node: Node, translate: () => Result, instead: (marker: string, cause: string) => Result): Result {
    const [uses, markers] = [this.imports.uses.length, this.markers.length];
    try {
      return translate();
    } catch (error) {
      // One construct that the translator trips over must not cost the rest of the site.
      const cause = error instanceof Untranslatable ? error.message : `the port failed here (${String(error)})`;
      this.imports.uses.length = uses;
      this.markers.length = markers;
      return instead(this.mark(node, cause), cause);
    }
  }

  /** The call that fails the build until someone has dealt with `node`. */
  mark(node: Node, cause: string): string {
    for (const comment of node.code.comments) {
      if (comment.start >= node.start && comment.end <= node.end) this.placedComments.add(comment);
    }
    return this.markAt(node.span, cause, node);
  }

  markAt(span: Span, cause: string, node?: Node): string {
    this.markers.push({ span, cause, node });
    return `${this.provided("notPorted")}(${JSON.stringify(cause)})`;
  }

  warn(caveat: Caveat, node: Node): void {
    if (!this.caveats.has(caveat)) this.caveats.set(caveat, node);
  }
}
