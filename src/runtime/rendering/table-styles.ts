import { stored } from "../state/stored.js";
import type { Control } from "../ui/control.js";
import type { Integer, Url } from "../ui/values.js";
import type { HtmlTextWriter } from "./html-text-writer.js";
import { Style, type StyleWriter } from "./style.js";
import type { GridLines, HorizontalAlign, VerticalAlign } from "./style-enums.js";

const RULES = { Horizontal: "rows", Vertical: "cols", Both: "all" };

export class TableStyle extends Style {
  @stored("") declare BackImageUrl: Url;
  @stored(-1) declare CellPadding: Integer;
  @stored(-1) declare CellSpacing: Integer;
  @stored("None") declare GridLines: GridLines;
  @stored("NotSet") declare HorizontalAlign: HorizontalAlign;

  override AddAttributesToRender(writer: HtmlTextWriter, owner: Control | null = null): void {
    super.AddAttributesToRender(writer, owner);
    if (this.CellSpacing >= 0) writer.AddAttribute("cellspacing", String(this.CellSpacing));
    if (this.CellSpacing === 0) writer.AddStyleAttribute("border-collapse", "collapse");
    if (this.CellPadding >= 0) writer.AddAttribute("cellpadding", String(this.CellPadding));
    if (this.HorizontalAlign !== "NotSet") writer.AddAttribute("align", this.HorizontalAlign);
    if (this.GridLines !== "None") writer.AddAttribute("rules", RULES[this.GridLines]);
  }

  protected override FillStyleAttributes(writer: StyleWriter, owner: Control | null): void {
    super.FillStyleAttributes(writer, owner);
    const image = this.BackImageUrl;
    if (image) writer.AddStyleAttribute("background-image", owner?.ResolveClientUrl(image) ?? image);
  }
}

/** The style of a table's row or cell. */
export class TableItemStyle extends Style {
  @stored("NotSet") declare HorizontalAlign: HorizontalAlign;
  @stored("NotSet") declare VerticalAlign: VerticalAlign;
  @stored(true) declare Wrap: boolean;

  override AddAttributesToRender(writer: HtmlTextWriter, owner: Control | null = null): void {
    super.AddAttributesToRender(writer, owner);
    if (!this.Wrap) writer.AddStyleAttribute("white-space", "nowrap");
    if (this.HorizontalAlign !== "NotSet") writer.AddAttribute("align", this.HorizontalAlign.toLowerCase());
    if (this.VerticalAlign !== "NotSet") writer.AddAttribute("valign", this.VerticalAlign.toLowerCase());
  }
}
