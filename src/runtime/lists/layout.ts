import type { ListItemType } from "../data-binding/repeater-item.js";
import type { HtmlTextWriter } from "../rendering/html-text-writer.js";
import type { IRepeatInfoUser, RepeatInfo } from "./repeat-info.js";

/** Writes what is inside the outer element of a `RepeatInfo`. */
export class Layout {
  readonly #info: RepeatInfo;
  readonly #user: IRepeatInfoUser;
  readonly #writer: HtmlTextWriter;
  readonly #count: number;
  readonly #columns: number;
  readonly #isVertical: boolean;
  /** The indices of the items in each row. */
  readonly #rows: readonly number[][];
  /** In one vertical column a separator has a row of its own. Otherwise it stands beside its item. */
  readonly #separators: "none" | "below" | "beside";

  constructor(info: RepeatInfo, user: IRepeatInfoUser, writer: HtmlTextWriter) {
    this.#info = info;
    this.#user = user;
    this.#writer = writer;
    this.#count = user.RepeatedItemCount;
    this.#isVertical = info.RepeatDirection === "Vertical";
    this.#columns = info.RepeatColumns || (this.#isVertical ? 1 : this.#count);
    this.#rows = arrange(this.#count, this.#columns, this.#isVertical);
    this.#separators = !user.HasSeparators ? "none" : this.#isVertical && this.#columns === 1 ? "below" : "beside";
  }

  renderTableRows(): void {
    const writer = this.#writer;
    const cellsPerItem = this.#separators === "beside" ? 2 : 1;
    if (this.#user.HasHeader) this.#renderWideRow("Header", this.#columns * cellsPerItem);
    for (const row of this.#rows) {
      writer.RenderBeginTag("tr");
      for (const index of row) {
        this.#renderCell("Item", index);
        if (this.#separators !== "beside") continue;
        if (this.#hasSeparatorAfter(index)) this.#renderCell("Separator", index);
        else this.#renderEmptyCells(1);
      }
      this.#renderEmptyCells((this.#columns - row.length) * cellsPerItem);
      writer.RenderEndTag();
      if (this.#separators === "below" && this.#hasSeparatorAfter(row[0])) this.#renderWideRow("Separator", 1, row[0]);
    }
    if (this.#user.HasFooter) this.#renderWideRow("Footer", this.#columns * cellsPerItem);
  }

  renderLines(withBreaks: boolean): void {
    const { HasHeader, HasFooter } = this.#user;
    const hasBreaks = withBreaks && (this.#isVertical || this.#rows.length > 1);
    const endLine = (): void => (hasBreaks ? this.#writer.WriteBreak() : undefined);
    if (HasHeader) {
      this.#render("Header", -1);
      endLine();
    }
    for (const row of this.#rows) {
      for (const index of row) {
        this.#render("Item", index);
        if (!this.#hasSeparatorAfter(index)) continue;
        if (this.#separators === "below") endLine();
        this.#render("Separator", index);
      }
      if (row !== this.#rows.at(-1) || HasFooter || !this.#isVertical) endLine();
    }
    if (HasFooter) this.#render("Footer", -1);
  }

  renderListItems(): void {
    for (let index = 0; index < this.#count; index++) {
      this.#writer.RenderBeginTag("li");
      this.#render("Item", index);
      this.#writer.RenderEndTag();
      this.#writer.WriteLine();
    }
  }

  #hasSeparatorAfter(index: number): boolean {
    return this.#separators !== "none" && index < this.#count - 1;
  }

  #render(type: ListItemType, index: number): void {
    this.#user.RenderItem(type, index, this.#info, this.#writer);
  }

  #renderWideRow(type: ListItemType, span: number, index = -1): void {
    const writer = this.#writer;
    const isHeading = type === "Header" && this.#info.UseAccessibleHeader;
    writer.RenderBeginTag("tr");
    if (span !== 1) writer.AddAttribute("colspan", String(span));
    if (isHeading) writer.AddAttribute("scope", "col");
    this.#renderCell(type, index, isHeading ? "th" : "td");
    writer.RenderEndTag();
  }

  #renderCell(type: ListItemType, index: number, tag = "td"): void {
    this.#user.GetItemStyle(type, index)?.AddAttributesToRender(this.#writer);
    this.#writer.RenderBeginTag(tag);
    this.#render(type, index);
    this.#writer.RenderEndTag();
  }

  #renderEmptyCells(count: number): void {
    if (count > 0) this.#writer.Write("<td></td>".repeat(count));
  }
}

/** Only the last row is ever short, so going down, the columns on the right may be one item shorter. */
function arrange(count: number, columns: number, isVertical: boolean): number[][] {
  const rowCount = count === 0 ? 0 : Math.ceil(count / columns);
  const inLastRow = count % columns || columns;
  const indexAt = (row: number, column: number): number =>
    isVertical ? column * rowCount - Math.max(0, column - inLastRow) + row : row * columns + column;
  return Array.from({ length: rowCount }, (_, row) =>
    Array.from({ length: row === rowCount - 1 ? inLastRow : columns }, (_, column) => indexAt(row, column)),
  );
}
