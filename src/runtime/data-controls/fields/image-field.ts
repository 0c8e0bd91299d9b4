import { Image } from "../../controls/image.js";
import { Label } from "../../controls/label.js";
import { TextBox } from "../../controls/text-box.js";
import { text } from "../../globalization/print.js";
import type { Control } from "../../ui/control.js";
import type { OrderedDictionary } from "../../ui/ordered-dictionary.js";
import type { Url } from "../../ui/values.js";
import { fieldValue, formatted, harmlessUrl } from "../shared/data-values.js";
import type { DataControlRowState } from "../shared/enums.js";
import { watched } from "../shared/watched.js";
import { fillTextBox } from "./bound-field.js";
import { DataControlField, takesInput } from "./data-control-field.js";
import type { DataControlFieldCell } from "./field-cells.js";

/** Shows the image that a value names, and edits that value in a text box. */
export class ImageField extends DataControlField {
  @watched("") declare AlternateText: string;
  @watched(true) declare ConvertEmptyStringToNull: boolean;
  @watched("") declare DataAlternateTextField: string;
  @watched("") declare DataAlternateTextFormatString: string;
  @watched("") declare DataImageUrlField: string;
  @watched("") declare DataImageUrlFormatString: string;
  /** Shown for null if there is no `NullImageUrl`. */
  @watched("") declare NullDisplayText: string;
  @watched("") declare NullImageUrl: Url;
  @watched(false) declare ReadOnly: boolean;

  protected override InitializeDataCell(cell: DataControlFieldCell, rowState: DataControlRowState): void {
    const binds = this.DataImageUrlField !== "" && this.Visible;
    if (takesInput(rowState, this.ReadOnly)) {
      const box = new TextBox();
      if (binds && rowState.includes("Edit")) box.DataBinding.Add(this.#bindBox, this);
      cell.Controls.Add(box);
    } else if (binds) {
      const [image, label] = [new Image(), new Label()];
      cell.Controls.AddRange([image, label]);
      cell.onBinding = () => this.#bindImage(image, label);
    }
  }

  /** Gives null for a value that names no image. */
  protected FormatImageUrlValue(value: unknown): string | null {
    if (value === "") return this.ConvertEmptyStringToNull ? null : "";
    return value == null ? null : formatted(value, this.DataImageUrlFormatString);
  }

  protected GetFormattedAlternateText(container: Control | null): string {
    const field = this.DataAlternateTextField;
    return field
      ? formatted(fieldValue(container, field) ?? "", this.DataAlternateTextFormatString)
      : this.AlternateText;
  }

  #bindImage(image: Image, label: Label): void {
    const container = image.NamingContainer;
    const url = this.FormatImageUrlValue(fieldValue(container, this.DataImageUrlField));
    image.ImageUrl = url === null ? this.NullImageUrl : harmlessUrl(url);
    image.AlternateText = this.GetFormattedAlternateText(container);
    if (url !== null || this.NullImageUrl !== "") label.Visible = false;
    else {
      image.Visible = false;
      label.Text = this.NullDisplayText;
    }
  }

  #bindBox(box: TextBox): void {
    const value = fieldValue(box.NamingContainer, this.DataImageUrlField);
    fillTextBox(box, value, text(value));
    box.ToolTip = this.GetFormattedAlternateText(box.NamingContainer);
  }

  override ExtractValuesFromCell(
    values: OrderedDictionary,
    cell: DataControlFieldCell,
    rowState: DataControlRowState,
    includeReadOnly: boolean,
  ): void {
    if (rowState.includes("Insert") && !this.InsertVisible) return;
    const control = cell.Controls[0];
    const shown =
      control instanceof TextBox ? control.Text : includeReadOnly && control instanceof Image && control.ImageUrl;
    if (shown !== false)
      values.Set(this.DataImageUrlField, shown === "" && this.ConvertEmptyStringToNull ? null : shown);
  }
}
