import type { NameValueCollection } from "../http/name-value-collection.js";
import { steps, type Steps } from "../ui/steps.js";
import type { Integer } from "../ui/values.js";
import { ListControl } from "./list-control.js";
import { indexOfPosted } from "./list-items.js";
import { checkOffered } from "./posting.js";

/** @needsForm */
export class DropDownList extends ListControl {
  static readonly ValidationProperty: string = "SelectedItem";

  /**
   * When no item is selected, the first is, as in the browser.
   * @notThemeable
   */
  override get SelectedIndex(): Integer {
    const index = super.SelectedIndex;
    if (index !== -1 || this.Items.Count === 0) return index;
    this.Items[0].Selected = true;
    return 0;
  }
  override set SelectedIndex(index: Integer) {
    super.SelectedIndex = index;
  }

  override get SupportsDisabledAttribute(): boolean {
    return true;
  }

  protected LoadPostData(key: string, values: NameValueCollection): boolean | Promise<boolean> {
    const posted = values.GetValues(key)?.[0];
    if (posted === undefined) return false;
    checkOffered(this, posted);
    return steps(this.#selectPosted(posted));
  }

  *#selectPosted(value: string): Steps<boolean> {
    yield this.EnsureDataBound();
    const index = indexOfPosted(this.Items, value);
    if (index === this.SelectedIndex) return false;
    this.SetPostDataSelection(index);
    return true;
  }
}
