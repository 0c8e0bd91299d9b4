import type { TableCell } from "../../controls/table-cell.js";
import { TextBox } from "../../controls/text-box.js";
import { htmlEncode } from "../../globalization/html-encode.js";
import { text } from "../../globalization/print.js";
import { HttpUtility } from "../../http/http-utility.js";
import type { Control } from "../../ui/control.js";
import type { EventArgs } from "../../ui/events.js";
import type { OrderedDictionary } from "../../ui/ordered-dictionary.js";
import { fieldValue, formatted, THIS_EXPRESSION } from "../shared/data-values.js";
import type { DataControlRowState } from "../shared/enums.js";
import { watched } from "../shared/watched.js";
import { DataControlField, takesInput } from "./data-control-field.js";
import type { DataControlFieldCell } from "./field-cells.js";

/** Shows a value as text, and edits it in a text box. */
export class BoundField extends DataControlField {
  /** The `DataField` that stands for the data item itself. */
  static readonly ThisExpression: string = THIS_EXPRESSION;

  @watched(false) declare ApplyFormatInEditMode: boolean;
  @watched(true) declare ConvertEmptyStringToNull: boolean;
  @watched("") declare DataField: string;
  @watched("") declare DataFormatString: string;
  @watched(true) declare HtmlEncode: boolean;
  /** False encodes the value alone, so that `DataFormatString` can hold HTML. */
  @watched(true) declare HtmlEncodeFormatString: boolean;
  @watched("") declare NullDisplayText: string;
  @watched(false) declare ReadOnly: boolean;

  /** @internal */
  protected override get headerHtml(): string {
    return this.HtmlEncode ? htmlEncode(this.HeaderText) : this.HeaderText;
  }

  protected override InitializeDataCell(cell: DataControlFieldCell, rowState: DataControlRowState): void {
    const binds = this.DataField !== "" && this.Visible;
    if (takesInput(rowState, this.ReadOnly)) {
      const box = new TextBox();
      box.ToolTip = this.HeaderText;
      if (binds && rowState.includes("Edit")) box.DataBinding.Add(this.OnDataBindField, this);
      cell.Controls.Add(box);
    } else if (binds) cell.onBinding = this.OnDataBindField;
  }

  protected GetValue(controlContainer: Control | null): unknown {
    return fieldValue(controlContainer, this.DataField);
  }

  protected FormatDataValue(value: unknown, encode: boolean): string {
    if (value == null || (value === "" && this.ConvertEmptyStringToNull)) return this.NullDisplayText;
    if (!encode) return formatted(value, this.DataFormatString);
    if (this.HtmlEncodeFormatString) return htmlEncode(formatted(value, this.DataFormatString));
    return formatted(htmlEncode(text(value)), this.DataFormatString);
  }

  protected OnDataBindField(sender: unknown, _e: EventArgs): void {
    const control = sender as TableCell | TextBox;
    const value = this.GetValue(control.NamingContainer);
    if (control instanceof TextBox)
      fillTextBox(control, value, this.ApplyFormatInEditMode ? this.FormatDataValue(value, false) : text(value));
    else control.Text = this.FormatDataValue(value, this.HtmlEncode) || "&nbsp;";
  }

  override ExtractValuesFromCell(
    values: OrderedDictionary,
    cell: DataControlFieldCell,
    rowState: DataControlRowState,
    includeReadOnly: boolean,
  ): void {
    if (rowState.includes("Insert") && !this.InsertVisible) return;
    const shown = this.#textIn(cell, includeReadOnly);
    if (shown === null) return;
    const isNull = shown === "" ? this.ConvertEmptyStringToNull : shown === this.NullDisplayText;
    values.Set(this.DataField, isNull ? null : shown);
  }

  #textIn(cell: DataControlFieldCell, includeReadOnly: boolean): string | null {
    if (cell.HasControls()) return cell.Controls[0] instanceof TextBox ? cell.Controls[0].Text : null;
    if (!includeReadOnly) return null;
    if (cell.Text === "&nbsp;") return "";
    return this.HtmlEncode ? HttpUtility.HtmlDecode(cell.Text) : cell.Text;
  }
}

/** A whole number or a boolean gets a narrow box. */
export function fillTextBox(box: TextBox, value: unknown, shown: string): void {
  box.Text = shown;
  if (Number.isInteger(value) || typeof value === "boolean") box.Columns = 5;
}
