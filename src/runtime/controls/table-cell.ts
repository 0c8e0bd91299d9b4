import type { HtmlTextWriter } from "../rendering/html-text-writer.js";
import type { Style } from "../rendering/style.js";
import type { HorizontalAlign, VerticalAlign } from "../rendering/style-enums.js";
import { TableItemStyle } from "../rendering/table-styles.js";
import { stored } from "../state/stored.js";
import { nodeOf } from "../ui/control-node.js";
import { enumeration, type Integer } from "../ui/values.js";
import { TextContainer } from "./text-container.js";
import { styled } from "./web-control.js";

export const TableHeaderScope = enumeration("NotSet", "Row", "Column");
export type TableHeaderScope = keyof typeof TableHeaderScope;

export class TableCell extends TextContainer {
  @stored(0) declare ColumnSpan: Integer;
  @stored(0) declare RowSpan: Integer;
  /** The IDs of the header cells that describe this one. */
  @stored(Object.freeze([])) declare AssociatedHeaderCellID: string[];
  @styled declare HorizontalAlign: HorizontalAlign;
  @styled declare VerticalAlign: VerticalAlign;
  @styled declare Wrap: boolean;

  constructor(tag: string = "Td") {
    super(tag);
    nodeOf(this).avoidsID = true;
  }

  protected override CreateControlStyle(): Style {
    return new TableItemStyle();
  }

  protected override AddAttributesToRender(writer: HtmlTextWriter): void {
    super.AddAttributesToRender(writer);
    if (this.ColumnSpan > 0) writer.AddAttribute("colspan", String(this.ColumnSpan));
    if (this.RowSpan > 0) writer.AddAttribute("rowspan", String(this.RowSpan));
    const headers = this.AssociatedHeaderCellID;
    if (headers.length > 0)
      writer.AddAttribute("headers", headers.map((id) => this.FindControl(id, TableHeaderCell).ClientID).join(" "));
  }
}

export class TableHeaderCell extends TableCell {
  @stored("") declare AbbreviatedText: string;
  @stored(Object.freeze([])) declare CategoryText: string[];
  @stored("NotSet") declare Scope: TableHeaderScope;

  constructor() {
    super("Th");
  }

  protected override AddAttributesToRender(writer: HtmlTextWriter): void {
    super.AddAttributesToRender(writer);
    if (this.Scope !== "NotSet") writer.AddAttribute("scope", this.Scope.toLowerCase());
    if (this.AbbreviatedText) writer.AddAttribute("abbr", this.AbbreviatedText);
    if (this.CategoryText.length > 0) writer.AddAttribute("axis", this.CategoryText.join(","));
  }
}
