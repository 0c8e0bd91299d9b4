import { ListControl } from "../controls/list-control.js";
import { indexOfPosted, select, selectedIndices } from "../controls/list-items.js";
import { checkOffered } from "../controls/posting.js";
import type { NameValueCollection } from "../http/name-value-collection.js";
import type { HtmlTextWriter } from "../rendering/html-text-writer.js";
import { stored } from "../state/stored.js";
import { describe, nodeOf } from "../ui/control-node.js";
import type { EventArgs } from "../ui/events.js";
import { inOrder, type Pending, steps, type Steps } from "../ui/steps.js";
import { enumeration, type Integer } from "../ui/values.js";

export const ListSelectionMode = enumeration("Single", "Multiple");
export type ListSelectionMode = keyof typeof ListSelectionMode;

/** @needsForm */
export class ListBox extends ListControl {
  static readonly ValidationProperty: string = "SelectedItem";

  @stored(4) declare Rows: Integer;
  @stored("Single") declare SelectionMode: ListSelectionMode;

  /** @internal */
  protected override get isMultiSelect(): boolean {
    return this.SelectionMode === "Multiple";
  }

  GetSelectedIndices(): number[] {
    return selectedIndices(this.Items);
  }

  protected override OnPreRender(e: EventArgs): Pending {
    return inOrder(
      () => super.OnPreRender(e),
      () => this.isMultiSelect && this.IsEnabled && nodeOf(this).run?.requirePostData(this),
    );
  }

  protected LoadPostData(key: string, values: NameValueCollection): boolean | Promise<boolean> {
    if (!this.IsEnabled) return false;
    const posted = (values.GetValues(key) ?? []).slice(0, this.isMultiSelect ? undefined : 1);
    for (const value of posted) checkOffered(this, value);
    return steps(this.#selectPosted(posted));
  }

  *#selectPosted(values: readonly string[]): Steps<boolean> {
    yield this.EnsureDataBound();
    return select(
      this.Items,
      values.map((value) => indexOfPosted(this.Items, value)),
    );
  }

  protected override AddAttributesToRender(writer: HtmlTextWriter): void {
    if (this.Rows < 1) throw new RangeError(`${describe(this)} must have at least 1 in Rows.`);
    writer.AddAttribute("size", String(this.Rows));
    super.AddAttributesToRender(writer);
  }
}
