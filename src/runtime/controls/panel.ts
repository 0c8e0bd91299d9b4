import type { HtmlTextWriter } from "../rendering/html-text-writer.js";
import type { HorizontalAlign } from "../rendering/style-enums.js";
import { stored } from "../state/stored.js";
import type { EventArgs } from "../ui/events.js";
import type { Pending } from "../ui/steps.js";
import { enumeration, type Url } from "../ui/values.js";
import { defaultButtonScript, prepareDefaultButton } from "./posting.js";
import { WebControl } from "./web-control.js";

export const ContentDirection = enumeration("NotSet", "LeftToRight", "RightToLeft");
export type ContentDirection = keyof typeof ContentDirection;

export const ScrollBars = enumeration("None", "Horizontal", "Vertical", "Both", "Auto");
export type ScrollBars = keyof typeof ScrollBars;

const OVERFLOW: Readonly<Record<Exclude<ScrollBars, "None">, [name: string, value: string]>> = {
  Horizontal: ["overflow-x", "scroll"],
  Vertical: ["overflow-y", "scroll"],
  Both: ["overflow", "scroll"],
  Auto: ["overflow", "auto"],
};

/** @children controls */
export class Panel extends WebControl {
  @stored("") declare BackImageUrl: Url;
  /**
   * The button that Enter clicks while the focus is in the panel.
   * @controlID
   * @notThemeable
   */
  @stored("") declare DefaultButton: string;
  @stored("NotSet") declare Direction: ContentDirection;
  /** Puts the content in a fieldset with this legend. */
  @stored("") declare GroupingText: string;
  @stored("NotSet") declare HorizontalAlign: HorizontalAlign;
  @stored("None") declare ScrollBars: ScrollBars;
  @stored(true) declare Wrap: boolean;

  constructor() {
    super("Div");
  }

  override get SupportsDisabledAttribute(): boolean {
    return false;
  }

  protected override OnPreRender(e: EventArgs): Pending {
    prepareDefaultButton(this, this.DefaultButton);
    return super.OnPreRender(e);
  }

  protected override AddAttributesToRender(writer: HtmlTextWriter): void {
    super.AddAttributesToRender(writer);
    if (this.BackImageUrl) writer.AddStyleAttribute("background-image", this.ResolveClientUrl(this.BackImageUrl));
    if (this.ScrollBars !== "None") writer.AddStyleAttribute(...OVERFLOW[this.ScrollBars]);
    if (this.HorizontalAlign !== "NotSet") writer.AddStyleAttribute("text-align", this.HorizontalAlign.toLowerCase());
    if (!this.Wrap) writer.AddStyleAttribute("white-space", "nowrap");
    if (this.Direction !== "NotSet") writer.AddAttribute("dir", this.Direction === "LeftToRight" ? "ltr" : "rtl");
    if (this.DefaultButton) writer.AddAttribute("onkeypress", defaultButtonScript(this, this.DefaultButton));
  }

  override RenderBeginTag(writer: HtmlTextWriter): void {
    super.RenderBeginTag(writer);
    if (!this.GroupingText) return;
    writer.RenderBeginTag("fieldset");
    writer.RenderBeginTag("legend");
    writer.Write(this.GroupingText);
    writer.RenderEndTag();
  }

  override RenderEndTag(writer: HtmlTextWriter): void {
    if (this.GroupingText) writer.RenderEndTag();
    super.RenderEndTag(writer);
  }
}
