// Most of a menu's properties come in pairs: one for the levels that are always shown, and one for the pop-outs.
import type { Style } from "../../rendering/style.js";
import { existingPart } from "../../state/stored.js";
import type { Menu } from "./menu.js";
import type { MenuItem } from "./menu-item.js";

export type LevelKind = "Static" | "Dynamic";

export const LEVEL_KINDS: readonly LevelKind[] = ["Static", "Dynamic"];

export function kindAt(menu: Menu, depth: number): LevelKind {
  return depth < menu.StaticDisplayLevels ? "Static" : "Dynamic";
}

export function isShownAt(menu: Menu, depth: number): boolean {
  return depth < menu.StaticDisplayLevels + menu.MaximumDynamicDisplayLevels;
}

export function shownChildren(menu: Menu, item: MenuItem): MenuItem[] {
  return isShownAt(menu, item.Depth + 1) ? item.childArray : [];
}

export function hasPopOut(menu: Menu, item: MenuItem): boolean {
  return kindAt(menu, item.Depth + 1) === "Dynamic" && shownChildren(menu, item).length > 0;
}

export function menuStylesAt(menu: Menu, depth: number): (Style | null)[] {
  return [existingPart(menu, `${kindAt(menu, depth)}MenuStyle`), menu.LevelSubMenuStyles[depth] ?? null];
}

export function itemStylesAt(menu: Menu, depth: number): (Style | null)[] {
  return [existingPart(menu, `${kindAt(menu, depth)}MenuItemStyle`), menu.LevelMenuItemStyles[depth] ?? null];
}

export function selectedStylesAt(menu: Menu, depth: number): (Style | null)[] {
  return [existingPart(menu, `${kindAt(menu, depth)}SelectedStyle`), menu.LevelSelectedStyles[depth] ?? null];
}

export function separatorsOf(menu: Menu, item: MenuItem): [before: string, after: string] {
  const kind = kindAt(menu, item.Depth);
  return [
    menu.ResolveClientUrl(menu[`${kind}TopSeparatorImageUrl`]),
    menu.ResolveClientUrl(item.SeparatorImageUrl || menu[`${kind}BottomSeparatorImageUrl`]),
  ];
}
