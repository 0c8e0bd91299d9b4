import { Table } from "../../controls/table.js";
import { TableCell } from "../../controls/table-cell.js";
import type { WebControl } from "../../controls/web-control.js";
import type { HtmlTextWriter } from "../../rendering/html-text-writer.js";
import type { GridLines, TableCaptionAlign } from "../../rendering/style-enums.js";
import { TableStyle } from "../../rendering/table-styles.js";
import type { ITemplate } from "../../ui/contracts.js";
import { controlsOf } from "../../ui/control.js";

export interface TableOwner extends WebControl {
  readonly Caption: string;
  readonly CaptionAlign: TableCaptionAlign;
}

/** The table that a data control renders in its own place, under its own ID. */
export class ChildTable extends Table {
  readonly #owner: WebControl | null;

  constructor(owner: WebControl) {
    super();
    this.#owner = owner.ID === null ? null : owner;
  }

  protected override AddAttributesToRender(writer: HtmlTextWriter): void {
    super.AddAttributesToRender(writer);
    if (this.#owner !== null && this.ID === null) writer.AddAttribute("id", this.#owner.ClientID);
  }
}

/** Gives the owner's look to its table, if it has one. This is done after state is saved, so none of it is stored. */
export function dressTable(owner: TableOwner, table: unknown = controlsOf(owner)[0]): Table | null {
  if (!(table instanceof Table)) return null;
  table.CopyBaseAttributes(owner);
  table.ApplyStyle(owner.ControlStyle);
  table.Caption = owner.Caption;
  table.CaptionAlign = owner.CaptionAlign;
  return table;
}

export function createTableStyle(gridLines: GridLines): TableStyle {
  const style = new TableStyle();
  if (gridLines !== "None") style.GridLines = gridLines;
  style.CellSpacing = 0;
  return style;
}

export function spanningCell(columns: number): TableCell {
  const cell = new TableCell();
  if (columns > 1) cell.ColumnSpan = columns;
  return cell;
}

/** A cell across the columns, which holds the template or else the text. */
export function contentCell(columns: number, template: ITemplate | null, text = ""): TableCell {
  const cell = spanningCell(columns);
  if (template !== null) template.InstantiateIn(cell);
  else cell.Text = text;
  return cell;
}
