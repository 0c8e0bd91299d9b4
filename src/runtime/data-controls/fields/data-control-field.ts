import { WebControl } from "../../controls/web-control.js";
import { Style } from "../../rendering/style.js";
import type { TableItemStyle } from "../../rendering/table-styles.js";
import { existingPart, part } from "../../state/stored.js";
import type { Control } from "../../ui/control.js";
import type { ValidateRequestMode } from "../../ui/modes.js";
import type { OrderedDictionary } from "../../ui/ordered-dictionary.js";
import type { Url } from "../../ui/values.js";
import type { DataControlCellType, DataControlRowState } from "../shared/enums.js";
import { fillHeading } from "../shared/heading.js";
import { itemStyle, mergeStyles } from "../shared/styles.js";
import { CHANGED, watched, WatchedPart } from "../shared/watched.js";
import type { DataControlFieldCell } from "./field-cells.js";

/** A column of a GridView, or a row of a DetailsView. */
export abstract class DataControlField extends WatchedPart {
  #control: Control | null = null;
  #sortingEnabled = false;

  /** The `abbr` of the header cell. */
  @watched("") declare AccessibleHeaderText: string;
  @watched("") declare FooterText: string;
  @watched("") declare HeaderImageUrl: Url;
  @watched("") declare HeaderText: string;
  /** Whether a DetailsView shows the field while it inserts. */
  @watched(true) declare InsertVisible: boolean;
  /** Whether a DetailsView gives the field a cell for its heading. */
  @watched(true) declare ShowHeader: boolean;
  @watched("") declare SortExpression: string;
  @watched("Inherit") declare ValidateRequestMode: ValidateRequestMode;
  @watched(true) declare Visible: boolean;

  /** The style of the controls in the field's cells. */
  @part(() => new Style()) declare readonly ControlStyle: Style;
  @itemStyle declare readonly FooterStyle: TableItemStyle;
  @itemStyle declare readonly HeaderStyle: TableItemStyle;
  @itemStyle declare readonly ItemStyle: TableItemStyle;

  /** The GridView or DetailsView. */
  protected get Control(): Control | null {
    return this.#control;
  }

  /** @internal */
  protected get headerHtml(): string {
    return this.HeaderText;
  }

  /** Called before the control makes its cells. */
  Initialize(sortingEnabled: boolean, control: Control): boolean {
    this.#sortingEnabled = sortingEnabled;
    this.#control = control;
    return false;
  }

  InitializeCell(
    cell: DataControlFieldCell,
    cellType: DataControlCellType,
    rowState: DataControlRowState,
    rowIndex: number,
  ): void {
    if (cellType === "DataCell") this.InitializeDataCell(cell, rowState, rowIndex);
    else if (cellType === "Footer") cell.Text = this.FooterText || "&nbsp;";
    else {
      const sortExpression = this.#sortingEnabled ? this.SortExpression : "";
      const heading = { html: this.headerHtml, imageUrl: this.HeaderImageUrl, imageText: this.HeaderText };
      fillHeading(cell, { ...heading, sortExpression }, this.#control);
    }
  }

  protected InitializeDataCell(_cell: DataControlFieldCell, _rowState: DataControlRowState, _rowIndex?: number): void {}

  /** Adds what the cell holds, by field name. */
  ExtractValuesFromCell(
    _values: OrderedDictionary,
    _cell: DataControlFieldCell,
    _rowState: DataControlRowState,
    _includeReadOnly: boolean,
  ): void {}

  protected OnFieldChanged(): void {
    this[CHANGED]();
  }

  override toString(): string {
    return this.HeaderText.trim() || this.constructor.name;
  }
}

export function styleDataCell(cell: DataControlFieldCell, field: DataControlField): void {
  mergeStyles(cell, field, "ItemStyle");
  const style = existingPart(field, "ControlStyle");
  if (style === null) return;
  for (const control of cell.Controls) if (control instanceof WebControl) control.ApplyStyle(style);
}

/** Whether a field shows an input in a row of this state. */
export function takesInput(rowState: DataControlRowState, isReadOnly: boolean): boolean {
  return rowState.includes("Insert") || (rowState.includes("Edit") && !isReadOnly);
}
