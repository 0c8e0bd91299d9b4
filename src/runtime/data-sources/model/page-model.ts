import { DataBinder } from "../../data-binding/data-binder.js";
import { findProperty } from "../../data-binding/members.js";
import { CultureInfo } from "../../globalization/culture-info.js";
import { FormatException } from "../../globalization/format-exception.js";
import { text } from "../../globalization/print.js";
import type { OrderedDictionary } from "../../ui/ordered-dictionary.js";
import { assignField, declaredField, fieldKindOf, type DeclaredFields, type FieldKind } from "../object/assign.js";
import { ModelStateDictionary } from "./model-state.js";

/** The row that a control is inserting, updating or deleting. */
export interface ModelEdit {
  readonly values: OrderedDictionary;
  /** Those of the control's `ItemType`. */
  readonly fields: DeclaredFields | undefined;
  /** For an item whose type is not known: the fields that were not text in the items that the control showed. */
  readonly kinds: OrderedDictionary<FieldKind>;
}

/** A page's share of model binding. */
export class PageModel {
  readonly state: ModelStateDictionary = new ModelStateDictionary();
  edit: ModelEdit | null = null;

  /** Copies the edited values to `model`. Only fields that the markup binds can be among them. */
  tryUpdate(model: object, fields: DeclaredFields | undefined = this.edit?.fields): boolean {
    if (this.edit === null) {
      throw new Error(
        "TryUpdateModel and UpdateModel work only in a control's InsertMethod, UpdateMethod or DeleteMethod.",
      );
    }
    for (const [field, value] of this.edit.values) {
      const isEmpty = value == null || value === "";
      const declared = declaredField(fields, field);
      const held = kindHeldBy(model, field);
      const isRequired = declared ? !declared.isNullable : held === "number";
      const kind = declared?.kind ?? held ?? this.edit.kinds.Get(field) ?? undefined;
      if (isEmpty && isRequired) this.state.AddModelError(field, `The ${field} field is required.`);
      else this.#assign(model, field, isEmpty ? null : value, kind);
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

function kindHeldBy(model: object, field: string): FieldKind | undefined {
  return findProperty(model, field) === undefined ? undefined : fieldKindOf(DataBinder.GetPropertyValue(model, field));
}
