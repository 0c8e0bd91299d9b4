import { Control } from "../ui/control.js";
import { describe, nodeOf } from "../ui/control-node.js";
import { event, raise, type EventArgs, type EventHandler } from "../ui/events.js";
import type { Pending } from "../ui/steps.js";

/** One of the parts of a MultiView, of which one is shown at a time. */
export class View extends Control {
  @event declare readonly Activate: EventHandler<EventArgs>;
  @event declare readonly Deactivate: EventHandler<EventArgs>;

  constructor() {
    super();
    nodeOf(this).isVisible = false;
  }

  /** @codeOnly */
  override get Visible(): boolean {
    return super.Visible;
  }
  override set Visible(_value: boolean) {
    throw new Error(`${describe(this)} is visible while it is the active view. Set its parent's active index instead.`);
  }

  protected OnActivate(e: EventArgs): Pending {
    return raise(this, "Activate", e);
  }

  protected OnDeactivate(e: EventArgs): Pending {
    return raise(this, "Deactivate", e);
  }
}
