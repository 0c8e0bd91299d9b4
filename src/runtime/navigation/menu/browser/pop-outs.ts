import type { MenuSettings } from "../settings.js";

/** An item of a menu. */
export interface Entry {
  readonly element: HTMLElement;
  readonly link: HTMLElement;
  /** The item whose pop-out this one is in. */
  readonly parent: Entry | null;
  readonly popOut: HTMLElement | null;
  readonly children: Entry[];
}

/** What differs between a list and a table. */
export interface View {
  show(entry: Entry, popOut: HTMLElement, isShown: boolean): void;
  /** For the item that the visitor is at, and those that lead to it. */
  mark?(entry: Entry, isOnPath: boolean): void;
}

let lastUsed: PopOuts | undefined;

document.addEventListener("click", ({ target }) => lastUsed?.closeUnlessIn(target));

/** Which pop-outs of one menu are open, as the pointer and the keys move through it. */
export class PopOuts {
  readonly roots: Entry[] = [];
  readonly isRightToLeft: boolean;
  readonly #settings: MenuSettings;
  readonly #view: View;
  readonly #entries = new Map<EventTarget, Entry>();
  #path: Entry[] = [];
  #opened: Entry[] = [];
  #timer: number | undefined;

  constructor(element: HTMLElement, settings: MenuSettings, view: View) {
    this.#settings = settings;
    this.#view = view;
    this.isRightToLeft = getComputedStyle(element).direction === "rtl";
  }

  add(entry: Entry): Entry {
    (entry.parent?.children ?? this.roots).push(entry);
    this.#entries.set(entry.element, entry);
    return entry;
  }

  /** Takes the keys, focus and clicks of an element that holds items. */
  listenTo(element: HTMLElement): void {
    element.addEventListener("keydown", (event) => this.#onKey(event));
    element.addEventListener("focusout", ({ relatedTarget }) => relatedTarget && this.closeUnlessIn(relatedTarget));
    element.addEventListener("click", (event) => {
      // Such a link is there to take the focus, and must not scroll the page to its top.
      if (this.entryAt(event.target)?.link.getAttribute("href") === "#" && isPlainLinkClick(event))
        event.preventDefault();
    });
  }

  entryAt(target: EventTarget | null): Entry | undefined {
    return target instanceof Element ? (this.#entries.get(target) ?? this.entryAt(target.parentElement)) : undefined;
  }

  /** Shows the way to an item, and its own pop-out if `opens`. Null closes all. */
  goTo(entry: Entry | null, opens = true): void {
    this.stay();
    if (entry !== null && lastUsed !== this) lastUsed?.goTo(null);
    // oxlint-disable-next-line typescript/no-this-alias -- one menu of the page is open at a time
    if (entry !== null) lastUsed = this;
    const path = pathTo(entry);
    const opened = (opens ? path : path.slice(0, -1)).filter(({ popOut }) => popOut !== null);
    forChanges(this.#path, path, (each, isOn) => this.#view.mark?.(each, isOn));
    forChanges(this.#opened, opened, (each, isOn) => this.#view.show(each, each.popOut!, isOn));
    [this.#path, this.#opened] = [path, opened];
  }

  stay(): void {
    clearTimeout(this.#timer);
  }

  leave(): void {
    const { disappearAfter } = this.#settings;
    this.stay();
    if (disappearAfter >= 0) this.#timer = setTimeout(() => this.goTo(null), disappearAfter);
  }

  closeUnlessIn(target: EventTarget | null): void {
    if (this.entryAt(target) === undefined) this.goTo(null);
  }

  #onKey(event: KeyboardEvent): void {
    const isTyping = (event.target as Element).matches("input, select, textarea");
    if (isTyping || event.altKey || event.ctrlKey || event.metaKey || event.defaultPrevented) return;
    const from = this.entryAt(event.target);
    if (event.key === "Tab" || (event.key === "Escape" && !from?.parent)) {
      // Tab goes on from the static item, since a pop-out may stand far from it in the document.
      if (from?.parent) pathTo(from)[0].link.focus();
      return this.goTo(null);
    }
    const to = from ? this.#destination(from, event.key) : event.key.startsWith("Arrow") && usable(this.roots)[0];
    if (!to) return;
    event.preventDefault();
    this.goTo(to, false);
    to.link.focus();
  }

  #destination(from: Entry, key: string): Entry | null | undefined {
    const [back, forward] = this.isRightToLeft ? ["ArrowRight", "ArrowLeft"] : ["ArrowLeft", "ArrowRight"];
    const isBar = this.#settings.orientation === "horizontal";
    const isInRow = isBar && from.parent === null;
    const [top] = pathTo(from);
    const [firstChild] = usable(from.children);
    switch (key) {
      case isInRow ? forward : "ArrowDown":
        return this.#beside(from, 1);
      case isInRow ? back : "ArrowUp":
        return this.#beside(from, -1);
      case isInRow ? "ArrowDown" : forward:
        return firstChild ?? (isBar && !isInRow ? this.#beside(top, 1) : null);
      case isInRow ? "ArrowUp" : back:
        return isBar && from.parent === top ? this.#beside(top, -1) : from.parent;
      case "Escape":
        return from.parent;
      case "Enter":
      case " ":
        return leadsSomewhere(from.link) ? null : firstChild;
      default:
        return null;
    }
  }

  #beside(entry: Entry, step: number): Entry | undefined {
    const siblings = usable(entry.parent?.children ?? this.roots);
    return siblings.at((siblings.indexOf(entry) + step) % siblings.length);
  }
}

function pathTo(entry: Entry | null): Entry[] {
  return entry === null ? [] : [...pathTo(entry.parent), entry];
}

function usable(entries: Entry[]): Entry[] {
  return entries.filter(({ link, popOut }) => link.hasAttribute("href") || popOut !== null);
}

function leadsSomewhere(link: HTMLElement): boolean {
  return link.hasAttribute("onclick") || (link.getAttribute("href") ?? "#") !== "#";
}

/** A click on a button or a box in a template is that control's own. */
function isPlainLinkClick({ target }: Event): boolean {
  return (target as Element).closest("a, input, button, label, select")?.getAttribute("href") === "#";
}

function forChanges(before: Entry[], after: Entry[], change: (entry: Entry, isOn: boolean) => void): void {
  for (const entry of before) if (!after.includes(entry)) change(entry, false);
  for (const entry of after) if (!before.includes(entry)) change(entry, true);
}
