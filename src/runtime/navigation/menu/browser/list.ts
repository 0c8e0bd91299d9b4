// Gives a menu that is a list the classes, roles and inline styles that sites' style sheets expect of ASP.NET's.
import type { ListSettings } from "../settings.js";
import { PopOuts, type Entry } from "./pop-outs.js";

let popOutCount = 0;

export class ListMenu {
  readonly #settings: ListSettings;
  readonly #popOuts: PopOuts;
  readonly #side: "left" | "right";

  constructor(settings: ListSettings) {
    const element = document.getElementById(settings.element)!;
    const list = element.querySelector("ul")!;
    this.#settings = settings;
    const popOuts = (this.#popOuts = new PopOuts(element, settings, {
      show: (entry, popOut, isShown) => {
        popOut.style.display = isShown ? "block" : "none";
        entry.element.setAttribute("aria-expanded", String(isShown));
      },
      mark: ({ link }, isOnPath) => link.classList.toggle("highlighted", isOnPath),
    }));
    const side = (this.#side = popOuts.isRightToLeft ? "right" : "left");

    element.style.float = side;
    element.insertAdjacentHTML("afterend", `<div style="clear: ${side};"></div>`);
    Object.assign(list.style, { position: "relative", width: "auto", float: side });
    list.tabIndex = settings.tabIndex;
    list.setAttribute("role", settings.orientation === "horizontal" ? "menubar" : "menu");
    this.#prepare(list, null);
    if (settings.disabled) return;
    popOuts.listenTo(list);
    list.addEventListener("mouseout", () => popOuts.leave());
    list.addEventListener("mouseover", ({ target }) => {
      const entry = popOuts.entryAt(target);
      if (entry) popOuts.goTo(entry);
    });
  }

  #prepare(list: HTMLElement, parent: Entry | null): void {
    const kind = parent === null ? "static" : "dynamic";
    const isInRow = parent === null && this.#settings.orientation === "horizontal";
    list.classList.add(kind);
    for (const element of list.querySelectorAll<HTMLElement>(":scope > li")) {
      const link = element.querySelector("a")!;
      const popOut = element.querySelector<HTMLElement>(":scope > ul");
      const entry = this.#popOuts.add({ element, link, parent, popOut, children: [] });
      element.setAttribute("role", "menuitem");
      element.style.position = "relative";
      if (isInRow) element.style.float = this.#side;
      for (const each of [element, link]) each.classList.add(kind);
      link.tabIndex = -1;
      if (popOut === null) continue;

      popOut.id = `${this.#settings.element}:submenu:${++popOutCount}`;
      const place = isInRow ? { top: "100%", [this.#side]: "0px" } : { top: "0px", [this.#side]: "100%" };
      Object.assign(popOut.style, { display: "none", position: "absolute", ...place });
      element.classList.add("has-popup");
      element.setAttribute("aria-haspopup", popOut.id);
      this.#prepare(popOut, entry);
    }
  }
}
