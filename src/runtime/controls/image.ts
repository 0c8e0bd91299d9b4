import type { HtmlTextWriter } from "../rendering/html-text-writer.js";
import { stored } from "../state/stored.js";
import { enumeration, type Url } from "../ui/values.js";
import { WebControl } from "./web-control.js";

export const ImageAlign = enumeration(
  "NotSet",
  "Left",
  "Right",
  "Baseline",
  "Top",
  "Middle",
  "Bottom",
  "AbsBottom",
  "AbsMiddle",
  "TextTop",
);
export type ImageAlign = keyof typeof ImageAlign;

export class Image extends WebControl {
  @stored("") declare AlternateText: string;
  @stored("") declare DescriptionUrl: Url;
  /** Writes `alt=""` when there is no `AlternateText`, which tells screen readers to skip the image. */
  @stored(false) declare GenerateEmptyAlternateText: boolean;
  @stored("NotSet") declare ImageAlign: ImageAlign;
  @stored("") declare ImageUrl: Url;

  constructor(tag: string = "Img") {
    super(tag);
  }

  override get SupportsDisabledAttribute(): boolean {
    return false;
  }

  protected override AddAttributesToRender(writer: HtmlTextWriter): void {
    super.AddAttributesToRender(writer);
    if (this.ImageUrl) writer.AddAttribute("src", this.ResolveClientUrl(this.ImageUrl));
    if (this.DescriptionUrl) writer.AddAttribute("longdesc", this.ResolveClientUrl(this.DescriptionUrl));
    if (this.AlternateText || this.GenerateEmptyAlternateText) writer.AddAttribute("alt", this.AlternateText);
    if (this.ImageAlign !== "NotSet") writer.AddAttribute("align", this.ImageAlign.toLowerCase());
  }

  protected override RenderContents(_writer: HtmlTextWriter): void {}
}
