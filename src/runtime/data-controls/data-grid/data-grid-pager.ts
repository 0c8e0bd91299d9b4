import type { TableCell } from "../../controls/table-cell.js";
import { TableItemStyle } from "../../rendering/table-styles.js";
import { stored } from "../../state/stored.js";
import type { Control } from "../../ui/control.js";
import { enumeration, type Integer } from "../../ui/values.js";
import { addSpaced, createLabel } from "../shared/buttons.js";
import { spanningCell } from "../shared/child-table.js";
import { numberLinks, pageLink, pageNumbers } from "../shared/page-links.js";
import type { PagerPosition } from "../shared/pager-settings.js";
import { atLeast } from "../shared/watched.js";

export const PagerMode = enumeration("NextPrev", "NumericPages");
export type PagerMode = keyof typeof PagerMode;

/** The look of a DataGrid's pager, and which buttons it has. */
export class DataGridPagerStyle extends TableItemStyle {
  @stored("NextPrev") declare Mode: PagerMode;
  @stored("&gt;") declare NextPageText: string;
  @stored(10) declare PageButtonCount: Integer;
  @stored("Bottom") declare Position: PagerPosition;
  @stored("&lt;") declare PrevPageText: string;
  @stored(true) declare Visible: boolean;
}

export function gridPagerCell(style: DataGridPagerStyle, pageIndex: number, count: number, columns: number): TableCell {
  const cell = spanningCell(columns);
  if (style.Mode === "NumericPages") {
    const buttons = atLeast(1, style.PageButtonCount, "PageButtonCount");
    addSpaced(cell, numberLinks(pageNumbers(pageIndex, count, buttons), null));
  } else {
    const step = (text: string, argument: string, exists: boolean): Control =>
      exists ? pageLink(text, argument, null) : createLabel(text);
    addSpaced(cell, [
      step(style.PrevPageText, "Prev", pageIndex > 0),
      step(style.NextPageText, "Next", pageIndex < count - 1),
    ]);
  }
  return cell;
}
