import type { Table } from "../../controls/table.js";
import type { Rows } from "../../data-binding/rows.js";
import { Collection } from "../../ui/collection.js";
import { controlsOf } from "../../ui/control.js";
import type { Steps } from "../../ui/steps.js";
import { BoundField } from "../fields/bound-field.js";
import type { DataControlField } from "../fields/data-control-field.js";
import { DataControlFieldCell, DataControlFieldHeaderCell } from "../fields/field-cells.js";
import { generateButtons, generateFields } from "../fields/field-collection.js";
import { contentCell } from "../shared/child-table.js";
import { rowStateOf, type DataControlRowState, type DataControlRowType } from "../shared/enums.js";
import { addItem } from "../shared/item-binding.js";
import { pagerCell } from "../shared/page-links.js";
import { showsPagerAt, type PagerEdge } from "../shared/pager-settings.js";
import type { GridView } from "./grid-view.js";
import { GridViewRowEventArgs, type GridViewRow } from "./grid-view-row.js";

/** One making of a GridView's rows, from data or from view state. */
export class GridRows {
  readonly data: Collection<GridViewRow> = new Collection();
  header: GridViewRow | null = null;
  footer: GridViewRow | null = null;
  readonly pagers: Record<PagerEdge, GridViewRow | null> = { Top: null, Bottom: null };

  readonly #grid: GridView;
  readonly #binds: boolean;
  #fields: readonly DataControlField[] = [];
  #table: Table | null = null;

  constructor(grid: GridView, binds: boolean) {
    this.#grid = grid;
    this.#binds = binds;
  }

  *create(items: Rows, firstItemIndex: number): Steps {
    const grid = this.#grid;
    if (items !== null) this.#fields = fieldsOf(grid, this.#binds ? items : null);
    if (items === null || items.length === 0) return yield* this.#createEmpty();
    const table = this.#ensureTable();
    if (this.#fields.length === 0) return;
    yield* this.#addPager("Top");
    this.header = yield* this.#addRow("Header");
    if (!grid.ShowHeader) this.header.Visible = false;
    // The grid may be bound anew while a handler is awaited, which takes this table away.
    for (let index = 0; index < items.length && table.Parent !== null; index++) {
      const row = grid["CreateRow"](index, firstItemIndex + index, "DataRow", stateOfRow(grid, index));
      this.data.Add(yield* this.#add(row, items[index]));
    }
    if (table.Parent === null) return;
    this.footer = yield* this.#addRow("Footer");
    if (!grid.ShowFooter) this.footer.Visible = false;
    yield* this.#addPager("Bottom");
  }

  *#createEmpty(): Steps {
    const grid = this.#grid;
    if (grid.ShowHeader && grid.ShowHeaderWhenEmpty && this.#fields.length > 0)
      this.header = yield* this.#addRow("Header");
    if (grid.EmptyDataTemplate !== null || grid.EmptyDataText !== "") yield* this.#addRow("EmptyDataRow");
  }

  *#addPager(edge: PagerEdge): Steps {
    const grid = this.#grid;
    if (!grid.AllowPaging || !showsPagerAt(edge, grid.PagerSettings)) return;
    const row = (this.pagers[edge] = yield* this.#addRow("Pager"));
    if (grid.PageCount === 1) row.Visible = false;
  }

  #addRow(type: DataControlRowType): Steps<GridViewRow> {
    return this.#add(this.#grid["CreateRow"](-1, -1, type, "Normal"), null);
  }

  *#add(row: GridViewRow, dataItem: unknown): Steps<GridViewRow> {
    const grid = this.#grid;
    const table = this.#ensureTable();
    if (row.RowType === "Pager") row.Cells.Add(pagerCell(grid, this.#fields.length));
    else grid["InitializeRow"](row, this.#fields);
    const e = new GridViewRowEventArgs(row);
    yield* addItem(table, row, dataItem, {
      created: () => grid["OnRowCreated"](e),
      bound: this.#binds ? () => grid["OnRowDataBound"](e) : null,
    });
    return row;
  }

  #ensureTable(): Table {
    if (this.#table === null) controlsOf(this.#grid).Add((this.#table = this.#grid["CreateChildTable"]()));
    return this.#table;
  }
}

export function stateOfRow(grid: GridView, index: number): DataControlRowState {
  return rowStateOf(index % 2 === 1, index === grid.SelectedIndex, index === grid.EditIndex ? "Edit" : "ReadOnly");
}

export function addCells(grid: GridView, row: GridViewRow, fields: readonly DataControlField[]): void {
  const type = row.RowType;
  if (type === "EmptyDataRow")
    return row.Cells.Add(contentCell(fields.length, grid.EmptyDataTemplate, grid.EmptyDataText));
  const cellType = type === "Header" || type === "Footer" ? type : "DataCell";
  for (const field of fields) {
    const cell = createCell(grid, field, type);
    field.InitializeCell(cell, cellType, row.RowState, row.RowIndex);
    row.Cells.Add(cell);
  }
}

function createCell(grid: GridView, field: DataControlField, type: DataControlRowType): DataControlFieldCell {
  const headsColumn = type === "Header" && grid.UseAccessibleHeader;
  const headsRow =
    grid.RowHeaderColumn !== "" && field instanceof BoundField && field.DataField === grid.RowHeaderColumn;
  if (!headsColumn && !headsRow) return new DataControlFieldCell(field);
  const cell = new DataControlFieldHeaderCell(field);
  cell.Scope = headsColumn ? "Column" : "Row";
  if (headsColumn) cell.AbbreviatedText = field.AccessibleHeaderText;
  return cell;
}

function fieldsOf(grid: GridView, items: Rows): DataControlField[] {
  const buttons = generateButtons({
    ShowEditButton: grid.AutoGenerateEditButton,
    ShowDeleteButton: grid.AutoGenerateDeleteButton,
    ShowSelectButton: grid.AutoGenerateSelectButton,
  });
  const fields = [...buttons, ...grid.Columns];
  if (grid.AutoGenerateColumns)
    fields.push(...(grid.ColumnsGenerator?.GenerateFields(grid) ?? generateFields(grid, items)));
  for (const field of fields) field.Initialize(grid.AllowSorting, grid);
  return fields;
}
