import { WebControl } from "../../controls/web-control.js";
import { classList, type Attributes } from "../../rendering/elements.js";
import type { Style } from "../../rendering/style.js";
import { existingPart } from "../../state/stored.js";
import type { Unit } from "../../ui/values.js";
import { boxCss, cssText, wholeCss, type Css } from "../shared/css.js";
import { merge, StyleClasses, type Look } from "../shared/style-classes.js";
import { itemStylesAt, LEVEL_KINDS, menuStylesAt, selectedStylesAt, type LevelKind } from "./levels.js";
import type { Menu } from "./menu.js";
import type { MenuItem } from "./menu-item.js";
import { MenuItemStyle, SubMenuStyle } from "./menu-styles.js";

const HIDDEN: Css = {
  "background-color": "white",
  visibility: "hidden",
  display: "none",
  position: "absolute",
  left: "0px",
  top: "0px",
};

/** The classes and styles of a menu that is rendered as tables. */
export class TableLooks {
  readonly #menu: Menu;
  readonly #classes: StyleClasses;
  readonly #hiddenClass: string;
  readonly #ownClass: string;

  constructor(menu: Menu) {
    this.#menu = menu;
    const classes = (this.#classes = new StyleClasses(menu));
    this.#hiddenClass = classes.addRule(HIDDEN);
    classes.addBase();
    this.#ownClass = classes.addRule(wholeCss(menu.ControlStyle));

    const layers = [
      ...LEVEL_KINDS.flatMap((kind) => [
        existingPart(menu, `${kind}MenuItemStyle`),
        existingPart(menu, `${kind}MenuStyle`),
      ]),
      ...menu.LevelMenuItemStyles,
      ...menu.LevelSubMenuStyles,
      ...LEVEL_KINDS.map((kind) => existingPart(menu, `${kind}SelectedStyle`)),
      ...menu.LevelSelectedStyles,
    ];
    for (const style of layers) {
      if (style instanceof MenuItemStyle) classes.addLink(style);
      if (style !== null) classes.addBox(style);
    }
    for (const kind of LEVEL_KINDS) {
      const style = this.#hoverStyle(kind);
      if (style === null) continue;
      classes.requireHead(`${kind}HoverStyle`);
      classes.addLink(style);
      classes.addBox(style, wholeCss(style));
    }
  }

  /** The outer table. */
  get root(): Attributes {
    const menu = this.#menu;
    const level = this.level(0);
    const names = [!menu.Enabled && WebControl.DisabledCssClass, menu.CssClass, level.class];
    if (!this.#classes.isInline) return { class: classList(...names, this.#ownClass) };
    return { class: classList(...names), style: cssText(boxCss(menu.ControlStyle)) + level.style };
  }

  level(depth: number): Attributes {
    const layers = menuStylesAt(this.#menu, depth);
    if (!this.#classes.isInline) return { class: this.#classes.boxClass(layers) };
    const merged = merge(new SubMenuStyle(), layers);
    return { class: merged.CssClass || undefined, style: cssText(boxCss(merged)) };
  }

  popOut(depth: number): Attributes {
    const level = this.level(depth);
    if (this.#classes.isInline) return { ...level, style: cssText(HIDDEN) + level.style };
    return { class: classList(this.#hiddenClass, level.class) };
  }

  /** The arrows of a pop-out that is too tall for the window, which look like its first item. */
  scroller(first: MenuItem): Attributes {
    const { box } = this.item(first);
    if (this.#classes.isInline) return { ...box, style: `${cssText(HIDDEN)}${box.style}text-align:center;` };
    return { class: classList(box.class, this.#hiddenClass), style: "text-align:center;" };
  }

  item({ Depth, Selected }: MenuItem): Look & { readonly spacing: Unit } {
    const layers = [...itemStylesAt(this.#menu, Depth), ...(Selected ? selectedStylesAt(this.#menu, Depth) : [])];
    const merged = merge(new MenuItemStyle(), layers);
    return { ...this.#classes.look(layers, merged), spacing: merged.ItemSpacing };
  }

  hover(kind: LevelKind): [box: string | undefined, link: string | undefined] {
    const layers = [this.#hoverStyle(kind)];
    return [this.#classes.boxClass(layers), this.#classes.linkClass(layers)];
  }

  #hoverStyle(kind: LevelKind): Style | null {
    return existingPart(this.#menu, `${kind}HoverStyle`);
  }
}
