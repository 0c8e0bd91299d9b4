// The style rules of a menu that is rendered as a list. The script adds the classes static, dynamic and highlighted.
import type { Style } from "../../rendering/style.js";
import { existingPart } from "../../state/stored.js";
import { addHeadRule, baseLinkStyle, boxCss, linkCss, timesLength, wholeCss, type Css } from "../shared/css.js";
import { LEVEL_KINDS } from "./levels.js";
import type { Menu } from "./menu.js";
import { popOutImage } from "./resources.js";

type Rule = readonly [selector: string, css: Css | false];

const INLINE_IMAGE = { "border-style": "none", "vertical-align": "middle" };

export function addListRules(menu: Menu): void {
  for (const [selector, css] of [...frameRules(menu), ...itemRules(menu), ...stateRules(menu)]) {
    if (css && Object.keys(css).length > 0) addHeadRule(menu, `#${menu.ClientID} ${selector}`.trim(), css);
  }
}

function frameRules(menu: Menu): Rule[] {
  const { DynamicHorizontalOffset: left, DynamicVerticalOffset: top } = menu;
  const offsets = { ...(left !== 0 && { "margin-left": `${left}px` }), ...(top !== 0 && { "margin-top": `${top}px` }) };
  return [
    ["", boxCss(menu.ControlStyle)],
    ["img.icon", INLINE_IMAGE],
    ["img.separator", { "border-style": "none", display: "block" }],
    ["img.horizontal-separator", menu.Orientation === "Horizontal" && INLINE_IMAGE],
    ["ul", { "list-style": "none", margin: "0", padding: "0", width: "auto" }],
    ["ul.static", boxCss(existingPart(menu, "StaticMenuStyle"))],
    ["ul.dynamic", { ...boxCss(existingPart(menu, "DynamicMenuStyle")), "z-index": "1", ...offsets }],
    ...Array.from(menu.LevelSubMenuStyles, (style, depth): Rule => [`ul.level${depth + 1}`, boxCss(style)]),
  ];
}

function itemRules(menu: Menu): Rule[] {
  const staticStyle = existingPart(menu, "StaticMenuItemStyle");
  const needsGap = menu.Orientation === "Horizontal" && !staticStyle?.HorizontalPadding;
  const [staticImage, dynamicImage] = LEVEL_KINDS.map((kind) => popOutImage(menu, kind));
  const levels = Math.max(menu.StaticDisplayLevels, menu.LevelMenuItemStyles.Count);
  return [
    ["a", { ...wholeCss(baseLinkStyle(menu)), "white-space": "nowrap", display: "block" }],
    ["a.static", { ...(needsGap && { "padding-left": "0.15em", "padding-right": "0.15em" }), ...itemCss(staticStyle) }],
    ["a.popout", popOutCss(staticImage)],
    ["a.popout-dynamic", dynamicImage !== staticImage && popOutCss(dynamicImage)],
    ["a.dynamic", itemCss(existingPart(menu, "DynamicMenuItemStyle"))],
    ...Array.from({ length: Math.min(levels, MOST_LEVELS) }, (_, depth): Rule => {
      return [`a.level${depth + 1}`, { ...indentCss(menu, depth), ...itemCss(menu.LevelMenuItemStyles[depth]) }];
    }),
  ];
}

/** Sites set StaticDisplayLevels to a huge number to mean "all". */
const MOST_LEVELS = 100;

function stateRules(menu: Menu): Rule[] {
  return [
    ["a.static.selected", itemCss(existingPart(menu, "StaticSelectedStyle"))],
    ["a.dynamic.selected", itemCss(existingPart(menu, "DynamicSelectedStyle"))],
    ["a.static.highlighted", wholeCss(existingPart(menu, "StaticHoverStyle"))],
    ["a.dynamic.highlighted", wholeCss(existingPart(menu, "DynamicHoverStyle"))],
    ...Array.from(menu.LevelSelectedStyles, (style, depth): Rule => [`a.selected.level${depth + 1}`, itemCss(style)]),
  ];
}

function itemCss(style: Style | null | undefined): Css {
  return style ? { ...boxCss(style), "text-decoration": "none", ...linkCss(style) } : {};
}

function indentCss(menu: Menu, depth: number): Css {
  const indent = menu.StaticSubMenuIndent || (menu.Orientation === "Vertical" ? "1em" : "0");
  const isIndented = depth > 0 && depth < menu.StaticDisplayLevels && parseFloat(indent) !== 0;
  return isIndented ? { "padding-left": timesLength(indent, depth) } : {};
}

function popOutCss(image: string): Css | false {
  const place = { "background-repeat": "no-repeat", "background-position": "right center", "padding-right": "14px" };
  return image !== "" && { "background-image": image, ...place };
}
