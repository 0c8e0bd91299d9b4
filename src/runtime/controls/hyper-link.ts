import { cssLength } from "../rendering/css-text.js";
import type { HtmlTextWriter } from "../rendering/html-text-writer.js";
import { stored } from "../state/stored.js";
import type { Unit, Url } from "../ui/values.js";
import { TextContainer } from "./text-container.js";

export class HyperLink extends TextContainer {
  @stored("") declare NavigateUrl: Url;
  @stored("") declare Target: string;
  /** An image to show in place of the text, which becomes its `alt`. */
  @stored("") declare ImageUrl: Url;
  @stored("") declare ImageHeight: Unit;
  @stored("") declare ImageWidth: Unit;

  constructor() {
    super("A");
  }

  protected override AddAttributesToRender(writer: HtmlTextWriter): void {
    super.AddAttributesToRender(writer);
    if (this.NavigateUrl && this.IsEnabled) writer.AddAttribute("href", this.ResolveClientUrl(this.NavigateUrl));
    if (this.Target) writer.AddAttribute("target", this.Target);
  }

  protected override RenderContents(writer: HtmlTextWriter): void {
    if (!this.ImageUrl) return super.RenderContents(writer);
    if (this.ToolTip) writer.AddAttribute("title", this.ToolTip);
    writer.AddAttribute("src", this.ResolveClientUrl(this.ImageUrl));
    writer.AddAttribute("alt", this.Text);
    if (this.ImageHeight) writer.AddStyleAttribute("height", cssLength(this.ImageHeight));
    if (this.ImageWidth) writer.AddStyleAttribute("width", cssLength(this.ImageWidth));
    writer.RenderBeginTag("img");
    writer.RenderEndTag();
  }
}
