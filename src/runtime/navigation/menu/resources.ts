import { defineScript } from "../../hosting/scripts.js";
import { runOf } from "../../ui/control-node.js";
import { drawing, shape, TRIANGLES } from "../shared/drawing.js";
import source from "./browser/main.js?script";
import type { LevelKind } from "./levels.js";
import type { Menu } from "./menu.js";

const script = defineScript("Menu", source);
const POP_OUT = drawing("Menu_Popout", 15, 15, shape(TRIANGLES.right, "#000"));
const SCROLL = {
  Up: drawing("Menu_ScrollUp", 15, 15, shape(TRIANGLES.up, "#000")),
  Down: drawing("Menu_ScrollDown", 15, 15, shape(TRIANGLES.down, "#000")),
};

/** "" if there is to be none. */
export function popOutImage(menu: Menu, kind: LevelKind): string {
  const own = menu.ResolveClientUrl(menu[`${kind}PopOutImageUrl`]);
  return own || (menu[`${kind}EnableDefaultPopOutImage`] ? POP_OUT.url(menu.Context) : "");
}

export function scrollImage(menu: Menu, direction: "Up" | "Down"): string {
  return menu.ResolveClientUrl(menu[`Scroll${direction}ImageUrl`]) || SCROLL[direction].url(menu.Context);
}

/** Has `statement` run when the menu is in the page, and again after each partial update of it. */
export function startMenu(menu: Menu, statement: string): void {
  const { scripts } = runOf(menu);
  scripts.use(script);
  scripts.registerFor(menu, () => scripts.RegisterStartupScript(script, menu.ClientID, statement, true));
}
