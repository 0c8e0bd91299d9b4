import { cssLength } from "../rendering/css-text.js";
import type { HtmlTextWriter } from "../rendering/html-text-writer.js";
import type { Style } from "../rendering/style.js";
import type { GridLines, HorizontalAlign, TableCaptionAlign } from "../rendering/style-enums.js";
import { TableStyle } from "../rendering/table-styles.js";
import { stored } from "../state/stored.js";
import { controlsOf } from "../ui/control.js";
import { TypedControlCollection, type ControlCollection } from "../ui/control-collection.js";
import { describe } from "../ui/control-node.js";
import type { Integer, Url } from "../ui/values.js";
import { TableRow, type TableRowSection } from "./table-row.js";
import { styled, WebControl } from "./web-control.js";

const SECTIONS: readonly TableRowSection[] = ["TableHeader", "TableBody", "TableFooter"];
const SECTION_TAGS = ["thead", "tbody", "tfoot"];

export class TableRowCollection extends TypedControlCollection<TableRow> {
  GetRowIndex(row: TableRow): number {
    return this.IndexOf(row);
  }
}

/** @defaultProperty Rows */
export class Table extends WebControl {
  @stored("") declare Caption: string;
  @stored("NotSet") declare CaptionAlign: TableCaptionAlign;
  @styled declare BackImageUrl: Url;
  @styled declare CellPadding: Integer;
  @styled declare CellSpacing: Integer;
  @styled declare GridLines: GridLines;
  @styled declare HorizontalAlign: HorizontalAlign;

  constructor() {
    super("Table");
  }

  get Rows(): TableRowCollection {
    return controlsOf(this) as TableRowCollection;
  }

  override get SupportsDisabledAttribute(): boolean {
    return false;
  }

  protected override CreateControlCollection(): ControlCollection {
    return new TableRowCollection(this, TableRow);
  }

  protected override CreateControlStyle(): Style {
    return new TableStyle();
  }

  protected override AddAttributesToRender(writer: HtmlTextWriter): void {
    super.AddAttributesToRender(writer);
    // Grid lines are drawn only in a table with a border. One that is given in pixels is in the style already.
    const needsBorder =
      this.ControlStyleCreated && this.GridLines !== "None" && !cssLength(this.BorderWidth).endsWith("px");
    if (needsBorder) writer.AddAttribute("border", "1");
  }

  override RenderBeginTag(writer: HtmlTextWriter): void {
    super.RenderBeginTag(writer);
    if (!this.Caption) return;
    if (this.CaptionAlign !== "NotSet") writer.AddAttribute("align", this.CaptionAlign);
    writer.RenderBeginTag("caption");
    writer.Write(this.Caption);
    writer.RenderEndTag();
  }

  protected override RenderContents(writer: HtmlTextWriter): void {
    const rows = this.Rows.ToArray();
    if (rows.every((row) => row.TableSection === "TableBody")) return super.RenderContents(writer);
    let open = -1;
    for (const row of rows) {
      const section = SECTIONS.indexOf(row.TableSection);
      if (section < open) throw new Error(`${describe(this)} must have its rows in the order header, body, footer.`);
      if (section > open) {
        if (open !== -1) writer.RenderEndTag();
        writer.RenderBeginTag(SECTION_TAGS[section]);
        open = section;
      }
      row.RenderControl(writer);
    }
    writer.RenderEndTag();
  }
}
