// The kinds of column that a DataGrid has.
import { HyperLink } from "../../controls/hyper-link.js";
import type { TableCell } from "../../controls/table-cell.js";
import { TextBox } from "../../controls/text-box.js";
import type { ListItemType } from "../../data-binding/repeater-item.js";
import type { ITemplate } from "../../ui/contracts.js";
import type { Control } from "../../ui/control.js";
import { enumeration, type Url } from "../../ui/values.js";
import { addSpaced, createButton, setButtonText, type CommandButton } from "../shared/buttons.js";
import { validationOf, type Validation } from "../shared/commands.js";
import { fieldValue, formatted, harmlessUrl, THIS_EXPRESSION } from "../shared/data-values.js";
import { watched } from "../shared/watched.js";
import { DataGridColumn } from "./data-grid-column.js";
import type { DataGridItem } from "./data-grid-item.js";

export const ButtonColumnType = enumeration("LinkButton", "PushButton");
export type ButtonColumnType = keyof typeof ButtonColumnType;

/** Shows a value as HTML, which is not encoded, and edits it in a text box. */
export class BoundColumn extends DataGridColumn {
  /** The `DataField` that stands for the data item itself. */
  static readonly thisExpr: string = THIS_EXPRESSION;

  @watched("") declare DataField: string;
  @watched("") declare DataFormatString: string;
  @watched(false) declare ReadOnly: boolean;

  /** @internal */
  protected override fillDataCell(cell: TableCell, isEditing: boolean): void {
    const box = isEditing && !this.ReadOnly ? new TextBox() : null;
    if (box !== null) cell.Controls.Add(box);
    whenBound(cell, this.DataField, (value) => {
      if (box !== null) box.Text = this.FormatDataValue(value);
      else cell.Text = this.FormatDataValue(value) || "&nbsp;";
    });
  }

  protected FormatDataValue(value: unknown): string {
    return formatted(value, this.DataFormatString);
  }
}

export class ButtonColumn extends DataGridColumn {
  @watched("LinkButton") declare ButtonType: ButtonColumnType;
  @watched(false) declare CausesValidation: boolean;
  @watched("") declare CommandName: string;
  @watched("") declare DataTextField: string;
  @watched("") declare DataTextFormatString: string;
  @watched("") declare Text: string;
  @watched("") declare ValidationGroup: string;

  /** @internal */
  protected override fillDataCell(cell: TableCell): void {
    const button = columnButton(this.ButtonType, this.CommandName, this.Text, validationOf(this));
    whenBound(button, this.DataTextField, (value) =>
      setButtonText(button, formatted(value, this.DataTextFormatString)),
    );
    cell.Controls.Add(button);
  }
}

/** The Edit button, or Update and Cancel in the row that is being edited. Their texts have no defaults. */
export class EditCommandColumn extends DataGridColumn {
  @watched("LinkButton") declare ButtonType: ButtonColumnType;
  @watched("") declare CancelText: string;
  @watched(true) declare CausesValidation: boolean;
  @watched("") declare EditText: string;
  @watched("") declare UpdateText: string;
  @watched("") declare ValidationGroup: string;

  /** @internal */
  protected override fillDataCell(cell: TableCell, isEditing: boolean): void {
    const button = (command: "Edit" | "Update" | "Cancel"): Control =>
      columnButton(this.ButtonType, command, this[`${command}Text`], command === "Update" ? validationOf(this) : null);
    addSpaced(cell, isEditing ? [button("Update"), button("Cancel")] : [button("Edit")]);
  }
}

export class HyperLinkColumn extends DataGridColumn {
  @watched("") declare DataNavigateUrlField: string;
  @watched("") declare DataNavigateUrlFormatString: string;
  @watched("") declare DataTextField: string;
  @watched("") declare DataTextFormatString: string;
  @watched("") declare NavigateUrl: Url;
  @watched("") declare Target: string;
  @watched("") declare Text: string;

  /** @internal */
  protected override fillDataCell(cell: TableCell): void {
    const link = Object.assign(new HyperLink(), {
      Text: this.Text,
      NavigateUrl: this.NavigateUrl,
      Target: this.Target,
    });
    whenBound(link, this.DataTextField, (value) => (link.Text = formatted(value, this.DataTextFormatString)));
    whenBound(link, this.DataNavigateUrlField, (value) => {
      const format = this.DataNavigateUrlFormatString;
      // A scheme that the format spells out is the author's own.
      link.NavigateUrl = /^[\w+.-]+:/.test(format) ? formatted(value, format) : harmlessUrl(formatted(value, format));
    });
    cell.Controls.Add(link);
  }
}

export class TemplateColumn extends DataGridColumn {
  HeaderTemplate: ITemplate<DataGridItem> | null = null;
  ItemTemplate: ITemplate<DataGridItem> | null = null;
  EditItemTemplate: ITemplate<DataGridItem> | null = null;
  FooterTemplate: ITemplate<DataGridItem> | null = null;

  override InitializeCell(cell: TableCell, columnIndex: number, itemType: ListItemType): void {
    const template = itemType === "Header" || itemType === "Footer" ? this[`${itemType}Template`] : null;
    if (template !== null) template.InstantiateIn(cell);
    else super.InitializeCell(cell, columnIndex, itemType);
  }

  /** @internal */
  protected override fillDataCell(cell: TableCell, isEditing: boolean): void {
    const template = (isEditing && this.EditItemTemplate) || this.ItemTemplate;
    if (template !== null) template.InstantiateIn(cell);
    else cell.Text = "&nbsp;";
  }
}

function whenBound(control: Control, field: string, show: (value: unknown) => void): void {
  if (field !== "") control.DataBinding.Add(() => show(fieldValue(control.NamingContainer, field)));
}

function columnButton(type: ButtonColumnType, command: string, text: string, validation: Validation): CommandButton {
  return createButton({ type: type === "LinkButton" ? "Link" : "Button", command, text, validation });
}
