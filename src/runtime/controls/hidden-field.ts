import type { NameValueCollection } from "../http/name-value-collection.js";
import type { HtmlTextWriter } from "../rendering/html-text-writer.js";
import { stored } from "../state/stored.js";
import { Control } from "../ui/control.js";
import { event, EventArgs, raise, type EventHandler } from "../ui/events.js";
import type { Pending } from "../ui/steps.js";
import { loadValue, offer, verifyInForm } from "./posting.js";

/**
 * @children properties
 * @needsForm
 */
export class HiddenField extends Control {
  @stored("") declare Value: string;

  @event declare readonly ValueChanged: EventHandler<EventArgs>;

  protected LoadPostData(key: string, values: NameValueCollection): boolean {
    return loadValue(this, values.Get(key));
  }

  protected RaisePostDataChangedEvent(): Pending {
    return this.OnValueChanged(EventArgs.Empty);
  }

  protected OnValueChanged(e: EventArgs): Pending {
    return raise(this, "ValueChanged", e);
  }

  protected override Render(writer: HtmlTextWriter): void {
    verifyInForm(this);
    offer(this);
    writer.AddAttribute("type", "hidden");
    if (this.UniqueID) writer.AddAttribute("name", this.UniqueID);
    if (this.ID !== null) writer.AddAttribute("id", this.ClientID);
    if (this.Value !== "") writer.AddAttribute("value", this.Value);
    writer.RenderBeginTag("input");
    writer.RenderEndTag();
  }
}
