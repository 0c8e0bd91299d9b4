import { AttributeCollection } from "../rendering/attribute-collection.js";
import { existingPart, part, partOf } from "../state/stored.js";
import type { IAttributeAccessor } from "./contracts.js";
import { TemplateControl } from "./template-control.js";

/**
 * A control whose content is a file of markup, an .ascx.
 * @children properties
 * @expandos
 */
export class UserControl extends TemplateControl implements IAttributeAccessor {
  /**
   * The attributes of the control's tag that are none of its properties.
   * @codeOnly
   */
  @part(() => new AttributeCollection()) declare readonly Attributes: AttributeCollection;

  /** @internal */
  override get isBindingContainer(): boolean {
    return false;
  }

  GetAttribute(name: string): string | null {
    return existingPart(this, "Attributes")?.Get(name) ?? null;
  }

  SetAttribute(name: string, value: string | null): void {
    partOf(this, "Attributes").Set(name, value);
  }
}
