import { verifyInForm } from "../controls/posting.js";
import type { HtmlTextWriter } from "../rendering/html-text-writer.js";
import { stored } from "../state/stored.js";
import { Control } from "../ui/control.js";
import { describe } from "../ui/control-node.js";
import { event, EventArgs, raise, type EventHandler } from "../ui/events.js";
import type { Pending } from "../ui/steps.js";
import type { Integer } from "../ui/values.js";
import { PartialRendering } from "./partial-rendering.js";
import type { TimerSettings } from "./protocol.js";

/**
 * Posts the page back at intervals.
 * @needsForm
 */
export class Timer extends Control {
  @stored(true) declare Enabled: boolean;
  /** In milliseconds. */
  @stored(60_000) declare Interval: Integer;

  @event declare readonly Tick: EventHandler<EventArgs>;

  /** @internal */
  settings(): TimerSettings {
    if (!(this.Interval > 0)) throw new RangeError(`${describe(this)} must have an Interval greater than zero.`);
    return { id: this.ClientID, uniqueID: this.UniqueID, interval: this.Interval, enabled: this.Enabled };
  }

  protected RaisePostBackEvent(_eventArgument: string): Pending {
    return this.Enabled ? this.OnTick(EventArgs.Empty) : undefined;
  }

  protected OnTick(e: EventArgs): Pending {
    return raise(this, "Tick", e);
  }

  protected override OnPreRender(e: EventArgs): Pending {
    PartialRendering.require(this).timers.push(this);
    return super.OnPreRender(e);
  }

  protected override Render(writer: HtmlTextWriter): void {
    verifyInForm(this);
    writer.AddAttribute("id", this.ClientID);
    writer.AddAttribute("style", "visibility:hidden;display:none;");
    writer.RenderBeginTag("span");
    writer.RenderEndTag();
  }
}
