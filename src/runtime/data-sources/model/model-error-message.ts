import { Label } from "../../controls/label.js";
import { findNamed } from "../../controls/posting.js";
import { htmlEncode } from "../../globalization/html-encode.js";
import { stored } from "../../state/stored.js";
import { runOf } from "../../ui/control-node.js";
import type { EventArgs } from "../../ui/events.js";
import type { Pending } from "../../ui/steps.js";

/** Shows the first error that `ModelState` has for one field. */
export class ModelErrorMessage extends Label {
  @stored("") declare ModelStateKey: string;
  /** Puts the cursor in the control that `AssociatedControlID` names. */
  @stored(false) declare SetFocusOnError: boolean;

  protected override OnPreRender(e: EventArgs): Pending {
    const run = runOf(this);
    const message = run.model.state.messageOf(this.ModelStateKey);
    if (message !== undefined) {
      this.Text = htmlEncode(message);
      // The message is about this request only.
      this.ViewState.SetItemDirty("Text", false);
      if (this.SetFocusOnError && this.AssociatedControlID) findNamed(this, this.AssociatedControlID)?.Focus();
    }
    return super.OnPreRender(e);
  }
}
