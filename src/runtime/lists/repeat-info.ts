import { Table } from "../controls/table.js";
import { WebControl } from "../controls/web-control.js";
import type { ListItemType } from "../data-binding/repeater-item.js";
import type { HtmlTextWriter } from "../rendering/html-text-writer.js";
import type { Style } from "../rendering/style.js";
import type { TableCaptionAlign } from "../rendering/style-enums.js";
import { enumeration, type Integer } from "../ui/values.js";
import { Layout } from "./layout.js";

export const RepeatDirection = enumeration("Horizontal", "Vertical");
export type RepeatDirection = keyof typeof RepeatDirection;

export const RepeatLayout = enumeration("Table", "Flow", "UnorderedList", "OrderedList");
export type RepeatLayout = keyof typeof RepeatLayout;

/** A control whose items `RepeatInfo` lays out. A header or footer has the index -1. */
export interface IRepeatInfoUser {
  readonly HasHeader: boolean;
  readonly HasFooter: boolean;
  readonly HasSeparators: boolean;
  readonly RepeatedItemCount: number;
  /** The style of the item's table cell. */
  GetItemStyle(itemType: ListItemType, repeatIndex: number): Style | null;
  RenderItem(itemType: ListItemType, repeatIndex: number, repeatInfo: RepeatInfo, writer: HtmlTextWriter): void;
}

const OUTER_TAGS = { Flow: "Span", UnorderedList: "Ul", OrderedList: "Ol" };

/** Lays out items in a table, in lines or in a list. */
export class RepeatInfo {
  Caption: string = "";
  CaptionAlign: TableCaptionAlign = "NotSet";
  /** The items are table rows and the caller writes the table, so nothing goes around or between them. */
  OuterTableImplied: boolean = false;
  /** With 0, there is one column if the direction is vertical and one row if it is horizontal. */
  RepeatColumns: Integer = 0;
  RepeatDirection: RepeatDirection = "Vertical";
  RepeatLayout: RepeatLayout = "Table";
  /** Makes the header a `<th>`. */
  UseAccessibleHeader: boolean = false;

  /** The outer element gets `controlStyle`, and the ID and attributes of `baseControl`. */
  RenderRepeater(
    writer: HtmlTextWriter,
    user: IRepeatInfoUser,
    controlStyle: Style | null,
    baseControl: WebControl,
  ): void {
    this.#check(user, baseControl);
    const layout = new Layout(this, user, writer);
    if (this.OuterTableImplied) return layout.renderLines(false);

    const { RepeatLayout, Caption, CaptionAlign } = this;
    const outer =
      RepeatLayout === "Table"
        ? Object.assign(new Table(), { Caption, CaptionAlign })
        : new WebControl(OUTER_TAGS[RepeatLayout]);
    outer.ID = baseControl.ClientID;
    outer.CopyBaseAttributes(baseControl);
    outer.ApplyStyle(controlStyle);
    outer.RenderBeginTag(writer);
    if (RepeatLayout === "Table") layout.renderTableRows();
    else if (RepeatLayout === "Flow") layout.renderLines(true);
    else layout.renderListItems();
    outer.RenderEndTag(writer);
  }

  #check(user: IRepeatInfoUser, { ID }: WebControl): void {
    if (this.RepeatColumns < 0) throw new RangeError(`The RepeatColumns of '${ID}' cannot be negative.`);
    if (this.RepeatLayout === "Table" || this.RepeatLayout === "Flow") return;
    const isOneColumn = this.RepeatDirection === "Vertical" && this.RepeatColumns <= 1;
    if (isOneColumn && !(user.HasHeader || user.HasFooter || user.HasSeparators || this.OuterTableImplied)) return;
    throw new Error(
      `'${ID}' has the RepeatLayout ${this.RepeatLayout}, which is one vertical column with no header, footer or ` +
        "separators. Use Table or Flow.",
    );
  }
}
