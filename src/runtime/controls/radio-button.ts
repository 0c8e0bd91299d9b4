import type { NameValueCollection } from "../http/name-value-collection.js";
import type { HtmlTextWriter } from "../rendering/html-text-writer.js";
import { stored } from "../state/stored.js";
import type { Control } from "../ui/control.js";
import { CheckBox } from "./check-box.js";
import { checkOffered, offer } from "./posting.js";

export class RadioButton extends CheckBox {
  /**
   * Of the buttons with one name in one naming container, only one can be checked.
   * @notThemeable
   */
  @stored("") declare GroupName: string;

  get #value(): string {
    this.EnsureID();
    return this.GetAttribute("value") ?? this.ID ?? "";
  }

  /** Only the button that becomes checked raises CheckedChanged. */
  protected override LoadPostData(_key: string, values: NameValueCollection): boolean {
    const group = groupFieldName(this, this.GroupName);
    const isChecked = values.Get(group) === this.#value;
    if (isChecked) checkOffered(this, this.#value, group);
    if (isChecked === this.Checked) return false;
    this.Checked = isChecked;
    return isChecked;
  }

  /** @internal */
  protected override addInputIdentity(writer: HtmlTextWriter): boolean {
    const group = groupFieldName(this, this.GroupName);
    offer(this, this.#value, group);
    writer.AddAttribute("type", "radio");
    writer.AddAttribute("name", group);
    writer.AddAttribute("value", this.#value);
    return this.AutoPostBack && !this.Checked;
  }
}

/** A group's name with the prefix of the button's naming container. */
export function groupFieldName({ UniqueID }: Control, groupName: string): string {
  return groupName ? UniqueID.slice(0, UniqueID.lastIndexOf("$") + 1) + groupName : UniqueID;
}
