import { DataBinder } from "../../data-binding/data-binder.js";
import { findProperty } from "../../data-binding/members.js";
import { CultureInfo } from "../../globalization/culture-info.js";
import { FormatException } from "../../globalization/format-exception.js";
import { text } from "../../globalization/print.js";
import type { OrderedDictionary } from "../../ui/ordered-dictionary.js";
import { assignField, fieldKindOf, type FieldKind } from "../object/assign.js";
import { ModelStateDictionary } from "./model-state.js";

/** The row that a control is inserting, updating or deleting. */
export interface ModelEdit {
  readonly values: OrderedDictionary;
  /** The fields that were not text in the items that the control showed. */
  readonly kinds: OrderedDictionary<FieldKind>;
}

/** A page's share of model binding. */
export class PageModel {
  readonly state: ModelStateDictionary = new ModelStateDictionary();
  edit: ModelEdit | null = null;

  /** Copies the edited values to `model`. Only fields that the markup binds can be among them. */
  tryUpdate(model: object): boolean {
    if (this.edit === null) {
      throw new Error(
        "TryUpdateModel and UpdateModel work only in a control's InsertMethod, UpdateMethod or DeleteMethod.",
      );
    }
    for (const [field, value] of this.edit.values) {
      const isEmpty = value == null || value === "";
      if (isEmpty && holdsNumber(model, field)) this.state.AddModelError(field, `The ${field} field is required.`);
      else this.#assign(model, field, isEmpty ? null : value, this.edit.kinds.Get(field) ?? undefined);
    }
    return this.state.IsValid;
  }

  refuse(field: string, value: unknown): void {
    this.state.AddModelError(field, `The value '${text(value)}' is not valid for ${field}.`);
  }

  #assign(model: object, field: string, value: unknown, kind: FieldKind | undefined): void {
    try {
      assignField(model, field, value, CultureInfo.CurrentCulture, kind);
    } catch (error) {
      if (!(error instanceof FormatException)) throw error;
      this.refuse(field, value);
    }
  }
}

function holdsNumber(model: object, field: string): boolean {
  return (
    findProperty(model, field) !== undefined && fieldKindOf(DataBinder.GetPropertyValue(model, field)) === "number"
  );
}
