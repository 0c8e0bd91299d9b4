import { CheckBox } from "../controls/check-box.js";
import { indexOfPosted } from "../controls/list-items.js";
import { checkOffered, offer } from "../controls/posting.js";
import type { NameValueCollection } from "../http/name-value-collection.js";
import type { HtmlTextWriter } from "../rendering/html-text-writer.js";
import { steps, type Steps } from "../ui/steps.js";
import { BoxList } from "./box-list.js";

export class RadioButtonList extends BoxList {
  static readonly ValidationProperty: string = "SelectedItem";

  protected LoadPostData(_key: string, values: NameValueCollection): boolean | Promise<boolean> {
    const posted = values.Get(this.UniqueID);
    return posted !== null && this.IsEnabled && steps(this.#selectPosted(posted));
  }

  *#selectPosted(value: string): Steps<boolean> {
    yield this.EnsureDataBound();
    const index = indexOfPosted(this.Items, value);
    if (index === -1) return false;
    checkOffered(this, this.Items[index].Value);
    if (index === this.SelectedIndex) return false;
    this.SetPostDataSelection(index);
    return true;
  }

  /** @internal */
  protected override createBox(value: string): CheckBox {
    return new ItemRadioButton(this, value);
  }
}

/** Posts under the list's name. */
class ItemRadioButton extends CheckBox {
  readonly #list: RadioButtonList;
  readonly #value: string;

  constructor(list: RadioButtonList, value: string) {
    super();
    this.#list = list;
    this.#value = value;
  }

  protected override addInputIdentity(writer: HtmlTextWriter): boolean {
    offer(this.#list, this.#value);
    writer.AddAttribute("type", "radio");
    writer.AddAttribute("name", this.#list.UniqueID);
    writer.AddAttribute("value", this.#value);
    return this.AutoPostBack && !this.Checked;
  }
}
