import type { CheckBox } from "../controls/check-box.js";
import { ListControl } from "../controls/list-control.js";
import { styled, WebControl } from "../controls/web-control.js";
import type { ListItemType } from "../data-binding/repeater-item.js";
import type { HtmlTextWriter } from "../rendering/html-text-writer.js";
import type { Style } from "../rendering/style.js";
import type { TextAlign } from "../rendering/style-enums.js";
import { TableStyle } from "../rendering/table-styles.js";
import { existingPart, stored } from "../state/stored.js";
import { describe, nodeOf } from "../ui/control-node.js";
import { effectiveClientIDMode, OWNS_NAMES_BELOW } from "../ui/naming.js";
import type { Integer } from "../ui/values.js";
import { type IRepeatInfoUser, type RepeatDirection, RepeatInfo, type RepeatLayout } from "./repeat-info.js";

/**
 * A list that shows a check box or radio button for each item.
 * @needsForm
 */
export abstract class BoxList extends ListControl implements IRepeatInfoUser {
  override readonly IsNamingContainer: boolean = true;
  /** @internal */
  readonly [OWNS_NAMES_BELOW] = true;

  @styled declare CellPadding: Integer;
  @styled declare CellSpacing: Integer;
  /** Writes the outer element even with no items. The Table layout cannot. */
  @stored(false) declare RenderWhenDataEmpty: boolean;
  @stored(0) declare RepeatColumns: Integer;
  @stored("Vertical") declare RepeatDirection: RepeatDirection;
  @stored("Table") declare RepeatLayout: RepeatLayout;
  @stored("Right") declare TextAlign: TextAlign;

  get HasHeader(): boolean {
    return false;
  }

  get HasFooter(): boolean {
    return false;
  }

  get HasSeparators(): boolean {
    return false;
  }

  get RepeatedItemCount(): number {
    return this.Items.Count;
  }

  GetItemStyle(_itemType: ListItemType, _repeatIndex: number): Style | null {
    return null;
  }

  RenderItem(_itemType: ListItemType, repeatIndex: number, _repeatInfo: RepeatInfo, writer: HtmlTextWriter): void {
    const item = this.Items[repeatIndex];
    const box = this.createBox(item.Value);
    box.ID = this.boxID(repeatIndex);
    if (this.ID === null && effectiveClientIDMode(nodeOf(this)) === "Static") box.ClientIDMode = "AutoID";
    // The box takes its names from the list, and is gone before the tree is walked again.
    nodeOf(box).parent = nodeOf(this);
    for (const [name, value] of item.existingAttributes ?? []) box.Attributes.Set(name, value);
    box.Text = item.Text;
    box.Checked = item.Selected;
    box.Enabled = this.IsEnabled && item.Enabled;
    const { AutoPostBack, CausesValidation, TabIndex, TextAlign, ValidationGroup } = this;
    Object.assign(box, { AutoPostBack, CausesValidation, TabIndex, TextAlign, ValidationGroup });
    box.RenderControl(writer);
  }

  protected override CreateControlStyle(): Style {
    return new TableStyle();
  }

  protected override Render(writer: HtmlTextWriter): void {
    const { RepeatColumns, RepeatDirection, RepeatLayout, RenderWhenDataEmpty } = this;
    if (RenderWhenDataEmpty && RepeatLayout === "Table") {
      throw new Error(`${describe(this)} has RenderWhenDataEmpty, which needs a RepeatLayout other than Table.`);
    }
    if (this.Items.Count === 0 && !RenderWhenDataEmpty) return;

    // The tab index belongs to the boxes, and so does the access key where they take it.
    const outer = new WebControl();
    outer.CopyBaseAttributes(this);
    Object.assign(outer, { ID: this.ClientID, AccessKey: this.isMultiSelect ? "" : this.AccessKey, TabIndex: 0 });
    const info = Object.assign(new RepeatInfo(), { RepeatColumns, RepeatDirection, RepeatLayout });
    info.RenderRepeater(writer, this, existingPart(this, "ControlStyle"), outer);
  }

  /** @internal */
  protected boxID(index: number): string {
    const isStatic = this.ID !== null && effectiveClientIDMode(nodeOf(this)) === "Static";
    return isStatic ? `${this.ID}_${index}` : String(index);
  }

  /** @internal */
  protected abstract createBox(value: string): CheckBox;
}
