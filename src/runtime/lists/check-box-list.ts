import { CheckBox } from "../controls/check-box.js";
import { select } from "../controls/list-items.js";
import type { NameValueCollection } from "../http/name-value-collection.js";
import type { HtmlTextWriter } from "../rendering/html-text-writer.js";
import { nodeOf } from "../ui/control-node.js";
import type { EventArgs } from "../ui/events.js";
import { inOrder, type Pending, steps, type Steps } from "../ui/steps.js";
import { BoxList } from "./box-list.js";

export class CheckBoxList extends BoxList {
  /** @internal */
  protected override get isMultiSelect(): boolean {
    return true;
  }

  protected override OnPreRender(e: EventArgs): Pending {
    return inOrder(
      () => super.OnPreRender(e),
      () => this.IsEnabled && this.Items.Count > 0 && nodeOf(this).run?.requirePostData(this),
    );
  }

  protected LoadPostData(_key: string, values: NameValueCollection): boolean | Promise<boolean> {
    return this.IsEnabled && steps(this.#selectPosted(values));
  }

  *#selectPosted(values: NameValueCollection): Steps<boolean> {
    yield this.EnsureDataBound();
    // A browser never posts a disabled box.
    const indices = this.Items.ToArray().flatMap((item, index) => {
      const isChecked = item.Enabled ? values.has(`${this.UniqueID}$${this.boxID(index)}`) : item.Selected;
      return isChecked ? [index] : [];
    });
    return select(this.Items, indices);
  }

  /** @internal */
  protected override createBox(value: string): CheckBox {
    const box = new ItemCheckBox();
    box.AccessKey = this.AccessKey;
    box.InputAttributes.Set("value", value);
    return box;
  }
}

/** Offers nothing to event validation: the list reads only whether each of its own boxes was posted. */
class ItemCheckBox extends CheckBox {
  protected override addInputIdentity(writer: HtmlTextWriter): boolean {
    writer.AddAttribute("type", "checkbox");
    writer.AddAttribute("name", this.UniqueID);
    return this.AutoPostBack;
  }
}
