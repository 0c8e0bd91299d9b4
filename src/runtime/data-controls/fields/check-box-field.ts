import { CheckBox } from "../../controls/check-box.js";
import { requireScalar } from "../../globalization/convert.js";
import type { EventArgs } from "../../ui/events.js";
import type { OrderedDictionary } from "../../ui/ordered-dictionary.js";
import type { DataControlRowState } from "../shared/enums.js";
import { watched } from "../shared/watched.js";
import { BoundField } from "./bound-field.js";
import { takesInput } from "./data-control-field.js";
import type { DataControlFieldCell } from "./field-cells.js";

/** Shows a boolean as a check box, which is disabled unless its row is being edited. */
export class CheckBoxField extends BoundField {
  /** The label of the box. */
  @watched("") declare Text: string;

  /** @unsupported A check box has no text to format. */
  declare ApplyFormatInEditMode: never;
  /** @unsupported A check box is never empty. */
  declare ConvertEmptyStringToNull: never;
  /** @unsupported A check box has no text to format. */
  declare DataFormatString: never;
  /** @unsupported A check box has no text to encode. */
  declare HtmlEncode: never;
  /** @unsupported A check box has no text to encode. */
  declare HtmlEncodeFormatString: never;
  /** @unsupported A check box shows null as unchecked. */
  declare NullDisplayText: never;

  /** @internal */
  protected override get headerHtml(): string {
    return this.HeaderText;
  }

  protected override InitializeDataCell(cell: DataControlFieldCell, rowState: DataControlRowState): void {
    const isInput = takesInput(rowState, this.ReadOnly);
    if (!isInput && this.DataField === "") return;
    const box = new CheckBox();
    box.Text = this.Text;
    if (isInput) box.ToolTip = this.HeaderText;
    else box.Enabled = false;
    const binds = this.DataField !== "" && this.Visible && !rowState.includes("Insert");
    if (binds) box.DataBinding.Add(this.OnDataBindField, this);
    cell.Controls.Add(box);
  }

  protected override OnDataBindField(sender: unknown, _e: EventArgs): void {
    const box = sender as CheckBox;
    const value = this.GetValue(box.NamingContainer);
    box.Checked = value != null && requireScalar(value, "boolean", `The field '${this.DataField}' of a CheckBoxField`);
  }

  override ExtractValuesFromCell(
    values: OrderedDictionary,
    cell: DataControlFieldCell,
    rowState: DataControlRowState,
    includeReadOnly: boolean,
  ): void {
    if (rowState.includes("Insert") && !this.InsertVisible) return;
    const box = cell.Controls[0];
    if (box instanceof CheckBox && (includeReadOnly || box.Enabled)) values.Set(this.DataField, box.Checked);
  }
}
