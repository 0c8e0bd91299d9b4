import type { TableCell } from "../../controls/table-cell.js";
import type { ListItemType } from "../../data-binding/repeater-item.js";
import type { TableItemStyle } from "../../rendering/table-styles.js";
import type { IStateManager } from "../../state/state-bag.js";
import { Collection } from "../../ui/collection.js";
import type { Url } from "../../ui/values.js";
import { fillHeading } from "../shared/heading.js";
import { itemStyle } from "../shared/styles.js";
import { CHANGED, watched, WatchedPart } from "../shared/watched.js";
import type { DataGrid } from "./data-grid.js";

export abstract class DataGridColumn extends WatchedPart {
  @watched("") declare FooterText: string;
  @watched("") declare HeaderImageUrl: Url;
  @watched("") declare HeaderText: string;
  @watched("") declare SortExpression: string;
  @watched(true) declare Visible: boolean;

  @itemStyle declare readonly FooterStyle: TableItemStyle;
  @itemStyle declare readonly HeaderStyle: TableItemStyle;
  @itemStyle declare readonly ItemStyle: TableItemStyle;

  protected get Owner(): DataGrid | null {
    return this.watcher as DataGrid | null;
  }

  /** Called before the grid makes its cells. */
  Initialize(): void {}

  InitializeCell(cell: TableCell, _columnIndex: number, itemType: ListItemType): void {
    if (itemType === "Footer") cell.Text = this.FooterText || "&nbsp;";
    else if (itemType === "Header") {
      const sortExpression = this.Owner?.AllowSorting ? this.SortExpression : "";
      fillHeading(cell, { html: this.HeaderText, imageUrl: this.HeaderImageUrl, imageText: "", sortExpression }, null);
    } else this.fillDataCell(cell, itemType === "EditItem");
  }

  /** @internal */
  protected fillDataCell(_cell: TableCell, _isEditing: boolean): void {}
}

/** Keeps the changes to its columns, but not the columns: code that adds one must add it on every request. */
export class DataGridColumnCollection extends Collection<DataGridColumn> implements IStateManager {
  readonly #owner: DataGrid;
  #isTracking = false;

  constructor(owner: DataGrid) {
    super();
    this.#owner = owner;
  }

  AddAt(index: number, column: DataGridColumn): void {
    this.Insert(index === -1 ? this.Count : index, column);
  }

  TrackViewState(): void {
    this.#isTracking = true;
    for (const column of this) column.TrackViewState();
  }

  SaveViewState(): unknown {
    const states = this.ToArray().map((column) => column.SaveViewState());
    return states.some((state) => state != null) ? states : null;
  }

  LoadViewState(state: unknown): void {
    const states = state as unknown[];
    if (states.length === this.Count) states.forEach((each, index) => this[index].LoadViewState(each));
  }

  protected override OnInserted(column: DataGridColumn): void {
    column.watcher = this.#owner;
    if (this.#isTracking) column.TrackViewState();
    this.#owner[CHANGED]();
  }

  protected override OnRemoved(column: DataGridColumn): void {
    column.watcher = null;
    this.#owner[CHANGED]();
  }
}
