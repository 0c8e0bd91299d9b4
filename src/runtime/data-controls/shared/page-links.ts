// The pager rows of the controls that are tables.
import { Table } from "../../controls/table.js";
import { TableCell } from "../../controls/table-cell.js";
import { TableRow } from "../../controls/table-row.js";
import { HttpUtility } from "../../http/http-utility.js";
import type { ITemplate } from "../../ui/contracts.js";
import type { Control } from "../../ui/control.js";
import { createButton, createLabel } from "./buttons.js";
import { contentCell, spanningCell } from "./child-table.js";
import type { PagerSettings } from "./pager-settings.js";

/** Page numbers count from 1. */
export interface PageNumbers {
  readonly current: number;
  readonly count: number;
  /** The first and last that are shown. */
  readonly first: number;
  readonly last: number;
}

export function pageNumbers(pageIndex: number, count: number, buttons: number, lastFirst = 0): PageNumbers {
  const current = pageIndex + 1;
  const staysInPlace = current > buttons && lastFirst > 0 && current >= lastFirst && current < lastFirst + buttons;
  const start = staysInPlace ? lastFirst : current - (pageIndex % buttons);
  const last = Math.min(start + buttons - 1, count);
  return { current, count, first: Math.max(1, last - buttons + 1), last };
}

export function pageLink(text: string, page: string | number, container: Control | null): Control {
  return createButton({ type: "Link", text, command: "Page", argument: String(page) }, container);
}

/** The numbers, with "..." at an end where more pages lie beyond. */
export function numberLinks({ current, count, first, last }: PageNumbers, container: Control | null): Control[] {
  const links: Control[] = first > 1 ? [pageLink("...", first - 1, container)] : [];
  for (let page = first; page <= last; page++)
    links.push(page === current ? createLabel(String(page)) : pageLink(String(page), page, container));
  if (last < count) links.push(pageLink("...", last + 1, container));
  return links;
}

interface PagedControl extends Control {
  readonly PageIndex: number;
  readonly PageCount: number;
  readonly PagerSettings: PagerSettings;
  readonly PagerTemplate: ITemplate | null;
}

export function pagerCell(owner: PagedControl, columns: number): TableCell {
  if (owner.PagerTemplate !== null) return contentCell(columns, owner.PagerTemplate);
  const row = new TableRow();
  for (const link of owner.PagerSettings.Mode.startsWith("Numeric") ? numericLinks(owner) : stepLinks(owner)) {
    if (!link) continue;
    const cell = new TableCell();
    cell.Controls.Add(link);
    row.Cells.Add(cell);
  }
  const table = new Table();
  table.Rows.Add(row);
  const cell = spanningCell(columns);
  cell.Controls.Add(table);
  return cell;
}

function numericLinks(owner: PagedControl): (Control | false)[] {
  const settings = owner.PagerSettings;
  const numbers = pageNumbers(owner.PageIndex, owner.PageCount, settings.PageButtonCount, settings.firstNumber);
  if (numbers.first > 1) settings.firstNumber = numbers.first;
  const showsEnds = settings.Mode === "NumericFirstLast";
  return [
    showsEnds && numbers.first > 1 && stepLink(owner, "First"),
    ...numberLinks(numbers, owner),
    showsEnds && numbers.last < numbers.count && stepLink(owner, "Last"),
  ];
}

function stepLinks(owner: PagedControl): (Control | false)[] {
  const showsEnds = owner.PagerSettings.Mode === "NextPreviousFirstLast";
  const hasEarlier = owner.PageIndex > 0;
  const hasLater = owner.PageIndex < owner.PageCount - 1;
  return [
    hasEarlier && showsEnds && stepLink(owner, "First"),
    hasEarlier && stepLink(owner, "Previous"),
    hasLater && stepLink(owner, "Next"),
    hasLater && showsEnds && stepLink(owner, "Last"),
  ];
}

function stepLink(owner: PagedControl, step: "First" | "Previous" | "Next" | "Last"): Control {
  const text = owner.PagerSettings[`${step}PageText`];
  const imageUrl = owner.PagerSettings[`${step}PageImageUrl`];
  const argument = step === "Previous" ? "Prev" : step;
  if (imageUrl === "") return pageLink(text, argument, owner);
  return createButton(
    { type: "Image", text: HttpUtility.HtmlDecode(text), imageUrl, command: "Page", argument },
    owner,
  );
}
