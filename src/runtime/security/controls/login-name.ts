import { WebControl } from "../../controls/web-control.js";
import { Format } from "../../globalization/format.js";
import { htmlEncode } from "../../http/html-encoding.js";
import type { HtmlTextWriter } from "../../rendering/html-text-writer.js";
import { stored } from "../../state/stored.js";

/** The name of the visitor who is signed in; nothing for any other. */
export class LoginName extends WebControl {
  /** HTML in which {0} stands for the name. */
  @stored("{0}") declare FormatString: string;

  override get SupportsDisabledAttribute(): boolean {
    return false;
  }

  protected override Render(writer: HtmlTextWriter): void {
    if (this.Context.User.Identity.Name) super.Render(writer);
  }

  protected override RenderContents(writer: HtmlTextWriter): void {
    writer.Write(Format(this.FormatString || "{0}", htmlEncode(this.Context.User.Identity.Name)));
  }
}
