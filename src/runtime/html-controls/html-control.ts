import { AttributeCollection, type CssStyleCollection } from "../rendering/attribute-collection.js";
import type { HtmlTextWriter } from "../rendering/html-text-writer.js";
import { existingPart, part } from "../state/stored.js";
import type { IAttributeAccessor } from "../ui/contracts.js";
import { Control } from "../ui/control.js";
import { EmptyControlCollection, type ControlCollection } from "../ui/control-collection.js";

/** Attributes that a control works out as it is rendered, in place of any that it was given. Null leaves one out. */
export type ComputedAttributes = Readonly<Record<string, string | null>>;

/**
 * Declares a property that stands for the attribute of the same name. `unset` is its value when there is no such
 * attribute, and gives its type: a number is parsed, and a boolean is the attribute's presence.
 */
export function attribute(
  unset: string | number | boolean,
  htmlName?: string,
): (prototype: HtmlControl, name: string) => void {
  return (prototype, property) => {
    const name = htmlName ?? property.toLowerCase();
    Object.defineProperty(prototype, property, {
      configurable: true,
      get(this: HtmlControl) {
        const value = this.GetAttribute(name);
        if (value === null) return unset;
        return typeof unset === "string" ? value : typeof unset === "number" ? parseInt(value, 10) : true;
      },
      set(this: HtmlControl, value: string | number | boolean | null) {
        this.Attributes.Set(name, value === unset || value == null ? null : value === true ? name : String(value));
      },
    });
  };
}

/**
 * An HTML tag with `runat="server"`.
 * @expandos
 * @children none
 */
export abstract class HtmlControl extends Control implements IAttributeAccessor {
  /** @codeOnly */
  @part(() => new AttributeCollection()) declare readonly Attributes: AttributeCollection;
  @attribute(false) declare Disabled: boolean;

  /** @internal */
  protected tagName: string;

  constructor(tag: string = "span") {
    super();
    this.tagName = tag;
  }

  get TagName(): string {
    return this.tagName;
  }

  /** @codeOnly */
  get Style(): CssStyleCollection {
    return this.Attributes.CssStyle;
  }

  GetAttribute(name: string): string | null {
    return existingPart(this, "Attributes")?.Get(name) ?? null;
  }

  SetAttribute(name: string, value: string | null): void {
    this.Attributes.Set(name, value);
  }

  protected override CreateControlCollection(): ControlCollection {
    return new EmptyControlCollection(this);
  }

  /** @internal */
  protected computeAttributes(): ComputedAttributes | null {
    return null;
  }

  /** @internal Whether the attribute of this lower-case name holds a URL to resolve. */
  protected holdsUrl(_name: string): boolean {
    return false;
  }

  protected RenderAttributes(writer: HtmlTextWriter): void {
    const computed = this.computeAttributes();
    for (const name in computed) if (computed[name] !== null) writer.WriteAttribute(name, computed[name], true);
    if (this.ID !== null) writer.WriteAttribute("id", this.ClientID, true);
    existingPart(this, "Attributes")?.forEach((name, value) => {
      const lower = name.toLowerCase();
      if (computed !== null && Object.hasOwn(computed, lower)) return;
      const isUrl = this.holdsUrl(lower) && !/^\s*javascript:/i.test(value);
      writer.WriteAttribute(name, isUrl ? this.ResolveClientUrl(value) : value, true);
    });
  }

  /** A tag with no content closes itself. */
  protected RenderBeginTag(writer: HtmlTextWriter): void {
    writer.WriteBeginTag(this.TagName);
    this.RenderAttributes(writer);
    writer.Write(" />");
  }

  protected override Render(writer: HtmlTextWriter): void {
    this.RenderBeginTag(writer);
  }
}
