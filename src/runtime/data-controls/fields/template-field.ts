import type { IBindableTemplate, IDataItemContainer, ITemplate } from "../../ui/contracts.js";
import { Control } from "../../ui/control.js";
import type { OrderedDictionary } from "../../ui/ordered-dictionary.js";
import type { Integer } from "../../ui/values.js";
import { extractBound } from "../shared/data-values.js";
import type { DataControlCellType, DataControlRowState } from "../shared/enums.js";
import { watched } from "../shared/watched.js";
import { DataControlField } from "./data-control-field.js";
import type { DataControlFieldCell } from "./field-cells.js";

/** The type of `Container` in a TemplateField: what a GridViewRow and a DetailsView both have. */
export abstract class FieldContainer extends Control implements IDataItemContainer {
  abstract readonly DataItem: unknown;
  abstract readonly DataItemIndex: Integer;
  abstract readonly DisplayIndex: Integer;
}

type FieldTemplate = IBindableTemplate<FieldContainer> | ITemplate<FieldContainer> | null;

export class TemplateField extends DataControlField {
  @watched(true) declare ConvertEmptyStringToNull: boolean;

  HeaderTemplate: ITemplate<FieldContainer> | null = null;
  ItemTemplate: FieldTemplate = null;
  AlternatingItemTemplate: FieldTemplate = null;
  EditItemTemplate: FieldTemplate = null;
  InsertItemTemplate: FieldTemplate = null;
  FooterTemplate: ITemplate<FieldContainer> | null = null;

  override InitializeCell(
    cell: DataControlFieldCell,
    cellType: DataControlCellType,
    rowState: DataControlRowState,
    rowIndex: number,
  ): void {
    const template = cellType === "DataCell" ? this.#templateFor(rowState) : this[`${cellType}Template`];
    if (template !== null) template.InstantiateIn(cell);
    else if (cellType === "DataCell") cell.Text = "&nbsp;";
    else super.InitializeCell(cell, cellType, rowState, rowIndex);
  }

  override ExtractValuesFromCell(
    values: OrderedDictionary,
    cell: DataControlFieldCell,
    rowState: DataControlRowState,
    _includeReadOnly: boolean,
  ): void {
    if (rowState.includes("Insert") && !this.InsertVisible) return;
    extractBound(values, this.#templateFor(rowState), cell, this.ConvertEmptyStringToNull);
  }

  #templateFor(state: DataControlRowState): FieldTemplate {
    if (state.includes("Edit")) return this.EditItemTemplate ?? this.ItemTemplate;
    if (state.includes("Insert")) return this.InsertItemTemplate ?? this.EditItemTemplate ?? this.ItemTemplate;
    return (state.includes("Alternate") ? this.AlternatingItemTemplate : null) ?? this.ItemTemplate;
  }
}
