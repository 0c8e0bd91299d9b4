import { AttributeCollection, type CssStyleCollection } from "../rendering/attribute-collection.js";
import type { FontInfo } from "../rendering/font-info.js";
import { HtmlTextWriterTag } from "../rendering/html-names.js";
import type { HtmlTextWriter } from "../rendering/html-text-writer.js";
import { Style } from "../rendering/style.js";
import type { BorderStyle } from "../rendering/style-enums.js";
import { SLOTS } from "../state/slots.js";
import { existingPart, part, stored } from "../state/stored.js";
import type { IAttributeAccessor } from "../ui/contracts.js";
import { Control } from "../ui/control.js";
import type { ControlNode } from "../ui/control-node.js";
import type { Color, Integer, Unit } from "../ui/values.js";

/** Declares a property that stands for the one of the same name in the control's `ControlStyle`. */
export function styled(prototype: WebControl, name: string): void {
  Object.defineProperty(prototype, name, {
    configurable: true,
    get(this: WebControl) {
      return Reflect.get(this.ControlStyle, name);
    },
    set(this: WebControl, value: unknown) {
      (this.ControlStyle as unknown as Record<string, unknown>)[name] = value;
    },
  });
}

/**
 * A control that renders as one HTML element, with a style and attributes.
 * @children properties
 * @expandos
 */
export class WebControl extends Control implements IAttributeAccessor {
  /** The CSS class of a disabled control. */
  static DisabledCssClass = "aspNetDisabled";

  readonly #tag: string;

  @stored("") declare AccessKey: string;
  /** @notThemeable */
  @stored(true) declare Enabled: boolean;
  @stored(0) declare TabIndex: Integer;
  @stored("") declare ToolTip: string;

  @styled declare BackColor: Color;
  @styled declare BorderColor: Color;
  @styled declare BorderStyle: BorderStyle;
  @styled declare BorderWidth: Unit;
  @styled declare CssClass: string;
  @styled declare ForeColor: Color;
  @styled declare Height: Unit;
  @styled declare Width: Unit;

  /** @codeOnly */
  @part(() => new AttributeCollection()) declare readonly Attributes: AttributeCollection;
  @part((owner: WebControl) => owner.CreateControlStyle()) declare readonly ControlStyle: Style;

  /** `tag` is a member of `HtmlTextWriterTag`, or any tag's name. */
  constructor(tag: string = "Span") {
    super();
    this.#tag = tag;
  }

  get Font(): FontInfo {
    return this.ControlStyle.Font;
  }

  /** @codeOnly */
  get Style(): CssStyleCollection {
    return this.Attributes.CssStyle;
  }

  get ControlStyleCreated(): boolean {
    return existingPart(this, "ControlStyle") !== null;
  }

  get HasAttributes(): boolean {
    return (existingPart(this, "Attributes")?.Count ?? 0) > 0;
  }

  /** Whether the element takes `disabled="disabled"`. */
  get SupportsDisabledAttribute(): boolean {
    return true;
  }

  /** False if the control, or any that it is in, is disabled. */
  protected get IsEnabled(): boolean {
    return isEnabled(this);
  }

  protected get TagKey(): HtmlTextWriterTag {
    return Object.hasOwn(HtmlTextWriterTag, this.#tag) ? (this.#tag as HtmlTextWriterTag) : "Unknown";
  }

  protected get TagName(): string {
    const key = this.TagKey;
    return key === "Unknown" ? this.#tag : key.toLowerCase();
  }

  GetAttribute(name: string): string | null {
    return existingPart(this, "Attributes")?.Get(name) ?? null;
  }

  SetAttribute(name: string, value: string | null): void {
    this.Attributes.Set(name, value);
  }

  /** Takes what is set in `style`. */
  ApplyStyle(style: Style | null): void {
    if (style !== null && !style.IsEmpty) this.ControlStyle.CopyFrom(style);
  }

  /** Takes what is set in `style` and not on the control. */
  MergeStyle(style: Style | null): void {
    if (style !== null && !style.IsEmpty) this.ControlStyle.MergeWith(style);
  }

  /** Takes the access key, enabled state, tab index, tool tip and attributes of `source`. */
  CopyBaseAttributes(source: WebControl): void {
    if (source.AccessKey) this.AccessKey = source.AccessKey;
    if (!source.Enabled) this.Enabled = false;
    if (source.ToolTip) this.ToolTip = source.ToolTip;
    if (source.TabIndex) this.TabIndex = source.TabIndex;
    for (const [name, value] of existingPart(source, "Attributes") ?? []) this.Attributes.Set(name, value);
  }

  protected CreateControlStyle(): Style {
    return new Style();
  }

  /** @internal The attributes, in lower case, that the control merges with its own script and writes itself. */
  protected get mergedAttributes(): readonly string[] | undefined {
    return undefined;
  }

  protected AddAttributesToRender(writer: HtmlTextWriter): void {
    const node = this[SLOTS];
    if (node.id !== null && !node.hidesID) writer.AddAttribute("id", this.ClientID);
    const { AccessKey, Enabled, TabIndex, ToolTip } = this;
    if (AccessKey) writer.AddAttribute("accesskey", AccessKey);
    if (!Enabled && this.SupportsDisabledAttribute) writer.AddAttribute("disabled", "disabled");
    if (TabIndex) writer.AddAttribute("tabindex", String(TabIndex));
    if (ToolTip) writer.AddAttribute("title", ToolTip);
    if (Enabled && node.parts === null) return;

    const style = Enabled ? existingPart(this, "ControlStyle") : disabledStyle(this);
    if (style !== null) {
      if (needsBox(style) && (this.TagKey === "Span" || this.TagKey === "A"))
        writer.AddStyleAttribute("display", "inline-block");
      style.AddAttributesToRender(writer, this);
    }
    existingPart(this, "Attributes")?.AddAttributes(writer, this.mergedAttributes);
  }

  RenderBeginTag(writer: HtmlTextWriter): void {
    this.AddAttributesToRender(writer);
    const key = this.TagKey;
    writer.RenderBeginTag(key === "Unknown" ? this.TagName : key);
  }

  protected RenderContents(writer: HtmlTextWriter): void {
    super.Render(writer);
  }

  RenderEndTag(writer: HtmlTextWriter): void {
    writer.RenderEndTag();
  }

  protected override Render(writer: HtmlTextWriter): void {
    this.RenderBeginTag(writer);
    this.RenderContents(writer);
    this.RenderEndTag(writer);
  }
}

export function isEnabled(control: Control): boolean {
  for (let node: ControlNode | null = control[SLOTS]; node !== null; node = node.parent) {
    if (node.control instanceof WebControl && !node.control.Enabled) return false;
  }
  return true;
}

/** An inline element ignores a size, and draws a border badly. */
export function needsBox(style: Style): boolean {
  return style.BorderStyle !== "NotSet" || style.BorderWidth !== "" || style.Height !== "" || style.Width !== "";
}

/** A copy of the control's style, with the class that marks it as disabled. */
export function disabledStyle(control: WebControl): Style {
  const style = control["CreateControlStyle"]();
  style.CopyFrom(existingPart(control, "ControlStyle"));
  style.CssClass = `${WebControl.DisabledCssClass} ${style.CssClass}`.trim();
  return style;
}
