import type { Evaluator } from "./evaluator.js";
import type { ClassRef, ValueType } from "./model.js";
import type { Modules } from "./modules.js";
import { alternativesOf, type Instance, type Type, widened } from "./type.js";

/** Reduces types to what markup can do with them. */
export class ValueTypes {
  readonly #modules: Modules;
  readonly #evaluator: Evaluator;

  constructor(modules: Modules, evaluator: Evaluator) {
    this.#modules = modules;
    this.#evaluator = evaluator;
  }

  of(type: Type): ValueType {
    switch (type.is) {
      case "known":
        return type.type;
      case "literal":
      case "union":
        return this.#ofAlternatives(alternativesOf(type));
      case "array":
        return this.#ofArray(type.of);
      case "instance": {
        const item = this.itemOf(type);
        return { kind: "object", class: this.#modules.refOf(type.class), ...(item && { item }) };
      }
      default:
        return { kind: "other", text: type.is === "record" ? "object" : type.is };
    }
  }

  /** The class that the collection's `Add(item)` takes. */
  itemOf(collection: Instance): ClassRef | undefined {
    const add = this.#evaluator.memberType(collection, "Add");
    const items = (add ? alternativesOf(add) : []).flatMap((overload) =>
      overload.is === "function" && overload.parameters.length > 0 ? alternativesOf(overload.parameters[0].type) : [],
    );
    return this.#commonClass(items.filter((item) => item.is === "instance"));
  }

  #ofArray(element: Type): ValueType {
    const type = this.of(widened(element));
    if (type.kind === "object") return { kind: "array", item: type.class };
    return type.kind === "string" || type.kind === "any"
      ? { kind: "strings" }
      : { kind: "other", text: `${textOf(type)}[]` };
  }

  #ofAlternatives(types: readonly Type[]): ValueType {
    if (types.length === 0) return { kind: "any" };
    if (types.every((type) => type.is === "literal")) {
      const values = Object.fromEntries(types.map(({ label, value }) => [label ?? value, value]));
      return { kind: "enum", values, nominal: false };
    }
    const shared = types.every((type) => type.is === "instance") && this.#commonClass(types);
    if (shared) return { kind: "object", class: shared };

    // `Integer | 0` and `Unit | ""` are no more than `Integer` and `Unit`.
    const wide = types.filter((type) => type.is !== "literal").map((type) => this.of(type));
    const [first] = wide;
    const words = types.flatMap((type) =>
      type.is === "literal" && typeof type.value === "string" ? [type.value] : [],
    );
    if (words.length > 0 && wide.every((type) => type.kind === "integer")) return { kind: "integer", words };
    if (wide.every((type) => type.kind === first.kind)) return first;
    const forText = wide.find((type) => type.kind === "any") ?? wide.find((type) => TEXT_KINDS.has(type.kind));
    if (forText) return forText;
    if (wide.every((type) => type.kind === "number" || type.kind === "integer")) return { kind: "number" };
    return { kind: "other", text: wide.map(textOf).join(" | ") };
  }

  #commonClass(instances: readonly Instance[]): ClassRef | undefined {
    const [first = [], ...others] = instances.map((each) =>
      this.#evaluator.ancestry(each).map((ancestor) => ancestor.instance.class),
    );
    const shared = first.find(({ declaration }) =>
      others.every((chain) => chain.some((found) => found.declaration === declaration)),
    );
    return shared && this.#modules.refOf(shared);
  }
}

const TEXT_KINDS: ReadonlySet<ValueType["kind"]> = new Set(["string", "unit", "fontUnit", "color", "url"]);

function textOf(type: ValueType): string {
  return type.kind === "other" ? type.text : type.kind === "object" ? type.class.name : type.kind;
}
