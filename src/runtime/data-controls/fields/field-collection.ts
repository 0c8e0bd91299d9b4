import type { CheckBox } from "../../controls/check-box.js";
import type { Control } from "../../ui/control.js";
import type { DataControlRowState } from "../shared/enums.js";
import { generatedColumns, headingOf } from "../shared/generated-columns.js";
import { WatchedCollection } from "../shared/watched.js";
import { BoundField } from "./bound-field.js";
import { ButtonField } from "./button-field.js";
import { CheckBoxField } from "./check-box-field.js";
import { CommandField } from "./command-field.js";
import type { DataControlField } from "./data-control-field.js";
import type { DataControlFieldCell } from "./field-cells.js";
import { HyperLinkField } from "./hyper-link-field.js";
import { ImageField } from "./image-field.js";
import { TemplateField } from "./template-field.js";

const KNOWN_TYPES = [BoundField, ButtonField, CheckBoxField, CommandField, HyperLinkField, ImageField, TemplateField];

export class DataControlFieldCollection extends WatchedCollection<DataControlField> {
  protected override GetKnownTypes(): readonly (new () => DataControlField)[] {
    return KNOWN_TYPES;
  }
}

/** Makes the fields of a GridView or DetailsView, in place of those generated from its data. */
export interface IAutoFieldGenerator {
  GenerateFields(control: Control): Iterable<DataControlField>;
}

/** A field for each plain property of the items. With no `items`, as on a postback, the same fields as last time. */
export function generateFields(
  owner: Control & { readonly DataKeyNames: readonly string[] },
  items: readonly unknown[] | null,
): DataControlField[] {
  const keys = owner.DataKeyNames.map((name) => name.toLowerCase());
  return generatedColumns(owner, items).map(([name, isBoolean]) => {
    const field = isBoolean ? new GeneratedCheckBoxField() : new BoundField();
    field.DataField = name;
    field.HeaderText = field.SortExpression = headingOf(name);
    field.ReadOnly = keys.includes(name.toLowerCase());
    return field;
  });
}

type Buttons = Partial<Pick<CommandField, `Show${"Edit" | "Delete" | "Insert" | "Select"}Button`>>;

/** The field for the buttons that a control is to generate, if there are any. */
export function generateButtons(buttons: Buttons): CommandField[] {
  return Object.values(buttons).includes(true) ? [Object.assign(new CommandField(), buttons)] : [];
}

class GeneratedCheckBoxField extends CheckBoxField {
  protected override InitializeDataCell(cell: DataControlFieldCell, rowState: DataControlRowState): void {
    super.InitializeDataCell(cell, rowState);
    (cell.Controls[0] as CheckBox).ToolTip = this.HeaderText;
  }
}
