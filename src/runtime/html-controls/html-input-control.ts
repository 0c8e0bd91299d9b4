import { loadValue, offer } from "../controls/posting.js";
import type { NameValueCollection } from "../http/name-value-collection.js";
import { event, EventArgs, raise, type EventHandler } from "../ui/events.js";
import type { Pending } from "../ui/steps.js";
import { HtmlControl, type ComputedAttributes } from "./html-control.js";

export abstract class HtmlInputControl extends HtmlControl {
  constructor(type: string) {
    super("input");
    this.Attributes.Set("type", type);
  }

  get Value(): string {
    return this.GetAttribute("value") ?? "";
  }
  set Value(value: string) {
    this.SetAttribute("value", value);
  }

  get Type(): string {
    return this.GetAttribute("type") ?? "";
  }

  /** The same as `UniqueID`. As in ASP.NET, a name that is given is not rendered. */
  get Name(): string {
    return this.UniqueID;
  }
  set Name(_value: string) {}

  /** @internal */
  protected override computeAttributes(): ComputedAttributes {
    offer(this);
    return { name: this.UniqueID || null, type: this.Type };
  }
}

/** An input whose value comes back with the form. */
export abstract class HtmlValueInput extends HtmlInputControl {
  @event declare readonly ServerChange: EventHandler<EventArgs>;

  protected LoadPostData(key: string, values: NameValueCollection): boolean {
    return loadValue(this, values.Get(key));
  }

  protected RaisePostDataChangedEvent(): Pending {
    return this.OnServerChange(EventArgs.Empty);
  }

  protected OnServerChange(e: EventArgs): Pending {
    return raise(this, "ServerChange", e);
  }
}
