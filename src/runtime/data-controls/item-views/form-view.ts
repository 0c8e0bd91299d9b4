import type { Table } from "../../controls/table.js";
import type { HtmlTextWriter } from "../../rendering/html-text-writer.js";
import type { Style } from "../../rendering/style.js";
import { stored } from "../../state/stored.js";
import type { IBindableTemplate, ITemplate } from "../../ui/contracts.js";
import { controlsOf } from "../../ui/control.js";
import { describe } from "../../ui/control-node.js";
import type { OrderedDictionary } from "../../ui/ordered-dictionary.js";
import { contentCell, createTableStyle } from "../shared/child-table.js";
import { extractBound } from "../shared/data-values.js";
import { rowStateOf, type DataControlRowState, type DataControlRowType } from "../shared/enums.js";
import { mergeStyles } from "../shared/styles.js";
import { ItemView } from "./item-view.js";
import { FormViewRow } from "./item-view-row.js";

type FormTemplate = IBindableTemplate<FormView> | ITemplate<FormView> | null;

/** Shows, edits or inserts one item, with a template for each mode. */
export class FormView extends ItemView<FormViewRow> {
  #row: FormViewRow | null = null;

  ItemTemplate: FormTemplate = null;
  EditItemTemplate: FormTemplate = null;
  /** Without one, inserting uses `EditItemTemplate`. */
  InsertItemTemplate: FormTemplate = null;
  EmptyDataTemplate: ITemplate<FormView> | null = null;
  FooterTemplate: ITemplate<FormView> | null = null;
  HeaderTemplate: ITemplate<FormView> | null = null;
  PagerTemplate: ITemplate<FormView> | null = null;

  /** False writes the templates alone. The view can then have no style of its own. */
  @stored(true) declare RenderOuterTable: boolean;

  /** The row of the item, or of the empty data template. */
  get Row(): FormViewRow | null {
    this.ensureItems();
    return this.#row;
  }

  get #template(): FormTemplate {
    if (this.CurrentMode === "ReadOnly") return this.ItemTemplate;
    return (this.isInserting ? this.InsertItemTemplate : null) ?? this.EditItemTemplate;
  }

  protected override CreateControlStyle(): Style {
    return createTableStyle("None");
  }

  protected override CreateRow(_index: number, type: DataControlRowType, state: DataControlRowState): FormViewRow {
    return new FormViewRow(this.PageIndex, type, state);
  }

  /** @internal */
  protected override showEmpty(row: FormViewRow | null): void {
    this.#row = row;
  }

  /** @internal */
  protected override addItemRows(table: Table): void {
    this.#row = this.#template && this.CreateRow(0, "DataRow", rowStateOf(false, false, this.CurrentMode));
    if (this.#row === null) return;
    this.#row.Cells.Add(contentCell(2, this.#template));
    table.Rows.Add(this.#row);
  }

  /** @internal */
  protected override extractValues(values: OrderedDictionary): void {
    extractBound(values, this.#template, this, false);
  }

  /** @internal */
  protected override styleItemRow(row: FormViewRow): void {
    mergeStyles<FormView>(row, this, this.modeStyleOf(row), "RowStyle");
  }

  protected override RenderContents(writer: HtmlTextWriter): void {
    if (this.RenderOuterTable) return super.RenderContents(writer);
    const hasLayout = this.CellPadding !== -1 || this.CellSpacing !== 0 || this.GridLines !== "None";
    if (
      hasLayout ||
      this.HorizontalAlign !== "NotSet" ||
      this.CssClass !== "" ||
      this.ControlStyle.toCss(this) !== ""
    ) {
      throw new Error(
        `${describe(this)} has a style, but with RenderOuterTable="false" there is no element to give it to.`,
      );
    }
    for (const row of controlsOf(this)[0]?.Controls ?? []) if (row instanceof FormViewRow) row.renderBare(writer);
  }
}
