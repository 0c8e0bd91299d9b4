import type { HtmlTextWriter } from "../rendering/html-text-writer.js";
import { SLOTS } from "../state/slots.js";
import type { ITextControl } from "../ui/contracts.js";
import { controlsOf } from "../ui/control.js";
import { LiteralControl } from "../ui/literal-control.js";
import { WebControl } from "./web-control.js";

/**
 * An element whose content is either its `Text` or child controls.
 * @children controls
 * @textProperty Text
 * @dropWhitespace
 */
export abstract class TextContainer extends WebControl implements ITextControl {
  /** HTML, which is not encoded. Setting it removes the children. */
  get Text(): string {
    return this[SLOTS].bag?.Get<string>("Text") ?? "";
  }
  set Text(value: string) {
    const node = this[SLOTS];
    if (node.children !== null) controlsOf(this).Clear();
    node.ensureBag().Set("Text", value);
  }

  override get SupportsDisabledAttribute(): boolean {
    return false;
  }

  protected override AddParsedSubObject(child: unknown): void {
    const text = this.Text;
    if (text !== "") {
      this.Text = "";
      super.AddParsedSubObject(new LiteralControl(text));
    }
    super.AddParsedSubObject(child);
  }

  protected override LoadViewState(savedState: unknown): void {
    super.LoadViewState(savedState);
    const { children, bag } = this[SLOTS];
    if (children !== null && bag?.IsItemDirty("Text") && this.Text !== "") controlsOf(this).Clear();
  }

  protected override RenderContents(writer: HtmlTextWriter): void {
    const { children, extras } = this[SLOTS];
    if (children?.length || extras?.renderMethod) super.RenderContents(writer);
    else writer.Write(this.Text);
  }
}
