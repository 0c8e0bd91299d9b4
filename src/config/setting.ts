import type { Span } from "../site/source.js";
import type { Value } from "./rules.js";

/** An element of Web.config after checking: only what was understood, under its proper names, with typed values. */
export class Setting {
  readonly values: Record<string, Value> = {};
  readonly spans: Record<string, Span> = {};
  readonly children: Setting[] = [];

  constructor(
    readonly name: string,
    readonly span: Span,
  ) {}

  text(attribute: string): string | undefined {
    return this.values[attribute]?.toString();
  }

  /** The items of an attribute that is a list with commas. */
  items(attribute: string): string[] {
    return (this.text(attribute) ?? "")
      .split(",")
      .map((item) => item.trim())
      .filter((item) => item !== "");
  }

  /** Where the attribute's value is, or else the element. */
  spanOf(attribute: string): Span {
    return this.spans[attribute] ?? this.span;
  }

  /** The first element down a path of names. */
  child(name: string, ...deeper: string[]): Setting | undefined {
    const child = this.children.find((setting) => setting.name === name);
    return deeper.length === 0 ? child : child?.child(deeper[0], ...deeper.slice(1));
  }
}

/** `inherited`, with those of its members that the element gives. The vocabulary has seen to their types. */
export function overlay<Section extends object>(inherited: Section, setting: Setting | undefined): Section {
  const given = Object.entries(setting?.values ?? {}).filter(([name]) => name in inherited);
  return { ...inherited, ...Object.fromEntries(given) };
}

interface ListShape<Entry> {
  /** The attribute that tells entries apart, in any case. */
  readonly key: string;
  readonly keyOf: (entry: Entry) => string | number;
  /** Nothing, to leave the entry out. */
  readonly make: (added: Setting, key: string) => Entry | undefined;
}

/** The list that `<add>`, `<remove>` and `<clear>` make of an inherited one. A second `<add>` of a key replaces the first. */
export function edit<Entry>(inherited: readonly Entry[], list: Setting | undefined, shape: ListShape<Entry>): Entry[] {
  const entries = new Map(inherited.map((entry) => [String(shape.keyOf(entry)).toLowerCase(), entry]));
  for (const change of list?.children ?? []) {
    const key = change.text(shape.key);
    if (change.name === "clear") entries.clear();
    if (key === undefined) continue;
    const entry = change.name === "remove" ? undefined : shape.make(change, key);
    if (entry === undefined) entries.delete(key.toLowerCase());
    else entries.set(key.toLowerCase(), entry);
  }
  return [...entries.values()];
}

export function editNames(inherited: readonly string[], list: Setting | undefined, key: string): string[] {
  return edit(inherited, list, { key, keyOf: (name) => name, make: (_, name) => name });
}
