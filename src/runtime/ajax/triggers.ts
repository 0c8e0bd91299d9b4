import { findOutwards } from "../data-binding/find-control.js";
import { findNamed } from "../controls/posting.js";
import { Collection } from "../ui/collection.js";
import type { Control } from "../ui/control.js";
import { describe } from "../ui/control-node.js";
import { EventHandler } from "../ui/events.js";
import type { PartialRendering } from "./partial-rendering.js";

export abstract class UpdatePanelTrigger {
  /** @internal Throws if the control is missing and `mustExist`; otherwise gives whether it was found. */
  abstract connect(panel: Control, partial: PartialRendering, mustExist: boolean): boolean;

  /** @internal */
  hasFired(_source: string): boolean {
    return false;
  }
}

export class UpdatePanelTriggerCollection extends Collection<UpdatePanelTrigger> {}

export abstract class UpdatePanelControlTrigger extends UpdatePanelTrigger {
  /** @controlID */
  ControlID: string = "";

  /** @internal */
  override connect(panel: Control, partial: PartialRendering, mustExist: boolean): boolean {
    const control = findOutwards(panel, this.ControlID) ?? findNamed(panel, this.ControlID);
    if (control !== null) this.connectTo(control, partial);
    else if (mustExist)
      throw new Error(`${describe(panel)} has a trigger for '${this.ControlID}', and there is no such control.`);
    return control !== null;
  }

  /** @internal */
  protected abstract connectTo(control: Control, partial: PartialRendering): void;
}

/** A control whose postbacks are async and update the panel. */
export class AsyncPostBackTrigger extends UpdatePanelControlTrigger {
  /** The one event of the control that updates the panel. With none, any postback of the control does. */
  EventName: string = "";

  #control: Control | null = null;
  #wasRaised = false;

  /** @internal */
  protected override connectTo(control: Control, partial: PartialRendering): void {
    this.#control = control;
    partial.asyncControls.add(control);
    if (this.EventName) findEvent(control, this.EventName).Add(() => (this.#wasRaised = true));
  }

  /** @internal */
  override hasFired(source: string): boolean {
    if (this.EventName || this.#control === null) return this.#wasRaised;
    return `${source}$`.startsWith(`${this.#control.UniqueID}$`);
  }
}

/** A control in the panel that posts the whole page back. */
export class PostBackTrigger extends UpdatePanelControlTrigger {
  /** @internal */
  protected override connectTo(control: Control, partial: PartialRendering): void {
    partial.postBackControls.add(control);
  }
}

function findEvent(control: Control, name: string): EventHandler {
  for (let owner: object | null = control; owner !== null; owner = Object.getPrototypeOf(owner)) {
    const key = Object.getOwnPropertyNames(owner).find((each) => each.toLowerCase() === name.toLowerCase());
    const member: unknown = key && Reflect.get(control, key);
    if (member instanceof EventHandler) return member;
  }
  throw new Error(`${describe(control)} has no event named '${name}' for the trigger of an UpdatePanel.`);
}
