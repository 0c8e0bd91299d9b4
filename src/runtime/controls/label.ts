import type { HtmlTextWriterTag } from "../rendering/html-names.js";
import type { HtmlTextWriter } from "../rendering/html-text-writer.js";
import { stored } from "../state/stored.js";
import { describe } from "../ui/control-node.js";
import { findNamed } from "./posting.js";
import { TextContainer } from "./text-container.js";

export class Label extends TextContainer {
  /**
   * Makes it a `<label>` for that control.
   * @controlID
   * @notThemeable
   */
  @stored("") declare AssociatedControlID: string;

  protected override get TagKey(): HtmlTextWriterTag {
    return this.AssociatedControlID ? "Label" : "Span";
  }

  protected override AddAttributesToRender(writer: HtmlTextWriter): void {
    const id = this.AssociatedControlID;
    if (id) {
      const target = findNamed(this, id);
      if (target === null)
        throw new Error(`${describe(this)} has the AssociatedControlID '${id}', and there is no such control.`);
      writer.AddAttribute("for", target.ClientID);
    }
    super.AddAttributesToRender(writer);
  }
}
