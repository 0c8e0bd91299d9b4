import { findOutwards } from "../data-binding/find-control.js";
import { AttributeCollection } from "../rendering/attribute-collection.js";
import type { HtmlTextWriter } from "../rendering/html-text-writer.js";
import { existingPart, part } from "../state/stored.js";
import type { IAttributeAccessor, ITemplate } from "../ui/contracts.js";
import { Control, controlsOf } from "../ui/control.js";
import type { ControlCollection } from "../ui/control-collection.js";
import { describe } from "../ui/control-node.js";
import type { EventArgs } from "../ui/events.js";
import type { Pending } from "../ui/steps.js";
import type { Integer } from "../ui/values.js";
import { PartialRendering } from "./partial-rendering.js";
import type { ProgressSettings } from "./protocol.js";
import { UpdatePanel } from "./update-panel.js";

/**
 * Content that is shown while an async postback is under way.
 * @children properties
 * @expandos
 */
export class UpdateProgress extends Control implements IAttributeAccessor {
  ProgressTemplate: ITemplate | null = null;
  /**
   * Shows it only for postbacks from inside this panel.
   * @controlID
   */
  AssociatedUpdatePanelID: string = "";
  /** In milliseconds. */
  DisplayAfter: Integer = 500;
  /** False keeps its space while it is hidden. */
  DynamicLayout: boolean = true;
  /** @codeOnly */
  @part(() => new AttributeCollection()) declare readonly Attributes: AttributeCollection;

  override get Controls(): ControlCollection {
    this.EnsureChildControls();
    return super.Controls;
  }

  GetAttribute(name: string): string | null {
    return existingPart(this, "Attributes")?.Get(name) ?? null;
  }

  SetAttribute(name: string, value: string | null): void {
    this.Attributes.Set(name, value);
  }

  override DataBind(): Pending {
    this.EnsureChildControls();
    return super.DataBind();
  }

  /** @internal */
  settings(): ProgressSettings {
    const id = this.AssociatedUpdatePanelID;
    const panel = id ? findOutwards(this, id) : null;
    if (id && !(panel instanceof UpdatePanel))
      throw new Error(`${describe(this)} names '${id}', which is not an UpdatePanel.`);
    return {
      id: this.ClientID,
      panel: panel?.ClientID ?? null,
      displayAfter: this.DisplayAfter,
      dynamicLayout: this.DynamicLayout,
    };
  }

  protected override CreateChildControls(): void {
    const container = new Control();
    this.ProgressTemplate?.InstantiateIn(container);
    controlsOf(this).Add(container);
  }

  protected override OnPreRender(e: EventArgs): Pending {
    PartialRendering.require(this).progress.push(this);
    return super.OnPreRender(e);
  }

  protected override Render(writer: HtmlTextWriter): void {
    writer.AddAttribute("id", this.ClientID);
    if (!this.DynamicLayout) writer.AddStyleAttribute("visibility", "hidden");
    writer.AddStyleAttribute("display", this.DynamicLayout ? "none" : "block");
    existingPart(this, "Attributes")?.AddAttributes(writer);
    writer.RenderBeginTag("div");
    this.RenderChildren(writer);
    writer.RenderEndTag();
  }
}
