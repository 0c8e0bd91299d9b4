import { isEnabled, WebControl } from "../../controls/web-control.js";
import { addAttributes, classList, writeElement, type Attributes } from "../../rendering/elements.js";
import type { HtmlTextWriter } from "../../rendering/html-text-writer.js";
import type { Style } from "../../rendering/style.js";
import { runOf } from "../../ui/control-node.js";
import { scriptValue } from "../../ui/scripts/script-text.js";
import { hasHead } from "../shared/css.js";
import { missingHead } from "../shared/style-classes.js";
import { postedPath } from "../shared/value-path.js";
import { hasPopOut, itemStylesAt, kindAt, menuStylesAt, separatorsOf, shownChildren } from "./levels.js";
import { addListRules } from "./list-rules.js";
import type { Menu } from "./menu.js";
import type { MenuItem } from "./menu-item.js";
import type { MenuRenderer } from "./renderer.js";
import { popOutImage, startMenu } from "./resources.js";
import type { ListSettings } from "./settings.js";

/** Writes a menu as nested lists. All the static levels share the outer one. */
export class ListRenderer implements MenuRenderer {
  readonly #menu: Menu;
  #accessKey = "";

  constructor(menu: Menu) {
    this.#menu = menu;
    if (!menu.IncludeStyleBlock) return;
    if (!hasHead(menu)) throw missingHead(menu, 'styles. Add one, or set IncludeStyleBlock="false"');
    addListRules(menu);
  }

  addAttributes(writer: HtmlTextWriter): void {
    const menu = this.#menu;
    menu.Attributes.AddAttributes(writer);
    const names = classList(menu.CssClass, !menu.Enabled && WebControl.DisabledCssClass);
    addAttributes(writer, { class: names, id: menu.ClientID });
  }

  writeItems(writer: HtmlTextWriter): void {
    const menu = this.#menu;
    const settings: ListSettings = {
      element: menu.ClientID,
      disappearAfter: menu.DisappearAfter,
      orientation: menu.Orientation === "Horizontal" ? "horizontal" : "vertical",
      tabIndex: menu.TabIndex,
      disabled: !isEnabled(menu),
    };
    startMenu(menu, `new Sys.WebForms.Menu(${scriptValue(settings)});`);
    this.#accessKey = menu.AccessKey;
    this.#writeList(writer, menu.Items.ToArray(), 0);
  }

  #writeList(writer: HtmlTextWriter, items: readonly MenuItem[], depth: number): void {
    writeElement(writer, "ul", { class: levelClass(depth, menuStylesAt(this.#menu, depth)) }, () => {
      for (const item of items) this.#writeItem(writer, item, depth);
    });
  }

  #writeItem(writer: HtmlTextWriter, item: MenuItem, depth: number): void {
    const menu = this.#menu;
    const children = item.Enabled ? shownChildren(menu, item) : [];
    const popsOut = hasPopOut(menu, item);
    const [before, after] = separatorsOf(menu, item);
    writeElement(writer, "li", {}, () => {
      this.#writeSeparator(writer, before, depth);
      writeElement(writer, "a", this.#linkAttributes(item, depth), () =>
        menu.writeItemContent(writer, item, { title: item.ToolTip, class: "icon" }),
      );
      this.#writeSeparator(writer, after, depth);
      if (popsOut && item.Enabled && menu.Enabled) this.#writeList(writer, children, depth + 1);
    });
    if (!popsOut) for (const child of children) this.#writeItem(writer, child, depth + 1);
  }

  #linkAttributes(item: MenuItem, depth: number): Attributes {
    const menu = this.#menu;
    const title = item.ToolTip || undefined;
    const names = classList(this.#popOutClass(item, depth), levelClass(depth, itemStylesAt(menu, depth)));
    if (!item.Enabled || !menu.Enabled) return { title, class: classList(names, WebControl.DisabledCssClass) };
    if (!item.Selectable) return { title, class: names };

    const accesskey = this.#accessKey || undefined;
    this.#accessKey = "";
    const action = item.NavigateUrl
      ? menu.linkTo(item)
      : { href: "#", onclick: runOf(menu).scripts.GetPostBackEventReference(menu, postedPath(item.pathValues), true) };
    return { title, class: classList(names, item.Selected && "selected"), accesskey, ...action };
  }

  #popOutClass(item: MenuItem, depth: number): string {
    const menu = this.#menu;
    const image = hasPopOut(menu, item) && popOutImage(menu, kindAt(menu, depth));
    return !image ? "" : image === popOutImage(menu, "Static") ? "popout" : "popout-dynamic";
  }

  #writeSeparator(writer: HtmlTextWriter, src: string, depth: number): void {
    if (src === "") return;
    const isInRow = kindAt(this.#menu, depth) === "Static" && this.#menu.Orientation === "Horizontal";
    writeElement(writer, "img", { src, alt: "", class: isInRow ? "horizontal-separator" : "separator" });
  }
}

function levelClass(depth: number, styles: readonly (Style | null)[]): string | undefined {
  return classList(`level${depth + 1}`, ...styles.map((style) => style?.CssClass));
}
