// Gives a GridView's styles to its rows and cells, just before they are rendered.
import { existingPart } from "../../state/stored.js";
import { styleDataCell } from "../fields/data-control-field.js";
import { DataControlFieldCell } from "../fields/field-cells.js";
import { dressTable } from "../shared/child-table.js";
import { mergeStyles } from "../shared/styles.js";
import type { GridView } from "./grid-view.js";
import { GridViewRow } from "./grid-view-row.js";

export function styleGrid(grid: GridView): void {
  for (const row of dressTable(grid)?.Rows ?? []) {
    if (!(row instanceof GridViewRow)) continue;
    styleRow(grid, row);
    for (const cell of row.Cells) if (cell instanceof DataControlFieldCell) styleCell(grid, row, cell);
  }
  narrowPagers(grid);
}

function styleRow(grid: GridView, row: GridViewRow): void {
  const { RowType: type, RowState: state } = row;
  if (type === "EmptyDataRow") mergeStyles(row, grid, "EmptyDataRowStyle");
  else if (type === "DataRow") {
    mergeStyles(
      row,
      grid,
      state.includes("Edit") && "EditRowStyle",
      state.includes("Selected") && "SelectedRowStyle",
      state.includes("Alternate") && "AlternatingRowStyle",
      "RowStyle",
    );
  } else if (type !== "Separator") mergeStyles(row, grid, `${type}Style`);
}

function styleCell(grid: GridView, row: GridViewRow, cell: DataControlFieldCell): void {
  const field = cell.ContainingField;
  const isSorted = grid.SortExpression !== "" && field.SortExpression === grid.SortExpression;
  if (!field.Visible) cell.Visible = false;
  else if (row.RowType === "Footer") mergeStyles(cell, field, "FooterStyle");
  else if (row.RowType === "Header") {
    if (isSorted) mergeStyles(cell, grid, `Sorted${grid.SortDirection}HeaderStyle`);
    mergeStyles(cell, field, "HeaderStyle");
  } else {
    const showsSelection = row.RowState.includes("Selected") && existingPart(grid, "SelectedRowStyle") !== null;
    if (isSorted && !showsSelection) mergeStyles(cell, grid, `Sorted${grid.SortDirection}CellStyle`);
    styleDataCell(cell, field);
  }
}

/** A pager spans only the columns that are shown. */
function narrowPagers(grid: GridView): void {
  const cells = grid.Rows[0]?.Cells.ToArray() ?? [];
  const shown = cells.filter((cell) => !(cell instanceof DataControlFieldCell) || cell.ContainingField.Visible);
  if (shown.length === cells.length) return;
  for (const pager of [grid.TopPagerRow, grid.BottomPagerRow])
    if (pager?.Cells.Count) pager.Cells[0].ColumnSpan = shown.length;
}
