import { verifyInForm } from "../../controls/posting.js";
import type { Table } from "../../controls/table.js";
import { BINDING } from "../../data-binding/base-data-bound-control.js";
import type { Rows } from "../../data-binding/rows.js";
import type { HtmlTextWriter } from "../../rendering/html-text-writer.js";
import { existingPart } from "../../state/stored.js";
import type { IDataItemContainer, ITemplate } from "../../ui/contracts.js";
import { controlsOf, type Control } from "../../ui/control.js";
import { EventArgs } from "../../ui/events.js";
import { inOrder, type Pending, type Steps } from "../../ui/steps.js";
import type { Integer } from "../../ui/values.js";
import { ChildTable, contentCell, dressTable } from "../shared/child-table.js";
import type { DataControlRowState, DataControlRowType } from "../shared/enums.js";
import { pagerCell } from "../shared/page-links.js";
import { showsPagerAt, type PagerEdge } from "../shared/pager-settings.js";
import { mergeStyles } from "../shared/styles.js";
import { ItemViewRow } from "./item-view-row.js";
import { SingleItemControl } from "./single-item-control.js";

/**
 * The table of a DetailsView or FormView: pagers, a header and a footer around the rows for one item.
 * @needsForm
 */
export abstract class ItemView<Row extends ItemViewRow> extends SingleItemControl implements IDataItemContainer {
  #dataItem: unknown = null;
  #frame: Partial<Record<PagerEdge | "Header" | "Footer", Row>> = {};

  abstract EmptyDataTemplate: ITemplate | null;
  abstract FooterTemplate: ITemplate | null;
  abstract HeaderTemplate: ITemplate | null;
  abstract PagerTemplate: ITemplate | null;

  /** Null unless the view has been bound in this request. */
  get DataItem(): unknown {
    return this.isInserting ? null : this.#dataItem;
  }

  get DataItemCount(): Integer {
    return this.PageCount;
  }

  get DataItemIndex(): Integer {
    return this.PageIndex;
  }

  get DisplayIndex(): Integer {
    return 0;
  }

  get HeaderRow(): Row | null {
    return this.#frameRow("Header");
  }

  get FooterRow(): Row | null {
    return this.#frameRow("Footer");
  }

  get TopPagerRow(): Row | null {
    return this.#frameRow("Top");
  }

  get BottomPagerRow(): Row | null {
    return this.#frameRow("Bottom");
  }

  #frameRow(place: PagerEdge | "Header" | "Footer"): Row | null {
    this.ensureItems();
    return this.#frame[place] ?? null;
  }

  override FindControl(id: string): Control | null;
  override FindControl<T extends Control>(id: string, type: abstract new (...args: never[]) => T): T;
  override FindControl(id: string, type?: abstract new (...args: never[]) => Control): Control | null {
    this.ensureItems();
    return type === undefined ? super.FindControl(id) : super.FindControl(id, type);
  }

  protected abstract CreateRow(index: number, rowType: DataControlRowType, rowState: DataControlRowState): Row;

  /** @internal Adds the rows for the item. `items` is null on a postback. */
  protected abstract addItemRows(table: Table, items: Rows): void;

  /** @internal There is no item. `row` says so, if the view has anything to say. */
  protected abstract showEmpty(row: Row | null): void;

  /** @internal Whether the form for a new item can be made with no look at the data. */
  protected get insertsBlind(): boolean {
    return this.isInserting;
  }

  /** A form for a new item is shown even with no data source. */
  protected override EnsureDataBound(): Pending {
    return this.RequiresDataBinding && this.insertsBlind ? this.DataBind() : super.EnsureDataBound();
  }

  protected override PerformSelect(): Pending {
    this[BINDING].markAsBound(true);
    if (!this.insertsBlind) return super.PerformSelect();
    return inOrder(
      () => this.OnDataBinding(EventArgs.Empty),
      () => (this.RequiresDataBinding = false),
      () => this.PerformDataBinding(null),
      () => this.OnDataBound(EventArgs.Empty),
    );
  }

  /** @internal */
  protected override *createItems(items: Rows, binds: boolean): Steps {
    const table = new ChildTable(this);
    controlsOf(this).Add(table);
    this.#dataItem = items?.[0] ?? null;
    this.#frame = {};
    if (this.isInserting || items?.length) {
      this.#addPager(table, "Top");
      this.#addBanner(table, "Header");
      this.addItemRows(table, binds ? (items ?? []) : null);
      this.#addBanner(table, "Footer");
      this.#addPager(table, "Bottom");
    } else this.showEmpty(this.#addEmptyRow(table));
    // Controls that were added late may be catching up with async handlers.
    yield;
    yield this.OnItemCreated(EventArgs.Empty);
    if (binds) yield this.DataBindChildren();
  }

  #addEmptyRow(table: Table): Row | null {
    if (this.EmptyDataTemplate === null && this.EmptyDataText === "") return null;
    const row = this.CreateRow(0, "EmptyDataRow", "Normal");
    row.Cells.Add(contentCell(1, this.EmptyDataTemplate, this.EmptyDataText));
    table.Rows.Add(row);
    return row;
  }

  #addBanner(table: Table, type: "Header" | "Footer"): void {
    const [template, text] = [this[`${type}Template`], this[`${type}Text`]];
    const row = (this.#frame[type] = this.CreateRow(-1, type, "Normal"));
    row.Cells.Add(contentCell(2, template, text));
    row.Visible = template !== null || text !== "";
    table.Rows.Add(row);
  }

  #addPager(table: Table, edge: PagerEdge): void {
    if (!this.AllowPaging || this.PageCount <= 1 || !showsPagerAt(edge, this.PagerSettings)) return;
    const row = (this.#frame[edge] = this.CreateRow(-1, "Pager", "Normal"));
    row.Cells.Add(pagerCell(this, 2));
    table.Rows.Add(row);
  }

  protected PrepareControlHierarchy(): void {
    for (const row of dressTable(this)?.Rows ?? []) {
      if (!(row instanceof ItemViewRow) || row.RowType === "Separator") continue;
      if (row.RowType === "DataRow") this.styleItemRow(row as Row);
      else mergeStyles<SingleItemControl>(row, this, `${row.RowType}Style`);
    }
  }

  /** @internal */
  protected abstract styleItemRow(row: Row): void;

  /** @internal The name of the style that a row has for being edited or inserted. */
  protected modeStyleOf({ RowState: state }: Row): "EditRowStyle" | "InsertRowStyle" | false {
    if (state.includes("Insert") && existingPart(this as SingleItemControl, "InsertRowStyle")) return "InsertRowStyle";
    return (state.includes("Insert") || state.includes("Edit")) && "EditRowStyle";
  }

  protected override Render(writer: HtmlTextWriter): void {
    verifyInForm(this);
    this.PrepareControlHierarchy();
    this.RenderContents(writer);
  }
}
