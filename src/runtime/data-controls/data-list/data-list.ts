import { Table } from "../../controls/table.js";
import type { ListItemType } from "../../data-binding/repeater-item.js";
import { RepeatInfo, type IRepeatInfoUser, type RepeatDirection, type RepeatLayout } from "../../lists/repeat-info.js";
import type { HtmlTextWriter } from "../../rendering/html-text-writer.js";
import type { Style } from "../../rendering/style.js";
import type { TableItemStyle } from "../../rendering/table-styles.js";
import { existingPart, stored } from "../../state/stored.js";
import type { Collection } from "../../ui/collection.js";
import type { ITemplate } from "../../ui/contracts.js";
import { controlsOf } from "../../ui/control.js";
import { describe } from "../../ui/control-node.js";
import type { EventArgs } from "../../ui/events.js";
import { steps, type Steps } from "../../ui/steps.js";
import type { Integer } from "../../ui/values.js";
import { ChildTable, createTableStyle, dressTable } from "../shared/child-table.js";
import { itemStyle, mergeStyles } from "../shared/styles.js";
import { BaseDataList } from "./base-data-list.js";
import { DataListCommandEventArgs, DataListItem, DataListItemEventArgs } from "./data-list-item.js";

/** Repeats a template for each data item, in the cells of a table or in lines. */
export class DataList extends BaseDataList<DataListItem> {
  HeaderTemplate: ITemplate<DataListItem> | null = null;
  ItemTemplate: ITemplate<DataListItem> | null = null;
  AlternatingItemTemplate: ITemplate<DataListItem> | null = null;
  SelectedItemTemplate: ITemplate<DataListItem> | null = null;
  EditItemTemplate: ITemplate<DataListItem> | null = null;
  SeparatorTemplate: ITemplate<DataListItem> | null = null;
  FooterTemplate: ITemplate<DataListItem> | null = null;

  /** Each template holds an `<asp:Table>`, and the rows of them all make one table. */
  @stored(false) declare ExtractTemplateRows: boolean;
  @stored(0) declare RepeatColumns: Integer;
  @stored("Vertical") declare RepeatDirection: RepeatDirection;
  @stored("Table") declare RepeatLayout: Extract<RepeatLayout, "Table" | "Flow">;
  @itemStyle declare readonly SeparatorStyle: TableItemStyle;

  get SelectedValue(): unknown {
    if (this.DataKeyField === "") throw new Error(`${describe(this)} needs a DataKeyField for a SelectedValue.`);
    return this.DataKeys[this.SelectedIndex] ?? null;
  }

  protected override CreateControlStyle(): Style {
    return createTableStyle("None");
  }

  /** @internal */
  protected override *createItems(
    data: readonly unknown[],
    items: Collection<DataListItem>,
    binds: boolean,
  ): Steps<number> {
    if (binds) this.keepKeys(data);
    if (this.HeaderTemplate) yield* this.#add(-1, "Header", null, binds);
    // A handler may bind the list anew, which ends this round.
    for (let index = 0; index < data.length && items === this.Items; index++) {
      items.Add(yield* this.#add(index, this.typeAt(index), data[index], binds));
      if (this.SeparatorTemplate && items === this.Items) yield* this.#add(index, "Separator", null, binds);
    }
    if (this.FooterTemplate && items === this.Items) yield* this.#add(-1, "Footer", null, binds);
    return this.Items.Count;
  }

  *#add(index: number, type: ListItemType, dataItem: unknown, binds: boolean): Steps<DataListItem> {
    const item = this.CreateItem(index, type);
    this.InitializeItem(item);
    yield* this.addItem(this, new DataListItemEventArgs(item), dataItem, binds);
    return item;
  }

  protected CreateItem(itemIndex: number, itemType: ListItemType): DataListItem {
    return new DataListItem(itemIndex, itemType);
  }

  protected InitializeItem(item: DataListItem): void {
    this.#templateFor(item)?.InstantiateIn(item);
  }

  #templateFor({ ItemType: type, ItemIndex: index }: DataListItem): ITemplate | null {
    if (type === "Header" || type === "Footer" || type === "Separator") return this[`${type}Template`];
    return (
      (type === "EditItem" && this.EditItemTemplate) ||
      (index === this.SelectedIndex && this.SelectedItemTemplate) ||
      (index % 2 === 1 && this.AlternatingItemTemplate) ||
      this.ItemTemplate
    );
  }

  protected override OnBubbleEvent(_source: unknown, e: EventArgs): boolean {
    if (!(e instanceof DataListCommandEventArgs)) return false;
    void steps(this.runCommand(e));
    return true;
  }

  get #allItems(): DataListItem[] {
    return controlsOf(this)
      .ToArray()
      .filter((control) => control instanceof DataListItem);
  }

  protected override PrepareControlHierarchy(): void {
    for (const item of this.#allItems) {
      for (const target of this.ExtractTemplateRows ? this.#rowsIn(item) : [item]) {
        if (item.ItemType === "Separator") mergeStyles<DataList>(target, this, "SeparatorStyle");
        else this.styleItem(item, target);
      }
    }
  }

  #rowsIn(item: DataListItem): Table["Rows"] | [] {
    const table = item.Controls.ToArray().find((control) => control instanceof Table);
    if (table !== undefined || !item.HasControls()) return table?.Rows ?? [];
    throw new Error(`${describe(this)} has ExtractTemplateRows, so each of its templates needs an <asp:Table>.`);
  }

  protected override RenderContents(writer: HtmlTextWriter): void {
    if (!this.HasControls()) return;
    const info = new RepeatInfo();
    if (this.ExtractTemplateRows) {
      const table = dressTable(this, new ChildTable(this))!;
      table.RenderBeginTag(writer);
      Object.assign(info, { RepeatLayout: "Flow", RepeatColumns: 1, OuterTableImplied: true });
      info.RenderRepeater(writer, this.#repeated(), null, this);
      return table.RenderEndTag(writer);
    }
    const { RepeatColumns, RepeatDirection, RepeatLayout, Caption, CaptionAlign, UseAccessibleHeader } = this;
    Object.assign(info, { RepeatColumns, RepeatDirection, RepeatLayout, Caption, CaptionAlign, UseAccessibleHeader });
    info.RenderRepeater(writer, this.#repeated(), this.ControlStyle, this);
  }

  #repeated(): IRepeatInfoUser {
    const all = this.#allItems;
    const separators = all.filter((item) => item.ItemType === "Separator");
    const itemAt = (type: ListItemType, index: number): DataListItem => {
      if (type === "Header" || type === "Footer") return all.at(type === "Header" ? 0 : -1)!;
      return type === "Separator" ? separators[index] : this.Items[index];
    };
    return {
      HasHeader: this.ShowHeader && all[0]?.ItemType === "Header",
      HasFooter: this.ShowFooter && all.at(-1)?.ItemType === "Footer",
      HasSeparators: separators.length > 0,
      RepeatedItemCount: this.Items.Count,
      GetItemStyle: (type, index) => existingPart(itemAt(type, index), "ControlStyle"),
      RenderItem: (type, index, _info, writer) => this.#renderItem(itemAt(type, index), writer),
    };
  }

  #renderItem(item: DataListItem, writer: HtmlTextWriter): void {
    if (this.ExtractTemplateRows) for (const row of this.#rowsIn(item)) row.RenderControl(writer);
    else if (this.RepeatLayout === "Table") item["RenderContents"](writer);
    else item.RenderControl(writer);
  }
}
