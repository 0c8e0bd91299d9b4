import type { Style } from "../rendering/style.js";
import type { HorizontalAlign, VerticalAlign } from "../rendering/style-enums.js";
import { TableItemStyle } from "../rendering/table-styles.js";
import { stored } from "../state/stored.js";
import { controlsOf } from "../ui/control.js";
import { TypedControlCollection, type ControlCollection } from "../ui/control-collection.js";
import { nodeOf } from "../ui/control-node.js";
import { enumeration } from "../ui/values.js";
import { TableCell } from "./table-cell.js";
import { styled, WebControl } from "./web-control.js";

export const TableRowSection = enumeration("TableHeader", "TableBody", "TableFooter");
export type TableRowSection = keyof typeof TableRowSection;

export class TableCellCollection extends TypedControlCollection<TableCell> {
  GetCellIndex(cell: TableCell): number {
    return this.IndexOf(cell);
  }
}

/** @defaultProperty Cells */
export class TableRow extends WebControl {
  @styled declare HorizontalAlign: HorizontalAlign;
  @styled declare VerticalAlign: VerticalAlign;
  /** Once any row has one, the table has thead, tbody and tfoot elements. */
  @stored("TableBody") declare TableSection: TableRowSection;

  constructor() {
    super("Tr");
    nodeOf(this).avoidsID = true;
  }

  get Cells(): TableCellCollection {
    return controlsOf(this) as TableCellCollection;
  }

  override get SupportsDisabledAttribute(): boolean {
    return false;
  }

  protected override CreateControlCollection(): ControlCollection {
    return new TableCellCollection(this, TableCell);
  }

  protected override CreateControlStyle(): Style {
    return new TableItemStyle();
  }
}

export class TableHeaderRow extends TableRow {}

export class TableFooterRow extends TableRow {}
