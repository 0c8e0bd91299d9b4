import type { Url } from "../../ui/values.js";
import { addSpaced, createButton } from "../shared/buttons.js";
import { validationOf } from "../shared/commands.js";
import type { DataControlRowState } from "../shared/enums.js";
import { watched } from "../shared/watched.js";
import { ButtonFieldBase } from "./button-field.js";
import type { DataControlFieldCell } from "./field-cells.js";

type Command = "Edit" | "Update" | "Cancel" | "Delete" | "New" | "Insert" | "Select";

/** The buttons that select, edit, insert and delete. */
export class CommandField extends ButtonFieldBase {
  /** Whether Update and Insert validate. */
  @watched(true) declare CausesValidation: boolean;

  @watched(true) declare ShowCancelButton: boolean;
  @watched(false) declare ShowDeleteButton: boolean;
  @watched(false) declare ShowEditButton: boolean;
  @watched(false) declare ShowInsertButton: boolean;
  @watched(false) declare ShowSelectButton: boolean;

  @watched("Cancel") declare CancelText: string;
  @watched("Delete") declare DeleteText: string;
  @watched("Edit") declare EditText: string;
  @watched("Insert") declare InsertText: string;
  @watched("New") declare NewText: string;
  @watched("Select") declare SelectText: string;
  @watched("Update") declare UpdateText: string;

  @watched("") declare CancelImageUrl: Url;
  @watched("") declare DeleteImageUrl: Url;
  @watched("") declare EditImageUrl: Url;
  @watched("") declare InsertImageUrl: Url;
  @watched("") declare NewImageUrl: Url;
  @watched("") declare SelectImageUrl: Url;
  @watched("") declare UpdateImageUrl: Url;

  protected override InitializeDataCell(cell: DataControlFieldCell, state: DataControlRowState, index = -1): void {
    const buttons = this.#commandsFor(state)
      .filter((command) => command !== false)
      .map((command) => {
        const validation = command === "Update" || command === "Insert" ? validationOf(this) : null;
        const look = { type: this.ButtonType, text: this[`${command}Text`], imageUrl: this[`${command}ImageUrl`] };
        return createButton({ ...look, command, argument: String(index), validation }, this.Control);
      });
    addSpaced(cell, buttons);
  }

  #commandsFor(state: DataControlRowState): (Command | false)[] {
    if (state.includes("Edit")) return this.ShowEditButton ? ["Update", this.ShowCancelButton && "Cancel"] : [];
    if (state.includes("Insert")) return this.ShowInsertButton ? ["Insert", this.ShowCancelButton && "Cancel"] : [];
    return [
      this.ShowEditButton && "Edit",
      this.ShowDeleteButton && "Delete",
      this.ShowInsertButton && "New",
      this.ShowSelectButton && "Select",
    ];
  }
}
