import { SLOTS } from "../state/slots.js";
import { StateManager, stored } from "../state/stored.js";
import type { Control } from "../ui/control.js";
import type { Color, Unit } from "../ui/values.js";
import { cssDeclaration, cssLength } from "./css-text.js";
import { FontInfo } from "./font-info.js";
import type { HtmlTextWriter } from "./html-text-writer.js";
import type { BorderStyle } from "./style-enums.js";

export type StyleWriter = Pick<HtmlTextWriter, "AddStyleAttribute">;

/** The look of a control or of a part of one. */
export class Style extends StateManager {
  @stored("") declare BackColor: Color;
  @stored("") declare BorderColor: Color;
  @stored("NotSet") declare BorderStyle: BorderStyle;
  @stored("") declare BorderWidth: Unit;
  @stored("") declare CssClass: string;
  @stored("") declare ForeColor: Color;
  @stored("") declare Height: Unit;
  @stored("") declare Width: Unit;

  get Font(): FontInfo {
    return new FontInfo(this[SLOTS]);
  }

  get IsEmpty(): boolean {
    return (this[SLOTS].bag?.Count ?? 0) === 0;
  }

  /** Takes what is set in `style`. */
  CopyFrom(style: Style | null): void {
    style?.[SLOTS].bag?.forEach((name, value) => {
      if (this.#takes(name, value)) this.ViewState.Set(name, value);
    });
  }

  /** Takes what is set in `style` and not here. */
  MergeWith(style: Style | null): void {
    style?.[SLOTS].bag?.forEach((name, value) => {
      if (this.#takes(name, value) && this.ViewState.Get(name) === null) this.ViewState.Set(name, value);
    });
  }

  Reset(): void {
    this[SLOTS].bag?.Clear();
  }

  AddAttributesToRender(writer: HtmlTextWriter, owner: Control | null = null): void {
    const cssClass = this.CssClass;
    if (cssClass) writer.AddAttribute("class", cssClass);
    if ((this[SLOTS].bag?.Count ?? 0) > (cssClass ? 1 : 0)) this.FillStyleAttributes(writer, owner);
  }

  /** @internal The style as CSS declarations. */
  toCss(owner: Control | null = null): string {
    let css = "";
    this.FillStyleAttributes({ AddStyleAttribute: (name, value) => (css += cssDeclaration(name, value)) }, owner);
    return css;
  }

  protected FillStyleAttributes(writer: StyleWriter, _owner: Control | null): void {
    if (this.ForeColor) writer.AddStyleAttribute("color", this.ForeColor);
    if (this.BackColor) writer.AddStyleAttribute("background-color", this.BackColor);
    if (this.BorderColor) writer.AddStyleAttribute("border-color", this.BorderColor);
    const borderWidth = cssLength(this.BorderWidth);
    if (borderWidth) writer.AddStyleAttribute("border-width", borderWidth);
    if (this.BorderStyle !== "NotSet") writer.AddStyleAttribute("border-style", this.BorderStyle);
    else if (parseFloat(borderWidth) > 0) writer.AddStyleAttribute("border-style", "solid");
    this.Font.addStyles(writer);
    if (this.Height) writer.AddStyleAttribute("height", cssLength(this.Height));
    if (this.Width) writer.AddStyleAttribute("width", cssLength(this.Width));
  }

  /** A style of one kind passes to another only the properties that both have. */
  #takes(name: string, value: unknown): boolean {
    return value !== "" && (name in this || name in FontInfo.prototype);
  }
}
