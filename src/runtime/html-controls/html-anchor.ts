import { postBackScript, validatingOptions } from "../controls/posting.js";
import { stored } from "../state/stored.js";
import { event, EventArgs, hasHandlers, raise, type EventHandler } from "../ui/events.js";
import type { Pending } from "../ui/steps.js";
import type { Url } from "../ui/values.js";
import { HtmlContainerControl } from "./html-container-control.js";
import { attribute, type ComputedAttributes } from "./html-control.js";
import { raiseServerClick, serverClickScript } from "./server-click.js";

/** A link, which posts back if it has a ServerClick handler. */
export class HtmlAnchor extends HtmlContainerControl {
  @attribute("") declare HRef: Url;
  @attribute("") declare Name: string;
  @attribute("") declare Target: string;
  @attribute("") declare Title: string;
  @stored(true) declare CausesValidation: boolean;
  @stored("") declare ValidationGroup: string;

  @event declare readonly ServerClick: EventHandler<EventArgs>;

  constructor() {
    super("a");
  }

  protected RaisePostBackEvent(eventArgument: string): Pending {
    return raiseServerClick(this, eventArgument, () => this.OnServerClick(EventArgs.Empty));
  }

  protected OnServerClick(e: EventArgs): Pending {
    return raise(this, "ServerClick", e);
  }

  /** @internal */
  protected override holdsUrl(name: string): boolean {
    return name === "href";
  }

  /** @internal */
  protected override computeAttributes(): ComputedAttributes | null {
    if (!hasHandlers(this, "ServerClick")) return null;
    const options = validatingOptions(this);
    options.RequiresJavaScriptProtocol = true;
    return { href: postBackScript(this, options) };
  }
}

/** A `<button>`, which posts back if it has a ServerClick handler. */
export class HtmlButton extends HtmlContainerControl {
  @stored(true) declare CausesValidation: boolean;
  @stored("") declare ValidationGroup: string;

  @event declare readonly ServerClick: EventHandler<EventArgs>;

  constructor() {
    super("button");
  }

  protected RaisePostBackEvent(eventArgument: string): Pending {
    return raiseServerClick(this, eventArgument, () => this.OnServerClick(EventArgs.Empty));
  }

  protected OnServerClick(e: EventArgs): Pending {
    return raise(this, "ServerClick", e);
  }

  /** @internal */
  protected override computeAttributes(): ComputedAttributes | null {
    if (!hasHandlers(this, "ServerClick")) return null;
    // Left to itself, a button would submit the form a second time, without saying who did.
    return { onclick: `${serverClickScript(this, false)};return false;` };
  }
}
