import type { WebControl } from "../../controls/web-control.js";
import { classList, type Attributes } from "../../rendering/elements.js";
import type { Style } from "../../rendering/style.js";
import { describe } from "../../ui/control-node.js";
import { addHeadRule, baseLinkStyle, boxCss, cssText, hasHead, linkCss, wholeCss, type Css } from "./css.js";

/** The styles that apply to an item, of which each overrides those before it. */
export type Layers = readonly (Style | null | undefined)[];

/** The `class` and `style` of an item's two elements. */
export interface Look {
  readonly box: Attributes;
  readonly link: Attributes;
}

/**
 * Turns a control's styles into rules in the page's head, named `ClientID_0` and on. Sites' style sheets use these
 * names, so they are given in ASP.NET's order. On a page with no server head, styles are written inline.
 */
export class StyleClasses {
  readonly isInline: boolean;
  readonly #control: WebControl;
  readonly #base: Style;
  readonly #boxNames = new Map<Style, string>();
  readonly #linkNames = new Map<Style, string>();
  #count = 0;

  constructor(control: WebControl) {
    this.#control = control;
    this.#base = baseLinkStyle(control);
    this.isInline = !hasHead(control);
  }

  addRule(css: Css): string {
    const name = `${this.#control.ClientID}_${this.#count++}`;
    addHeadRule(this.#control, `.${name}`, css);
    return name;
  }

  addBase(): void {
    this.#linkNames.set(this.#base, this.addRule(wholeCss(this.#base)));
  }

  addLink(style: Style): void {
    this.#linkNames.set(style, this.addRule(linkCss(style)));
  }

  addBox(style: Style, css: Css = boxCss(style)): void {
    this.#boxNames.set(style, this.addRule(css));
  }

  /** A style that only the script applies has no other place than the head. */
  requireHead(property: string): void {
    if (this.isInline) throw missingHead(this.#control, property);
  }

  boxClass(layers: Layers): string | undefined {
    return classesOf(layers, this.#boxNames);
  }

  linkClass(layers: Layers): string | undefined {
    return classesOf(layers, this.#linkNames);
  }

  /** `merged` is all of the layers in one. */
  look(layers: Layers, merged: Style): Look {
    if (this.isInline) {
      const names = merged.CssClass || undefined;
      const link = cssText({ ...wholeCss(this.#base), ...linkCss(merged) });
      return { box: { class: names, style: cssText(boxCss(merged)) }, link: { class: names, style: link } };
    }
    // A site's class is on the box and on the link, and must not draw its border or scale its font twice.
    const style = merged.CssClass !== "" && "border-style:none;font-size:1em;";
    return { box: { class: this.boxClass(layers) }, link: { class: this.linkClass([this.#base, ...layers]), style } };
  }
}

function classesOf(layers: Layers, names: ReadonlyMap<Style, string>): string | undefined {
  return classList(...layers.flatMap((style) => (style ? [style.CssClass, names.get(style)] : [])));
}

/** Copies the layers into one style, which has the classes of all. */
export function merge<Merged extends Style>(into: Merged, layers: Layers): Merged {
  for (const style of layers) into.CopyFrom(style ?? null);
  into.CssClass = classList(...layers.map((style) => style?.CssClass).reverse()) ?? "";
  return into;
}

export function missingHead(control: WebControl, property: string): Error {
  return new Error(`${describe(control)} needs a <head runat="server"> on the page, for its ${property}.`);
}
