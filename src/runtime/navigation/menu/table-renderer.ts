import { isEnabled } from "../../controls/web-control.js";
import { Format } from "../../globalization/format.js";
import { cssLength } from "../../rendering/css-text.js";
import { addAttributes, writeElement, type Attributes } from "../../rendering/elements.js";
import type { HtmlTextWriter } from "../../rendering/html-text-writer.js";
import { runOf } from "../../ui/control-node.js";
import { scriptValue } from "../../ui/scripts/script-text.js";
import type { Unit } from "../../ui/values.js";
import { timesLength } from "../shared/css.js";
import { writeSpacerRow } from "../shared/spacer.js";
import type { Look } from "../shared/style-classes.js";
import { postedPath } from "../shared/value-path.js";
import { hasPopOut, kindAt, separatorsOf, shownChildren } from "./levels.js";
import type { Menu } from "./menu.js";
import type { MenuItem, MenuItemCollection } from "./menu-item.js";
import type { MenuRenderer } from "./renderer.js";
import { popOutImage, scrollImage, startMenu } from "./resources.js";
import type { TableSettings } from "./settings.js";
import { TableLooks } from "./table-looks.js";

const BARE_TABLE = { cellpadding: "0", cellspacing: "0", border: "0" };
const INLINE_IMAGE = "border-style:none;vertical-align:middle;";

/** Writes a menu as ASP.NET did before 4.0: a table for each level and item, and a hidden div for each pop-out. */
export class TableRenderer implements MenuRenderer {
  readonly #menu: Menu;
  readonly #looks: TableLooks;
  readonly #ids = new Map<MenuItem, string>();
  #accessKey = "";

  constructor(menu: Menu) {
    this.#menu = menu;
    this.#looks = new TableLooks(menu);
  }

  addAttributes(writer: HtmlTextWriter): void {
    const { ClientID, TabIndex, ToolTip, Attributes: others } = this.#menu;
    addAttributes(writer, { id: ClientID, tabindex: TabIndex !== 0 && `${TabIndex}`, title: ToolTip || undefined });
    addAttributes(writer, { ...this.#looks.root, ...BARE_TABLE });
    others.AddAttributes(writer);
  }

  writeItems(writer: HtmlTextWriter): void {
    if (isEnabled(this.#menu)) this.#start();
    this.#accessKey = this.#menu.AccessKey;
    this.#writeStaticRows(writer, this.#menu.Items.ToArray());
  }

  writeAfter(writer: HtmlTextWriter): void {
    this.#writePopOuts(writer, this.#menu.Items);
  }

  #start(): void {
    const menu = this.#menu;
    const [hoverClass, hoverHyperLinkClass] = this.#looks.hover("Dynamic");
    const [staticHoverClass, staticHoverHyperLinkClass] = this.#looks.hover("Static");
    const settings: TableSettings = {
      element: menu.ClientID,
      disappearAfter: menu.DisappearAfter,
      orientation: menu.Orientation === "Horizontal" ? "horizontal" : "vertical",
      horizontalOffset: menu.DynamicHorizontalOffset,
      verticalOffset: menu.DynamicVerticalOffset,
      hoverClass,
      hoverHyperLinkClass,
      staticHoverClass,
      staticHoverHyperLinkClass,
    };
    startMenu(menu, `Menu_Start(window[${scriptValue(`${menu.ClientID}_Data`)}] = ${scriptValue(settings)});`);
  }

  #writeStaticRows(writer: HtmlTextWriter, items: readonly MenuItem[]): void {
    const isVertical = this.#menu.Orientation === "Vertical";
    const writeAll = (): void => {
      for (const item of items) {
        this.#writeItem(writer, item, isVertical);
        const children = hasPopOut(this.#menu, item) ? [] : shownChildren(this.#menu, item);
        if (children.length > 0) writeCell(writer, isVertical, {}, () => this.#writeStaticLevel(writer, children));
      }
    };
    if (isVertical) writeAll();
    else writeElement(writer, "tr", {}, writeAll);
  }

  #writeStaticLevel(writer: HtmlTextWriter, items: readonly MenuItem[]): void {
    const attributes = { ...BARE_TABLE, width: "100%", ...this.#looks.level(items[0].Depth) };
    writeElement(writer, "table", attributes, () => this.#writeStaticRows(writer, items));
    this.#writePopOuts(writer, items);
  }

  #writePopOuts(writer: HtmlTextWriter, parents: Iterable<MenuItem>): void {
    const menu = this.#menu;
    for (const parent of parents) {
      if (!hasPopOut(menu, parent) || !this.#isEnabled(parent)) continue;
      const items = parent.childArray;
      const id = `${this.#idOf(parent)}Items`;
      writeElement(writer, "div", { id, ...this.#looks.popOut(parent.Depth + 1) }, () => {
        writeElement(writer, "table", BARE_TABLE, () => items.forEach((item) => this.#writeItem(writer, item, true)));
        this.#writeScroller(writer, `${id}Up`, "Up", items[0]);
        this.#writeScroller(writer, `${id}Dn`, "Down", items[0]);
      });
      this.#writePopOuts(writer, items);
    }
  }

  #writeScroller(writer: HtmlTextWriter, id: string, direction: "Up" | "Down", first: MenuItem): void {
    const events = { onmouseover: `PopOut_${direction}(this)`, onmouseout: "PopOut_Stop(this)" };
    const image = { src: scrollImage(this.#menu, direction), alt: this.#menu[`Scroll${direction}Text`] };
    writeElement(writer, "div", { ...this.#looks.scroller(first), id, ...events }, () =>
      writeElement(writer, "img", image),
    );
  }

  #writeItem(writer: HtmlTextWriter, item: MenuItem, isVertical: boolean): void {
    const menu = this.#menu;
    const look = this.#looks.item(item);
    const [before, after] = separatorsOf(menu, item);
    const arrow = hasPopOut(menu, item)
      ? menu.ResolveClientUrl(item.PopOutImageUrl) || popOutImage(menu, kindAt(menu, item.Depth))
      : "";
    const attributes = { ...this.#hoverEvents(item), title: item.ToolTip || undefined, id: this.#idOf(item) };

    writeSeparator(writer, isVertical, before);
    if (item !== menu.Items[0]) writeSpace(writer, isVertical, look.spacing);
    writeCell(writer, isVertical, attributes, () =>
      writeElement(writer, "table", { ...look.box, ...BARE_TABLE, width: "100%" }, () =>
        writeElement(writer, "tr", {}, () => {
          this.#writeLink(writer, item, look, isVertical);
          if (arrow) this.#writeArrow(writer, item, arrow);
        }),
      ),
    );
    const needsGap = !isVertical && !arrow && this.#isFollowed(item);
    writeSpace(writer, isVertical, look.spacing || (needsGap ? "3px" : ""));
    writeSeparator(writer, isVertical, after);
  }

  #writeLink(writer: HtmlTextWriter, item: MenuItem, look: Look, isVertical: boolean): void {
    const menu = this.#menu;
    if (!menu.ItemWrap) writer.AddStyleAttribute("white-space", "nowrap");
    if (isVertical) writer.AddStyleAttribute("width", "100%");
    writeElement(writer, "td", {}, () => {
      const { Depth } = item;
      const indent = menu.StaticSubMenuIndent || "16px";
      if (Depth > 0 && kindAt(menu, Depth) === "Static" && parseFloat(indent) !== 0)
        writer.AddStyleAttribute("margin-left", timesLength(indent, Depth));
      addAttributes(writer, look.link);
      const action = this.#action(item);
      const accesskey = (action.href && this.#accessKey) || undefined;
      if (accesskey) this.#accessKey = "";
      writeElement(writer, "a", { ...action, accesskey }, () =>
        menu.writeItemContent(writer, item, { style: INLINE_IMAGE }),
      );
    });
  }

  #action(item: MenuItem): Attributes {
    const menu = this.#menu;
    if (!this.#isEnabled(item)) return { disabled: "true" };
    if (!item.Selectable) return hasPopOut(menu, item) ? { href: "#", style: "cursor:text;" } : {};
    if (item.NavigateUrl) return menu.linkTo(item);
    return { href: runOf(menu).scripts.GetPostBackClientHyperlink(menu, postedPath(item.pathValues), true) };
  }

  #writeArrow(writer: HtmlTextWriter, item: MenuItem, src: string): void {
    const alt = Format(this.#menu[`${kindAt(this.#menu, item.Depth)}PopOutImageTextFormatString`], item.Text);
    writeElement(writer, "td", { style: "width:0;" }, () =>
      writeElement(writer, "img", { src, alt, style: INLINE_IMAGE }),
    );
  }

  #hoverEvents(item: MenuItem): Attributes {
    const menu = this.#menu;
    const place = kindAt(menu, item.Depth + 1) === "Static" ? "Root" : kindAt(menu, item.Depth);
    const responds = (item.Selectable && item.Enabled) || (place !== "Root" && item.childArray.length > 0);
    if (!isEnabled(menu) || (!responds && place !== "Dynamic")) return {};
    return { onmouseover: `Menu_Hover${responds ? place : "Disabled"}(this)`, onmouseout: "Menu_Unhover(this)" };
  }

  /** Whether another item comes after this one in a horizontal menu. */
  #isFollowed(item: MenuItem): boolean {
    if (item.childArray.length > 0 && kindAt(this.#menu, item.Depth + 1) === "Static") return true;
    for (let each: MenuItem | null = item; each !== null; each = each.Parent) {
      const siblings: MenuItemCollection = each.Parent?.ChildItems ?? this.#menu.Items;
      if (siblings[siblings.Count - 1] !== each) return true;
    }
    return false;
  }

  #isEnabled(item: MenuItem): boolean {
    return item.isEnabled && isEnabled(this.#menu);
  }

  #idOf(item: MenuItem): string {
    if (!this.#ids.has(item)) this.#ids.set(item, `${this.#menu.ClientID}n${this.#ids.size}`);
    return this.#ids.get(item)!;
  }
}

/** A cell, in a row of its own if the level is vertical. The attributes go on the outermost element. */
function writeCell(writer: HtmlTextWriter, isVertical: boolean, attributes: Attributes, content: () => void): void {
  if (isVertical) writeElement(writer, "tr", attributes, () => writeElement(writer, "td", {}, content));
  else writeElement(writer, "td", attributes, content);
}

function writeSeparator(writer: HtmlTextWriter, isVertical: boolean, src: string): void {
  if (src) writeCell(writer, isVertical, {}, () => writeElement(writer, "img", { src, alt: "" }));
}

function writeSpace(writer: HtmlTextWriter, isVertical: boolean, size: Unit): void {
  if (isVertical) writeSpacerRow(writer, size);
  else if (size) writeElement(writer, "td", { style: `width:${cssLength(size)};` });
}
