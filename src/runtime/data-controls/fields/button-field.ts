import type { ButtonType } from "../../rendering/style-enums.js";
import type { EventArgs } from "../../ui/events.js";
import type { Url } from "../../ui/values.js";
import { createButton, setButtonText, type CommandButton } from "../shared/buttons.js";
import { validationOf } from "../shared/commands.js";
import { fieldValue, formatted } from "../shared/data-values.js";
import type { DataControlRowState } from "../shared/enums.js";
import { watched } from "../shared/watched.js";
import { DataControlField } from "./data-control-field.js";
import type { DataControlFieldCell } from "./field-cells.js";

export abstract class ButtonFieldBase extends DataControlField {
  @watched("Link") declare ButtonType: ButtonType;
  @watched(false) declare CausesValidation: boolean;
  @watched(false) declare ShowHeader: boolean;
  @watched("") declare ValidationGroup: string;
}

/** A button in each row, whose `CommandArgument` is the row's index. */
export class ButtonField extends ButtonFieldBase {
  @watched("") declare CommandName: string;
  @watched("") declare DataTextField: string;
  @watched("") declare DataTextFormatString: string;
  @watched("") declare ImageUrl: Url;
  @watched("") declare Text: string;

  protected override InitializeDataCell(cell: DataControlFieldCell, state: DataControlRowState, index = -1): void {
    const look = { type: this.ButtonType, text: this.Text, imageUrl: this.ImageUrl };
    const command = { command: this.CommandName, argument: String(index), validation: validationOf(this) };
    const button = createButton({ ...look, ...command }, this.Control);
    const binds = this.DataTextField !== "" && this.Visible && !state.includes("Insert");
    if (binds) button.DataBinding.Add(this.#bind, this);
    cell.Controls.Add(button);
  }

  protected FormatDataTextValue(value: unknown): string {
    return formatted(value, this.DataTextFormatString);
  }

  #bind(button: CommandButton, _e: EventArgs): void {
    const container = button.NamingContainer;
    setButtonText(button, this.FormatDataTextValue(fieldValue(container, this.DataTextField)));
  }
}
