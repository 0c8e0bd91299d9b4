import type { HtmlTextWriter } from "../rendering/html-text-writer.js";
import { controlsOf } from "../ui/control.js";
import { TypedControlCollection, type ControlCollection } from "../ui/control-collection.js";
import type { Integer } from "../ui/values.js";
import { HtmlContainerControl } from "./html-container-control.js";
import { attribute } from "./html-control.js";

/** The attributes that a table, its rows and its cells all have. */
export abstract class HtmlTablePart extends HtmlContainerControl {
  @attribute("") declare Align: string;
  @attribute("") declare BgColor: string;
  @attribute("") declare BorderColor: string;
  @attribute("") declare Height: string;

  protected override RenderEndTag(writer: HtmlTextWriter): void {
    super.RenderEndTag(writer);
    writer.WriteLine();
  }

  /** @internal */
  protected renderIndented(writer: HtmlTextWriter): void {
    writer.WriteLine();
    writer.Indent++;
    super.RenderChildren(writer);
    writer.Indent--;
  }
}

export class HtmlTableCell extends HtmlTablePart {
  @attribute(-1) declare ColSpan: Integer;
  @attribute(-1) declare RowSpan: Integer;
  @attribute(false) declare NoWrap: boolean;
  @attribute("") declare VAlign: string;
  @attribute("") declare Width: string;

  constructor(tagName: string = "td") {
    super(tagName);
  }
}

export class HtmlTableCellCollection extends TypedControlCollection<HtmlTableCell> {}

/**
 * @children properties
 * @defaultProperty Cells
 */
export class HtmlTableRow extends HtmlTablePart {
  @attribute("") declare VAlign: string;

  constructor() {
    super("tr");
  }

  get Cells(): HtmlTableCellCollection {
    return controlsOf(this) as HtmlTableCellCollection;
  }

  protected override CreateControlCollection(): ControlCollection {
    return new HtmlTableCellCollection(this, HtmlTableCell);
  }

  protected override RenderChildren(writer: HtmlTextWriter): void {
    this.renderIndented(writer);
  }
}

export class HtmlTableRowCollection extends TypedControlCollection<HtmlTableRow> {}

/**
 * @children properties
 * @defaultProperty Rows
 */
export class HtmlTable extends HtmlTablePart {
  @attribute(-1) declare Border: Integer;
  @attribute(-1) declare CellPadding: Integer;
  @attribute(-1) declare CellSpacing: Integer;
  @attribute("") declare Width: string;

  constructor() {
    super("table");
  }

  get Rows(): HtmlTableRowCollection {
    return controlsOf(this) as HtmlTableRowCollection;
  }

  protected override CreateControlCollection(): ControlCollection {
    return new HtmlTableRowCollection(this, HtmlTableRow);
  }

  protected override RenderChildren(writer: HtmlTextWriter): void {
    this.renderIndented(writer);
  }
}
