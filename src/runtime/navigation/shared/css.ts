// An item's style is split in two: its font and color go to the link, and the rest to the box around the link.
import { cssDeclaration, cssLength } from "../../rendering/css-text.js";
import { Style, type StyleWriter } from "../../rendering/style.js";
import { isSet, stored } from "../../state/stored.js";
import type { WebControl } from "../../controls/web-control.js";
import type { Control } from "../../ui/control.js";
import { nodeOf } from "../../ui/control-node.js";
import type { Unit } from "../../ui/values.js";

/** Declarations by property. */
export type Css = Readonly<Record<string, string>>;

const TEXT_PROPERTY = /^(color$|font-|text-decoration)/;

export abstract class PaddedStyle extends Style {
  @stored("") declare HorizontalPadding: Unit;
  @stored("") declare VerticalPadding: Unit;

  protected override FillStyleAttributes(writer: StyleWriter, owner: Control | null): void {
    super.FillStyleAttributes(writer, owner);
    if (!this.HorizontalPadding && !this.VerticalPadding) return;
    const pair = `${cssLength(this.VerticalPadding || "0")} ${cssLength(this.HorizontalPadding || "0")}`;
    writer.AddStyleAttribute("padding", `${pair} ${pair}`);
  }
}

export function wholeCss(style: Style | null, keeps: (name: string) => boolean = () => true): Record<string, string> {
  const css: Record<string, string> = {};
  style?.["FillStyleAttributes"]({ AddStyleAttribute: (name, value) => keeps(name) && (css[name] = value) }, null);
  return css;
}

export function boxCss(style: Style | null): Css {
  return wholeCss(style, (name) => !TEXT_PROPERTY.test(name));
}

export function linkCss(style: Style | null): Css {
  const css = wholeCss(style, (name) => TEXT_PROPERTY.test(name));
  // The box has the same class, and draws the border.
  if (style?.CssClass) css["border-style"] = "none";
  return css;
}

/** What every link takes from the control itself. */
export function baseLinkStyle({ Font, ForeColor }: WebControl): Style {
  const style = new Style();
  style.Font.CopyFrom(Font);
  if (ForeColor) style.ForeColor = ForeColor;
  if (!isSet(Font, "Underline")) style.Font.Underline = false;
  return style;
}

export function cssText(css: Css): string {
  return Object.entries(css).reduce((text, [name, value]) => text + cssDeclaration(name, value), "");
}

export function timesLength(length: Unit, factor: number): string {
  return cssLength(length).replace(/^[\d.]+/, (size) => String(Number((Number(size) * factor).toFixed(4))));
}

class Rule extends Style {
  constructor(readonly css: Css) {
    super();
  }

  protected override FillStyleAttributes(writer: StyleWriter): void {
    for (const [name, value] of Object.entries(this.css)) writer.AddStyleAttribute(name, value);
  }
}

export function addHeadRule(control: Control, selector: string, css: Css): void {
  nodeOf(control).run?.header?.StyleSheet.CreateStyleRule(new Rule(css), control, selector);
}

export function hasHead(control: Control): boolean {
  return (nodeOf(control).run?.header ?? null) !== null;
}
