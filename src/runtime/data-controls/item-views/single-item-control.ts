import type { Awaitable } from "../../data-binding/data-source.js";
import { describe } from "../../ui/control-node.js";
import { EventArgs } from "../../ui/events.js";
import { OrderedDictionary } from "../../ui/ordered-dictionary.js";
import { inOrder, steps, type Pending, type Steps } from "../../ui/steps.js";
import type { Integer } from "../../ui/values.js";
import { postedCommand, requestedPage, type Validation } from "../shared/commands.js";
import { DataKey } from "../shared/data-key.js";
import type { DataBoundControlMode } from "../shared/enums.js";
import { DataCommandEventArgs, ModeEventArgs, PageChangingEventArgs } from "../shared/event-args.js";
import type { RowRange } from "../shared/keyed-data-control.js";
import { atLeast, CHANGED } from "../shared/watched.js";
import { ItemViewBase } from "./item-view-base.js";
import { ItemViewDeleteEventArgs, ItemViewInsertEventArgs, ItemViewUpdateEventArgs } from "./item-view-row.js";

/** The modes, paging and commands of a control that shows one data item at a time. */
export abstract class SingleItemControl extends ItemViewBase {
  get CurrentMode(): DataBoundControlMode {
    return this.kept.mode ?? this.DefaultMode;
  }

  /** @internal */
  protected get isInserting(): boolean {
    return this.CurrentMode === "Insert";
  }

  /** The place in the data of the item that is shown. -1 while inserting. */
  get PageIndex(): Integer {
    return this.isInserting ? -1 : this.kept.pageIndex;
  }
  set PageIndex(value: Integer) {
    if (atLeast(-1, value, "PageIndex") >= 0) this.change("pageIndex", value);
  }

  get PageCount(): Integer {
    return this.isInserting ? 0 : Math.max(this.kept.total, 0);
  }

  get DataKey(): DataKey {
    return (this.isInserting ? null : this.dataKeys[0]) ?? new DataKey(new OrderedDictionary());
  }

  get SelectedValue(): unknown {
    return this.DataKey.Value;
  }

  /** Changes the mode with no events. */
  ChangeMode(mode: DataBoundControlMode): void {
    const before = this.CurrentMode;
    this.kept.mode = mode;
    if (mode !== before) this[CHANGED]();
  }

  // Each of these does what its button does, events and all.

  SetPageIndex(pageIndex: number): Pending {
    return steps(this.#turnPage(pageIndex));
  }

  InsertItem(causesValidation: boolean): Pending {
    return this.runValidated(causesValidation, (validation) => this.#insert("", validation));
  }

  UpdateItem(causesValidation: boolean): Pending {
    return this.runValidated(causesValidation, (validation) => this.#update("", validation));
  }

  DeleteItem(): Pending {
    return steps(this.#delete(null));
  }

  /** @internal Adds the values that are shown. */
  protected abstract extractValues(values: OrderedDictionary, includeReadOnly: boolean): void;

  /** @internal */
  protected override extractEdited(values: OrderedDictionary): void {
    if (this.CurrentMode === "Edit") this.extractValues(values, true);
  }

  /** @internal */
  protected override get range(): RowRange {
    return { start: Math.max(this.PageIndex, 0), size: 1 };
  }

  /** @internal */
  protected override get isPagedBySource(): boolean {
    return this.AllowPaging && super.isPagedBySource;
  }

  /** @internal */
  protected override retreat(total: number): void {
    this.kept.pageIndex = Math.max(0, total - 1);
  }

  protected RaisePostBackEvent(eventArgument: string): Pending {
    const command = postedCommand(this, eventArgument);
    return inOrder(() => command && this.OnBubbleEvent(this, new DataCommandEventArgs(this, command)));
  }

  protected override OnBubbleEvent(_source: unknown, e: EventArgs): Awaitable<boolean> {
    return e instanceof DataCommandEventArgs && this.runCommand(e, () => this.OnItemCommand(e));
  }

  /** @internal */
  protected override obey(name: string, e: DataCommandEventArgs, validation: Validation): Steps | null {
    switch (name) {
      case "page":
        return this.#turnPage(requestedPage(e, this.PageIndex, this.PageCount));
      case "edit":
        return this.#enter("Edit");
      case "new":
        return this.#enter("Insert");
      case "cancel":
        return this.#switchMode(this.DefaultMode, true);
      case "insert":
        return this.#insert(e.CommandArgument, validation);
      case "update":
        return this.#update(e.CommandArgument, validation);
      case "delete":
        return this.#delete(validation);
      default:
        return null;
    }
  }

  *#turnPage(pageIndex: number): Steps {
    if (!this.AllowPaging || this.isInserting) return;
    const e = new PageChangingEventArgs(pageIndex);
    yield this.OnPageIndexChanging(e);
    if (e.Cancel || !this.moveToPage(e.NewPageIndex, this.PageCount)) return;
    yield this.OnPageIndexChanged(EventArgs.Empty);
    this.RequiresDataBinding = true;
  }

  *#enter(mode: "Edit" | "Insert"): Steps {
    if (mode === "Insert" || !this.isInserting) yield* this.#switchMode(mode, false);
  }

  *#switchMode(mode: DataBoundControlMode, isCanceling: boolean): Steps {
    const e = new ModeEventArgs(mode, isCanceling);
    yield this.OnModeChanging(e);
    if (e.Cancel) return;
    if (this.IsDataBindingAutomatic) {
      this.kept.mode = e.NewMode;
      yield this.OnModeChanged(EventArgs.Empty);
    }
    this.RequiresDataBinding = true;
  }

  *#insert(argument: unknown, validation: Validation): Steps {
    this.#requireMode("Insert", "insert");
    const e = new ItemViewInsertEventArgs(argument);
    const isSaved = yield* this.insert(e, validation, {
      extract: (values) => this.extractValues(values, false),
      before: () => this.OnItemInserting(e),
      after: (outcome) => this.OnItemInserted(outcome),
    });
    if (isSaved) yield* this.#switchMode(this.DefaultMode, false);
  }

  *#update(argument: unknown, validation: Validation): Steps {
    this.#requireMode("Edit", "update");
    const e = new ItemViewUpdateEventArgs(argument);
    const isSaved = yield* this.update(0, e, validation, {
      extract: (values) => this.extractValues(values, false),
      before: () => this.OnItemUpdating(e),
      after: (outcome) => this.OnItemUpdated(outcome),
    });
    if (isSaved) yield* this.#switchMode(this.DefaultMode, false);
  }

  *#delete(validation: Validation): Steps {
    if (this.isInserting) return;
    const e = new ItemViewDeleteEventArgs(this.PageIndex);
    const outcome = yield* this.delete(0, e, validation, {
      extract: (values) => this.extractValues(values, true),
      before: () => this.OnItemDeleting(e),
      after: (outcome) => this.OnItemDeleted(outcome),
    });
    if (outcome !== null && e.RowIndex === this.PageCount - 1) yield* this.#turnPage(e.RowIndex - 1);
  }

  #requireMode(mode: DataBoundControlMode, verb: string): void {
    if (this.CurrentMode !== mode) throw new Error(`${describe(this)} must be in ${mode} mode to ${verb} an item.`);
  }
}
