import { verifyInForm } from "../controls/posting.js";
import { AttributeCollection } from "../rendering/attribute-collection.js";
import type { HtmlTextWriter } from "../rendering/html-text-writer.js";
import { existingPart, part } from "../state/stored.js";
import type { IAttributeAccessor, ITemplate } from "../ui/contracts.js";
import { Control, controlsOf } from "../ui/control.js";
import { describe, runOf } from "../ui/control-node.js";
import { eventOf, type EventArgs } from "../ui/events.js";
import { inOrder, type Pending } from "../ui/steps.js";
import { enumeration } from "../ui/values.js";
import { PartialRendering } from "./partial-rendering.js";
import { UpdatePanelTriggerCollection, type UpdatePanelTrigger } from "./triggers.js";

export const UpdatePanelUpdateMode = enumeration("Always", "Conditional");
export type UpdatePanelUpdateMode = keyof typeof UpdatePanelUpdateMode;

export const UpdatePanelRenderMode = enumeration("Block", "Inline");
export type UpdatePanelRenderMode = keyof typeof UpdatePanelRenderMode;

/**
 * A part of the page that is replaced without the rest.
 * @children properties
 * @expandos
 * @needsForm
 */
export class UpdatePanel extends Control implements IAttributeAccessor {
  /** Whether a postback from inside a conditional panel updates it. */
  ChildrenAsTriggers: boolean = true;
  RenderMode: UpdatePanelRenderMode = "Block";
  UpdateMode: UpdatePanelUpdateMode = "Always";
  readonly Triggers: UpdatePanelTriggerCollection = new UpdatePanelTriggerCollection();
  /** @codeOnly */
  @part(() => new AttributeCollection()) declare readonly Attributes: AttributeCollection;

  #template: ITemplate | null = null;
  #container: Control | null = null;
  #wasAskedToUpdate = false;
  readonly #connected = new Set<UpdatePanelTrigger>();

  /** @singleInstance */
  get ContentTemplate(): ITemplate | null {
    return this.#template;
  }
  set ContentTemplate(template: ITemplate | null) {
    if (this.#template !== null) throw new Error(`${describe(this)} already has a ContentTemplate.`);
    this.#template = template;
    template?.InstantiateIn(this.ContentTemplateContainer);
  }

  /** Where to add controls in code. */
  get ContentTemplateContainer(): Control {
    if (this.#container === null) controlsOf(this).Add((this.#container = new Control()));
    return this.#container;
  }

  /** True while the panel's content is being rendered for a partial update. */
  get IsInPartialRendering(): boolean {
    return PartialRendering.of(this)?.updating === this;
  }

  /** Has a conditional panel updated by this postback. */
  Update(): void {
    if (this.UpdateMode === "Always")
      throw new Error(`${describe(this)} must have UpdateMode="Conditional" for Update to be called.`);
    this.#wasAskedToUpdate = true;
  }

  GetAttribute(name: string): string | null {
    return existingPart(this, "Attributes")?.Get(name) ?? null;
  }

  SetAttribute(name: string, value: string | null): void {
    this.Attributes.Set(name, value);
  }

  /** @internal Code may add triggers, or their controls, as late as PreRender. */
  connectTriggers(mustExist = true): void {
    const partial = PartialRendering.require(this);
    for (const trigger of this.Triggers) {
      if (!this.#connected.has(trigger) && trigger.connect(this, partial, mustExist)) this.#connected.add(trigger);
    }
  }

  protected override OnInit(e: EventArgs): Pending {
    PartialRendering.require(this).panels.push(this);
    void this.ContentTemplateContainer;
    eventOf(runOf(this).page, "PreLoad").Add(() => this.connectTriggers(false));
    return super.OnInit(e);
  }

  protected override OnLoad(e: EventArgs): Pending {
    return inOrder(
      () => super.OnLoad(e),
      () => this.connectTriggers(false),
    );
  }

  protected override OnPreRender(e: EventArgs): Pending {
    if (!this.ChildrenAsTriggers && this.UpdateMode === "Always") {
      throw new Error(`${describe(this)} cannot have ChildrenAsTriggers="false" unless its UpdateMode is Conditional.`);
    }
    return super.OnPreRender(e);
  }

  protected override Render(writer: HtmlTextWriter): void {
    verifyInForm(this);
    const partial = PartialRendering.require(this);
    if (partial.manager.IsInAsyncPostBack && partial.updating === null && this.#needsUpdate(partial)) {
      partial.updating = this;
      partial.updated.set(
        this,
        writer.capture(() => this.RenderChildren(writer)),
      );
      partial.updating = null;
      return;
    }
    writer.AddAttribute("id", this.ClientID);
    existingPart(this, "Attributes")?.AddAttributes(writer);
    writer.RenderBeginTag(this.RenderMode === "Block" ? "div" : "span");
    this.RenderChildren(writer);
    writer.RenderEndTag();
  }

  #needsUpdate({ request }: PartialRendering): boolean {
    if (this.UpdateMode === "Always" || this.#wasAskedToUpdate || request.panels.includes(this.UniqueID)) return true;
    return this.Triggers.ToArray().some((trigger) => trigger.hasFired(request.source));
  }
}
