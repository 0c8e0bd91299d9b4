import { HyperLink } from "../../controls/hyper-link.js";
import { Format } from "../../globalization/format.js";
import { text } from "../../globalization/print.js";
import type { Url } from "../../ui/values.js";
import { fieldValue, formatted, harmlessUrl } from "../shared/data-values.js";
import type { DataControlRowState } from "../shared/enums.js";
import { watched } from "../shared/watched.js";
import { DataControlField } from "./data-control-field.js";
import type { DataControlFieldCell } from "./field-cells.js";

export class HyperLinkField extends DataControlField {
  /** The values for {0}, {1} and so on in `DataNavigateUrlFormatString`. */
  @watched(Object.freeze([])) declare DataNavigateUrlFields: string[];
  @watched("") declare DataNavigateUrlFormatString: string;
  @watched("") declare DataTextField: string;
  @watched("") declare DataTextFormatString: string;
  @watched("") declare NavigateUrl: Url;
  @watched("") declare Target: string;
  @watched("") declare Text: string;

  protected override InitializeDataCell(cell: DataControlFieldCell, rowState: DataControlRowState): void {
    if (rowState.includes("Insert") || !this.Visible) return;
    const link = new HyperLink();
    link.Text = this.Text;
    link.NavigateUrl = this.NavigateUrl;
    link.Target = this.Target;
    link.DataBinding.Add(this.#bind, this);
    cell.Controls.Add(link);
  }

  protected FormatDataNavigateUrlValue(values: readonly unknown[]): string {
    const format = this.DataNavigateUrlFormatString;
    return format === "" ? text(values[0]) : Format(format, ...values);
  }

  protected FormatDataTextValue(value: unknown): string {
    return formatted(value, this.DataTextFormatString);
  }

  #bind(link: HyperLink): void {
    const read = (field: string): unknown => fieldValue(link.NamingContainer, field);
    const shown = this.DataTextField && this.FormatDataTextValue(read(this.DataTextField));
    if (shown) link.Text = shown;
    const fields = this.DataNavigateUrlFields;
    const url = fields.length > 0 && harmlessUrl(this.FormatDataNavigateUrlValue(fields.map(read)));
    if (url) link.NavigateUrl = url;
  }
}
