import type { HtmlTextWriter } from "../rendering/html-text-writer.js";
import { stored } from "../state/stored.js";
import type { IButtonControl } from "../ui/contracts.js";
import { event, EventArgs, raise, type CommandEventArgs, type EventHandler } from "../ui/events.js";
import type { PostBackOptions } from "../ui/scripts/post-back-options.js";
import { inOrder, type Pending } from "../ui/steps.js";
import type { Url } from "../ui/values.js";
import { buttonOptions, clickScript, MERGED_ONCLICK, press } from "./button-behaviour.js";
import { postBackScript, verifyInForm } from "./posting.js";
import { TextContainer } from "./text-container.js";

/** @needsForm */
export class LinkButton extends TextContainer implements IButtonControl {
  /** @notThemeable */
  @stored(true) declare CausesValidation: boolean;
  /** @notThemeable */
  @stored("") declare CommandArgument: string;
  /** @notThemeable */
  @stored("") declare CommandName: string;
  /** @notThemeable */
  @stored("") declare OnClientClick: string;
  /** @notThemeable */
  @stored("") declare PostBackUrl: Url;
  /** @notThemeable */
  @stored("") declare ValidationGroup: string;

  @event declare readonly Click: EventHandler<EventArgs>;
  @event declare readonly Command: EventHandler<CommandEventArgs>;

  constructor() {
    super("A");
  }

  protected GetPostBackOptions(): PostBackOptions {
    const options = buttonOptions(this);
    options.RequiresJavaScriptProtocol = true;
    return options;
  }

  protected RaisePostBackEvent(eventArgument: string): Pending {
    return press(
      this,
      eventArgument,
      () => this.OnClick(EventArgs.Empty),
      (e) => this.OnCommand(e),
    );
  }

  protected OnClick(e: EventArgs): Pending {
    return raise(this, "Click", e);
  }

  protected OnCommand(e: CommandEventArgs): Pending {
    return inOrder(
      () => raise(this, "Command", e),
      () => this.RaiseBubbleEvent(this, e),
    );
  }

  /** @internal */
  protected override get mergedAttributes(): readonly string[] {
    return MERGED_ONCLICK;
  }

  protected override AddAttributesToRender(writer: HtmlTextWriter): void {
    verifyInForm(this);
    const onClick = clickScript(this, "");
    if (onClick) writer.AddAttribute("onclick", onClick);
    super.AddAttributesToRender(writer);
    if (this.IsEnabled)
      writer.AddAttribute("href", postBackScript(this, this.GetPostBackOptions()) || "javascript:void(0)");
  }
}
