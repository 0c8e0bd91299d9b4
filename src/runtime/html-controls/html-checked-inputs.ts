import { checkOffered, offer } from "../controls/posting.js";
import { groupFieldName } from "../controls/radio-button.js";
import type { NameValueCollection } from "../http/name-value-collection.js";
import { nodeOf } from "../ui/control-node.js";
import type { EventArgs } from "../ui/events.js";
import { inOrder, type Pending } from "../ui/steps.js";
import { attribute, type ComputedAttributes } from "./html-control.js";
import { HtmlValueInput } from "./html-input-control.js";

/** An input for which nothing is posted unless it is checked. */
export abstract class HtmlCheckedInput extends HtmlValueInput {
  @attribute(false) declare Checked: boolean;

  protected override OnPreRender(e: EventArgs): Pending {
    return inOrder(
      () => super.OnPreRender(e),
      () => this.Disabled || nodeOf(this).run?.requirePostData(this),
    );
  }
}

export class HtmlInputCheckBox extends HtmlCheckedInput {
  constructor() {
    super("checkbox");
  }

  protected override LoadPostData(key: string, values: NameValueCollection): boolean {
    const isChecked = values.Get(key) !== null;
    if (isChecked) checkOffered(this);
    if (isChecked === this.Checked) return false;
    this.Checked = isChecked;
    return true;
  }
}

export class HtmlInputRadioButton extends HtmlCheckedInput {
  constructor() {
    super("radio");
  }

  /** The group of the button. */
  override get Name(): string {
    return this.GetAttribute("name") ?? "";
  }
  override set Name(value: string) {
    this.SetAttribute("name", value || null);
  }

  /** The ID, if no value is given. */
  override get Value(): string {
    return this.GetAttribute("value") ?? this.ID ?? this.UniqueID;
  }
  override set Value(value: string) {
    super.Value = value;
  }

  /** Only the button that becomes checked raises ServerChange. */
  protected override LoadPostData(_key: string, values: NameValueCollection): boolean {
    const group = groupFieldName(this, this.Name);
    const isChecked = values.Get(group) === this.Value;
    if (isChecked) checkOffered(this, this.Value, group);
    if (isChecked === this.Checked) return false;
    this.Checked = isChecked;
    return isChecked;
  }

  /** @internal */
  protected override computeAttributes(): ComputedAttributes {
    const name = groupFieldName(this, this.Name);
    offer(this, this.Value, name);
    return { value: this.Value, name, type: this.Type };
  }
}
