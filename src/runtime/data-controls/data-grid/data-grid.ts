import type { Table } from "../../controls/table.js";
import { TableCell, TableHeaderCell } from "../../controls/table-cell.js";
import { styled } from "../../controls/web-control.js";
import type { ListItemType } from "../../data-binding/repeater-item.js";
import type { Style } from "../../rendering/style.js";
import { part, stored } from "../../state/stored.js";
import type { Collection } from "../../ui/collection.js";
import { controlsOf } from "../../ui/control.js";
import { describe } from "../../ui/control-node.js";
import { event, raise, type EventArgs, type EventHandler } from "../../ui/events.js";
import { steps, type Pending, type Steps } from "../../ui/steps.js";
import type { Integer, Url } from "../../ui/values.js";
import { BaseDataList } from "../data-list/base-data-list.js";
import { ChildTable, createTableStyle, dressTable } from "../shared/child-table.js";
import { commandName, requestedPage } from "../shared/commands.js";
import { generatedColumns, headingOf } from "../shared/generated-columns.js";
import { showsPagerAt } from "../shared/pager-settings.js";
import { mergeStyles } from "../shared/styles.js";
import { CHANGED, watched, watchedBy } from "../shared/watched.js";
import { BoundColumn } from "./columns.js";
import { DataGridColumnCollection, type DataGridColumn } from "./data-grid-column.js";
import {
  DataGridCommandEventArgs,
  DataGridItem,
  DataGridItemEventArgs,
  DataGridPageChangedEventArgs,
  DataGridSortCommandEventArgs,
} from "./data-grid-item.js";
import { DataGridPagerStyle, gridPagerCell } from "./data-grid-pager.js";

const PAGE_COUNT = "!pages";

/** The forerunner of GridView. It has the buttons to page, sort and edit, and handlers do the work. */
export class DataGrid extends BaseDataList<DataGridItem> {
  #columns: readonly DataGridColumn[] = [];

  @part((grid: DataGrid) => new DataGridColumnCollection(grid)) declare readonly Columns: DataGridColumnCollection;
  @watched(true) declare AutoGenerateColumns: boolean;
  @watched(false) declare AllowSorting: boolean;
  @watched(false) declare AllowPaging: boolean;
  /** `DataSource` holds just the current page, of `VirtualItemCount` items in all. */
  @stored(false) declare AllowCustomPaging: boolean;
  @stored(0) declare VirtualItemCount: Integer;
  @watched(0, 0) declare CurrentPageIndex: Integer;
  @watched(10, 1) declare PageSize: Integer;
  @part(() => new DataGridPagerStyle()) declare readonly PagerStyle: DataGridPagerStyle;
  @stored(false) declare ShowFooter: boolean;
  @styled declare BackImageUrl: Url;

  @event declare readonly PageIndexChanged: EventHandler<DataGridPageChangedEventArgs>;
  @event declare readonly SortCommand: EventHandler<DataGridSortCommandEventArgs>;

  get PageCount(): Integer {
    return this.ViewState.Get<number>(PAGE_COUNT) ?? 0;
  }

  /** @internal */
  [CHANGED](): void {
    if (this.Initialized) this.RequiresDataBinding = true;
  }

  protected override CreateControlStyle(): Style {
    return createTableStyle("Both");
  }

  get #firstIndex(): number {
    return this.AllowPaging && !this.AllowCustomPaging ? this.CurrentPageIndex * this.PageSize : 0;
  }

  #cutPage(data: readonly unknown[]): readonly unknown[] {
    const total = this.AllowCustomPaging ? this.VirtualItemCount : data.length;
    this.ViewState.Set(PAGE_COUNT, this.AllowPaging ? Math.max(1, Math.ceil(total / this.PageSize)) : 1);
    if (!this.AllowPaging) return data;
    if (this.CurrentPageIndex < this.PageCount) return data.slice(this.#firstIndex, this.#firstIndex + this.PageSize);
    throw new RangeError(
      `${describe(this)} has the CurrentPageIndex ${this.CurrentPageIndex}, which must be less than its PageCount, ` +
        `${this.PageCount}. Set it back when the data shrinks.`,
    );
  }

  /** @internal */
  protected override *createItems(
    data: readonly unknown[],
    items: Collection<DataGridItem>,
    binds: boolean,
  ): Steps<number> {
    const page = binds ? this.#cutPage(data) : data;
    if (binds) this.keepKeys(page);
    this.#columns = [...this.Columns, ...(this.AutoGenerateColumns ? this.#generate(binds ? page : null) : [])];
    if (this.#columns.length === 0) return 0;
    for (const column of this.#columns) column.Initialize();
    const table = new ChildTable(this);
    controlsOf(this).Add(table);
    if (this.AllowPaging) yield* this.#add(table, -1, "Pager", null, false);
    yield* this.#add(table, -1, "Header", null, binds);
    // A handler may bind the grid anew, which ends this round.
    for (let index = 0; index < page.length && items === this.Items; index++)
      items.Add(yield* this.#add(table, index, this.typeAt(index), page[index], binds));
    if (items === this.Items) yield* this.#add(table, -1, "Footer", null, binds);
    if (items === this.Items && this.AllowPaging) yield* this.#add(table, -1, "Pager", null, false);
    return this.Items.Count;
  }

  #generate(items: readonly unknown[] | null): DataGridColumn[] {
    return generatedColumns(this, items).map(([DataField]) => {
      const heading = headingOf(DataField);
      return watchedBy(
        this,
        Object.assign(new BoundColumn(), { DataField, HeaderText: heading, SortExpression: heading }),
      );
    });
  }

  *#add(table: Table, index: number, type: ListItemType, dataItem: unknown, binds: boolean): Steps<DataGridItem> {
    const item = this.CreateItem(index, index === -1 ? -1 : this.#firstIndex + index, type);
    if (type !== "Pager") this.InitializeItem(item, this.#columns);
    else item.Cells.Add(gridPagerCell(this.PagerStyle, this.CurrentPageIndex, this.PageCount, this.#columns.length));
    yield* this.addItem(table, new DataGridItemEventArgs(item), dataItem, binds);
    return item;
  }

  protected CreateItem(itemIndex: number, dataSourceIndex: number, itemType: ListItemType): DataGridItem {
    return new DataGridItem(itemIndex, dataSourceIndex, itemType);
  }

  protected InitializeItem(item: DataGridItem, columns: readonly DataGridColumn[]): void {
    const isHeading = item.ItemType === "Header" && this.UseAccessibleHeader;
    for (const [index, column] of columns.entries()) {
      const cell = isHeading ? new TableHeaderCell() : new TableCell();
      if (isHeading) cell.SetAttribute("scope", "col");
      column.InitializeCell(cell, index, item.ItemType);
      item.Cells.Add(cell);
    }
  }

  protected override OnBubbleEvent(source: unknown, e: EventArgs): boolean {
    if (!(e instanceof DataGridCommandEventArgs)) return false;
    void steps(this.#obey(source, e));
    return true;
  }

  *#obey(source: unknown, e: DataGridCommandEventArgs): Steps {
    yield* this.runCommand(e);
    if (commandName(e) === "sort") yield this.OnSortCommand(new DataGridSortCommandEventArgs(source, e));
    if (commandName(e) !== "page") return;
    const pageIndex = requestedPage(e, this.CurrentPageIndex, this.PageCount);
    yield this.OnPageIndexChanged(new DataGridPageChangedEventArgs(source, pageIndex));
  }

  protected override PrepareControlHierarchy(): void {
    const rows = dressTable(this)?.Rows.ToArray() ?? [];
    for (const item of rows.filter((row) => row instanceof DataGridItem)) {
      if (item.ItemType === "Pager") this.#stylePager(item, item === rows[0]);
      else this.#styleRow(item);
    }
  }

  #stylePager(item: DataGridItem, isOnTop: boolean): void {
    if (!showsPagerAt(isOnTop ? "Top" : "Bottom", this.PagerStyle)) item.Visible = false;
    item.MergeStyle(this.PagerStyle);
    const shown = this.#columns.filter((column) => column.Visible).length;
    if (shown < this.#columns.length && item.Cells.Count > 0) item.Cells[0].ColumnSpan = shown;
  }

  #styleRow(item: DataGridItem): void {
    const kind = item.ItemType === "Header" || item.ItemType === "Footer" ? item.ItemType : "Item";
    if (kind !== "Item" && !this[`Show${kind}`]) item.Visible = false;
    this.styleItem(item, item);
    for (const [index, column] of this.#columns.slice(0, item.Cells.Count).entries()) {
      if (column.Visible) mergeStyles(item.Cells[index], column, `${kind}Style`);
      else item.Cells[index].Visible = false;
    }
  }

  protected OnPageIndexChanged(e: DataGridPageChangedEventArgs): Pending {
    return raise(this, "PageIndexChanged", e);
  }

  protected OnSortCommand(e: DataGridSortCommandEventArgs): Pending {
    return raise(this, "SortCommand", e);
  }
}
