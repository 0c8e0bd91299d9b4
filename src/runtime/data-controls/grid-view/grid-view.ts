import { verifyInForm } from "../../controls/posting.js";
import type { Table } from "../../controls/table.js";
import type { Awaitable, DataSourceSelectArguments } from "../../data-binding/data-source.js";
import type { Rows } from "../../data-binding/rows.js";
import type { HtmlTextWriter } from "../../rendering/html-text-writer.js";
import { EventArgs } from "../../ui/events.js";
import type { OrderedDictionary } from "../../ui/ordered-dictionary.js";
import { inOrder, steps, type Pending, type Steps } from "../../ui/steps.js";
import type { Integer } from "../../ui/values.js";
import type { DataControlField } from "../fields/data-control-field.js";
import { extractCells } from "../fields/field-cells.js";
import { ChildTable } from "../shared/child-table.js";
import { commandNumber, commandText, postedCommand, requestedPage, type Validation } from "../shared/commands.js";
import type { DataControlRowState, DataControlRowType } from "../shared/enums.js";
import { PageChangingEventArgs } from "../shared/event-args.js";
import type { DataPage, RowRange } from "../shared/keyed-data-control.js";
import { atLeast } from "../shared/watched.js";
import { addCells, GridRows, stateOfRow } from "./grid-rows.js";
import { styleGrid } from "./grid-styles.js";
import { GridViewBase } from "./grid-view-base.js";
import {
  GridViewCancelEditEventArgs,
  GridViewCommandEventArgs,
  GridViewDeleteEventArgs,
  GridViewRow,
  GridViewUpdateEventArgs,
  type GridViewRowCollection,
} from "./grid-view-row.js";

/**
 * A table with a row for each data item, which can page, sort, select, edit and delete.
 * @needsForm
 */
export class GridView extends GridViewBase {
  #rows = new GridRows(this, false);

  get #createdRows(): GridRows {
    this.ensureItems();
    return this.#rows;
  }

  /** The rows for data, on this page. */
  get Rows(): GridViewRowCollection {
    return this.#createdRows.data;
  }

  get HeaderRow(): GridViewRow | null {
    return this.#createdRows.header;
  }

  get FooterRow(): GridViewRow | null {
    return this.#createdRows.footer;
  }

  get TopPagerRow(): GridViewRow | null {
    return this.#createdRows.pagers.Top;
  }

  get BottomPagerRow(): GridViewRow | null {
    return this.#createdRows.pagers.Bottom;
  }

  get SelectedRow(): GridViewRow | null {
    return this.Rows[this.SelectedIndex] ?? null;
  }

  get PageIndex(): Integer {
    return this.kept.pageIndex;
  }
  set PageIndex(value: Integer) {
    this.change("pageIndex", atLeast(0, value, "PageIndex"));
  }

  get PageCount(): Integer {
    const total = Math.max(this.kept.total, 0);
    return this.AllowPaging ? Math.ceil(total / this.PageSize) : Math.min(total, 1);
  }

  // Each of these does what its button does, events and all.

  SetPageIndex(pageIndex: number): Pending {
    return steps(this.#turnPage(pageIndex));
  }

  SelectRow(rowIndex: number): Pending {
    return steps(this.select(rowIndex));
  }

  SetEditRow(rowIndex: number): Pending {
    return steps(this.edit(rowIndex, (e) => this.OnRowEditing(e)));
  }

  UpdateRow(rowIndex: number, causesValidation: boolean): Pending {
    return this.runValidated(causesValidation, (validation) => this.#update(rowIndex, validation));
  }

  DeleteRow(rowIndex: number): Pending {
    return steps(this.#delete(rowIndex, null));
  }

  // Binding

  /** @internal */
  protected override get range(): RowRange | null {
    return this.AllowPaging ? { start: this.PageIndex * this.PageSize, size: this.PageSize } : null;
  }

  /** @internal */
  protected override retreat(total: number): void {
    this.kept.pageIndex = Math.max(0, Math.ceil(total / this.PageSize) - 1);
  }

  /** @internal */
  protected override cutPage(data: readonly unknown[], args: DataSourceSelectArguments): DataPage {
    if (!this.AllowPaging || !this.AllowCustomPaging || this.isPagedBySource) return super.cutPage(data, args);
    return { items: data.slice(0, this.PageSize), total: this.VirtualItemCount || data.length };
  }

  /** @internal */
  protected override createItems(items: Rows, binds: boolean): Steps {
    if (binds) this.noteItems(items);
    const wasGivenPage = this.AllowCustomPaging || (binds && this.isPagedBySource);
    this.#rows = new GridRows(this, binds);
    return this.#rows.create(items, wasGivenPage ? 0 : (this.range?.start ?? 0));
  }

  protected CreateChildTable(): Table {
    return new ChildTable(this);
  }

  protected CreateRow(
    index: number,
    itemIndex: number,
    type: DataControlRowType,
    state: DataControlRowState,
  ): GridViewRow {
    return new GridViewRow(index, itemIndex, type, state);
  }

  protected InitializeRow(row: GridViewRow, fields: readonly DataControlField[]): void {
    addCells(this, row, fields);
  }

  protected ExtractRowValues(
    values: OrderedDictionary,
    row: GridViewRow | undefined,
    includeReadOnlyFields: boolean,
    includePrimaryKey: boolean,
  ): void {
    if (row !== undefined) extractCells(values, row, includeReadOnlyFields);
    if (!includePrimaryKey) this.removeKeys(values);
  }

  /** @internal */
  protected override extractEdited(values: OrderedDictionary): void {
    if (this.EditIndex !== -1) this.ExtractRowValues(values, this.Rows[this.EditIndex], true, false);
  }

  /** @internal */
  protected override showSelection(): void {
    for (const row of this.#rows.data) {
      const isSelected = row.RowIndex === this.SelectedIndex;
      if (row.RowState.includes("Selected") !== isSelected) row.RowState = stateOfRow(this, row.RowIndex);
    }
  }

  // Commands

  protected RaisePostBackEvent(eventArgument: string): Pending {
    const command = postedCommand(this, eventArgument);
    return inOrder(() => command && this.OnBubbleEvent(this, new GridViewCommandEventArgs(null, this, command)));
  }

  protected override OnBubbleEvent(_source: unknown, e: EventArgs): Awaitable<boolean> {
    return e instanceof GridViewCommandEventArgs && this.runCommand(e, () => this.OnRowCommand(e));
  }

  /** @internal */
  protected override obey(name: string, e: GridViewCommandEventArgs, validation: Validation): Steps | null {
    const index = (): number => e.row?.RowIndex ?? commandNumber(e);
    switch (name) {
      case "page":
        return this.#turnPage(requestedPage(e, this.PageIndex, this.PageCount));
      case "sort":
        return this.#sortBy(commandText(e));
      case "select":
        return this.select(index());
      case "edit":
        return this.edit(index(), (e) => this.OnRowEditing(e));
      case "cancel":
        return this.#cancel(index());
      case "update":
        return this.#update(index(), validation);
      case "delete":
        return this.#delete(index(), validation);
      default:
        return null;
    }
  }

  *#sortBy(expression: string): Steps {
    if (this.AllowSorting) yield* this.sort(expression);
  }

  *#turnPage(pageIndex: number): Steps {
    if (!this.AllowPaging) return;
    const e = new PageChangingEventArgs(pageIndex);
    yield this.OnPageIndexChanging(e);
    if (e.Cancel || !this.moveToPage(e.NewPageIndex, this.PageCount)) return;
    yield this.OnPageIndexChanged(EventArgs.Empty);
    this.RequiresDataBinding = true;
  }

  *#cancel(index: number): Steps {
    const e = new GridViewCancelEditEventArgs(index);
    yield this.OnRowCancelingEdit(e);
    if (!e.Cancel) this.endEdit();
  }

  *#update(index: number, validation: Validation): Steps {
    const e = new GridViewUpdateEventArgs(index);
    const isSaved = yield* this.update(index, e, validation, {
      extract: (values) => this.ExtractRowValues(values, this.Rows[index], false, true),
      before: () => this.OnRowUpdating(e),
      after: (outcome) => this.OnRowUpdated(outcome),
    });
    if (isSaved) this.endEdit();
  }

  *#delete(index: number, validation: Validation): Steps {
    const e = new GridViewDeleteEventArgs(index);
    const outcome = yield* this.delete(index, e, validation, {
      extract: (values) => this.ExtractRowValues(values, this.Rows[index], true, false),
      before: () => this.OnRowDeleting(e),
      after: (outcome) => this.OnRowDeleted(outcome),
    });
    if (outcome === null) return;
    if (outcome.AffectedRows >= this.kept.total) this.SelectedIndex = -1;
    this.endEdit();
  }

  // Rendering

  protected PrepareControlHierarchy(): void {
    styleGrid(this);
  }

  protected override Render(writer: HtmlTextWriter): void {
    verifyInForm(this);
    this.PrepareControlHierarchy();
    writer.RenderBeginTag("div");
    this.RenderContents(writer);
    writer.RenderEndTag();
  }
}
