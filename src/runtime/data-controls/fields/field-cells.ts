import { TableCell, type TableHeaderScope } from "../../controls/table-cell.js";
import type { TableRow } from "../../controls/table-row.js";
import type { HtmlTextWriter } from "../../rendering/html-text-writer.js";
import { stored } from "../../state/stored.js";
import type { EventArgs } from "../../ui/events.js";
import type { OrderedDictionary } from "../../ui/ordered-dictionary.js";
import type { Pending } from "../../ui/steps.js";
import type { DataControlRowState } from "../shared/enums.js";
import type { DataControlField } from "./data-control-field.js";

export class DataControlFieldCell extends TableCell {
  readonly ContainingField: DataControlField;
  /** @internal Fills the cell when it is bound. Grids have many cells, and this costs less than an event. */
  onBinding: ((sender: unknown, e: EventArgs) => void) | null = null;

  constructor(containingField: DataControlField, tag: string = "Td") {
    super(tag);
    this.ContainingField = containingField;
    const mode = containingField.ValidateRequestMode;
    if (mode !== "Inherit") this.ValidateRequestMode = mode;
  }

  protected override OnDataBinding(e: EventArgs): Pending {
    this.onBinding?.call(this.ContainingField, this, e);
    return super.OnDataBinding(e);
  }
}

export class DataControlFieldHeaderCell extends DataControlFieldCell {
  @stored("") declare AbbreviatedText: string;
  @stored("NotSet") declare Scope: TableHeaderScope;

  constructor(containingField: DataControlField) {
    super(containingField, "Th");
  }

  protected override AddAttributesToRender(writer: HtmlTextWriter): void {
    super.AddAttributesToRender(writer);
    if (this.Scope !== "NotSet") writer.AddAttribute("scope", this.Scope === "Column" ? "col" : "row");
    if (this.AbbreviatedText) writer.AddAttribute("abbr", this.AbbreviatedText);
  }
}

/** Adds the values in a row's cells, from the cell at `first` on. */
export function extractCells(
  values: OrderedDictionary,
  row: TableRow & { readonly RowState: DataControlRowState },
  includeReadOnly: boolean,
  first = 0,
): void {
  for (const cell of row.Cells.ToArray().slice(first)) {
    if (cell instanceof DataControlFieldCell && cell.ContainingField.Visible)
      cell.ContainingField.ExtractValuesFromCell(values, cell, row.RowState, includeReadOnly);
  }
}
