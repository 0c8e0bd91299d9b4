import { text } from "../globalization/print.js";
import { StateBag, type IStateManager } from "../state/state-bag.js";
import { cssDeclaration, parseCssText } from "./css-text.js";
import { styleName } from "./html-names.js";
import type { HtmlTextWriter } from "./html-text-writer.js";

/** What would end an attribute's name, and let the rest of it be read as markup. */
const BAD_NAME = /[\s"'<>/=]|^$/;

/** The HTML attributes of a control that are none of its properties. Names match in any letter case. */
export class AttributeCollection implements IStateManager, Iterable<[string, string]> {
  readonly #bag: StateBag;

  constructor(bag: StateBag = new StateBag(true)) {
    this.#bag = bag;
  }

  get Count(): number {
    return this.Keys.length;
  }

  get Keys(): string[] {
    return Array.from(this, ([name]) => name);
  }

  /** The `style` attribute, by property. */
  get CssStyle(): CssStyleCollection {
    return new CssStyleCollection(this);
  }

  Get(name: string): string | null {
    return this.#bag.Get<string>(name);
  }

  Set(name: string, value: string | null): void {
    if (BAD_NAME.test(name)) throw new Error(`'${name}' cannot be the name of an HTML attribute.`);
    this.#bag.Set(name, value == null ? null : text(value));
  }

  Add(name: string, value: string | null): void {
    this.Set(name, value);
  }

  Remove(name: string): void {
    this.#bag.Remove(name);
  }

  Clear(): void {
    this.#bag.Clear();
  }

  /** Adds the attributes to the writer's next tag, but for those named, in lower case, in `except`. */
  AddAttributes(writer: HtmlTextWriter, except: readonly string[] = []): void {
    this.forEach((name, value) => {
      if (except.length === 0 || !except.includes(name.toLowerCase())) writer.AddAttribute(name, value);
    });
  }

  /** Writes the attributes at once. */
  Render(writer: HtmlTextWriter): void {
    this.forEach((name, value) => writer.WriteAttribute(name, value, true));
  }

  /** @internal */
  forEach(visit: (name: string, value: string) => void): void {
    this.#bag.forEach((name, value) => value === null || visit(name, value as string));
  }

  [Symbol.iterator](): IterableIterator<[string, string]> {
    return ([...this.#bag] as [string, string][]).filter(([, value]) => value !== null).values();
  }

  TrackViewState(): void {
    this.#bag.TrackViewState();
  }

  SaveViewState(): unknown {
    return this.#bag.SaveViewState();
  }

  LoadViewState(state: unknown): void {
    this.#bag.LoadViewState(state);
  }

  SetDirty(): void {
    this.#bag.SetDirty(true);
  }
}

/** The declarations in a control's `style` attribute. */
export class CssStyleCollection implements Iterable<[string, string]> {
  readonly #attributes: AttributeCollection;

  constructor(attributes: AttributeCollection) {
    this.#attributes = attributes;
  }

  /** The text of the attribute. */
  get Value(): string | null {
    return this.#attributes.Get("style");
  }
  set Value(value: string | null) {
    this.#attributes.Set("style", value);
  }

  get Count(): number {
    return this.Keys.length;
  }

  get Keys(): string[] {
    return Array.from(this, ([name]) => name);
  }

  Get(name: string): string | null {
    return [...this].findLast(isNamed(name))?.[1] ?? null;
  }

  Set(name: string, value: string | null): void {
    if (value == null) return this.Remove(name);
    const declarations = [...this];
    const existing = declarations.findLast(isNamed(name));
    if (existing) existing[1] = value;
    else declarations.push([styleName(name), value]);
    this.#write(declarations);
  }

  Add(name: string, value: string | null): void {
    this.Set(name, value);
  }

  Remove(name: string): void {
    const isRemoved = isNamed(name);
    this.#write([...this].filter((declaration) => !isRemoved(declaration)));
  }

  Clear(): void {
    this.Value = null;
  }

  [Symbol.iterator](): IterableIterator<[string, string]> {
    return parseCssText(this.Value ?? "").values();
  }

  #write(declarations: [string, string][]): void {
    this.Value = declarations.map(([name, value]) => cssDeclaration(name, value)).join("") || null;
  }
}

function isNamed(name: string): (declaration: [string, string]) => boolean {
  const wanted = styleName(name).toLowerCase();
  return ([each]) => each.toLowerCase() === wanted;
}
