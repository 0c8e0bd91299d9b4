// A menu of tables calls these functions from its elements' attributes.
import { setClasses } from "../../shared/browser/classes.js";
import type { TableSettings } from "../settings.js";
import { PopOuts, type Entry } from "./pop-outs.js";

interface Known {
  readonly entry: Entry;
  readonly popOuts: PopOuts;
  readonly settings: TableSettings;
}

const known = new WeakMap<Element, Known>();
let scrolling: number | undefined;

export function start(settings: TableSettings): void {
  const table = document.getElementById(settings.element)!;
  const popOuts: PopOuts = new PopOuts(table, settings, {
    show: ({ element }, popOut, isShown) => (isShown ? place(popOut, known.get(element)!) : setShown(popOut, "none")),
  });
  const prefix = `${settings.element}n`;
  const isItem = ({ id }: Element): boolean => /^\d+$/.test(id.slice(prefix.length));
  const selector = `[id^="${CSS.escape(prefix)}"]`;

  popOuts.listenTo(table);
  // A pop-out comes after the item that opens it.
  for (const element of [...document.querySelectorAll<HTMLElement>(selector)].filter(isItem)) {
    const parentID = element.closest(`div${selector}[id$=Items]`)?.id.replace(/Items$/, "");
    const parent = parentID ? known.get(document.getElementById(parentID)!)!.entry : null;
    const popOut = document.getElementById(`${element.id}Items`);
    const entry = popOuts.add({ element, link: element.querySelector("a")!, parent, popOut, children: [] });
    known.set(element, { entry, popOuts, settings });
    element.addEventListener("focusin", () => highlight(element, true));
    element.addEventListener("focusout", () => highlight(element, false));
    if (popOut === null) continue;
    if (!table.contains(popOut)) popOuts.listenTo(popOut);
    popOut.addEventListener("mouseover", () => popOuts.stay());
    popOut.addEventListener("mouseleave", () => popOuts.leave());
  }
}

export function hover(element: Element): void {
  highlight(element, true);
  hoverDisabled(element);
}

export function hoverDisabled(element: Element): void {
  const item = known.get(element);
  item?.popOuts.goTo(item.entry);
}

export function unhover(element: Element): void {
  highlight(element, false);
  known.get(element)?.popOuts.leave();
}

export function scrollBy(step: number): (arrow: Element) => void {
  return (arrow) => {
    stopScrolling();
    scrolling = setInterval(() => arrow.parentElement!.scrollBy(0, step), 16);
  };
}

export function stopScrolling(): void {
  clearInterval(scrolling);
}

function highlight(element: Element, isOn: boolean): void {
  const item = known.get(element);
  if (item === undefined) return;
  const { entry, settings } = item;
  const isStatic = entry.parent === null;
  setClasses(element.querySelector("table"), isStatic ? settings.staticHoverClass : settings.hoverClass, isOn);
  setClasses(entry.link, isStatic ? settings.staticHoverHyperLinkClass : settings.hoverHyperLinkClass, isOn);
}

function setShown({ style }: HTMLElement, display: string): void {
  Object.assign(style, { display, visibility: display === "none" ? "hidden" : "visible" });
}

/** Puts a pop-out below or beside its item, and within the window. */
function place(popOut: HTMLElement, { entry, popOuts, settings }: Known): void {
  const { clientWidth, clientHeight } = document.compatMode === "BackCompat" ? document.body : document.documentElement;
  setShown(popOut, "block");
  Object.assign(popOut.style, { left: "0px", top: "0px", zIndex: "1" });

  const item = entry.element.getBoundingClientRect();
  const isBelow = entry.parent === null && settings.orientation === "horizontal";
  const roomBelow = clientHeight - item.bottom - settings.verticalOffset;
  // A pop-out must not cover the bar that it comes from.
  fitHeight(popOut, isBelow ? Math.max(roomBelow, item.top) : clientHeight);
  const { left: originX, top: originY, width, height } = popOut.getBoundingClientRect();
  const toRight = (isBelow ? item.left : item.right) + settings.horizontalOffset;
  const toLeft = (isBelow ? item.right : item.left) - width - settings.horizontalOffset;
  const fitting = [toRight, toLeft].filter((left) => left >= 0 && left + width <= clientWidth);
  const left = fitting.at(popOuts.isRightToLeft ? -1 : 0) ?? Math.max(0, clientWidth - width);
  const belowOrAbove = Math.floor(height) <= roomBelow ? item.bottom + settings.verticalOffset : item.top - height;
  const top = Math.max(0, isBelow ? belowOrAbove : Math.min(item.top + settings.verticalOffset, clientHeight - height));
  Object.assign(popOut.style, { left: `${left - originX}px`, top: `${top - originY}px` });
}

/** A pop-out that is taller than the window scrolls, between its two arrows. */
function fitHeight(popOut: HTMLElement, limit: number): void {
  const [table, up, down] = popOut.children as unknown as HTMLElement[];
  const scrolls = table.offsetHeight > limit;
  Object.assign(popOut.style, { maxHeight: scrolls ? `${limit}px` : "", overflowY: scrolls ? "auto" : "" });
  if (scrolls) Object.assign(popOut.style, { display: "flex", flexDirection: "column", boxSizing: "border-box" });
  for (const arrow of [up, down]) setShown(arrow, scrolls ? "block" : "none");
  Object.assign(up.style, { position: "sticky", order: "-1" });
  Object.assign(down.style, { position: "sticky", top: "auto", bottom: "0px" });
}
