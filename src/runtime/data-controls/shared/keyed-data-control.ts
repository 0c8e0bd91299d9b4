import { BINDING } from "../../data-binding/base-data-bound-control.js";
import { CompositeDataBoundControl } from "../../data-binding/composite-data-bound-control.js";
import { DataSourceSelectArguments, type Awaitable } from "../../data-binding/data-source.js";
import { OVERTAKEN } from "../../data-binding/list-binding.js";
import type { Rows } from "../../data-binding/rows.js";
import { nodeOf } from "../../ui/control-node.js";
import type { EventArgs } from "../../ui/events.js";
import { steps, type Pending, type Steps } from "../../ui/steps.js";
import { areSameKeys, keyArray, readKeys, type DataKeyArray } from "./data-key.js";
import { KeptState } from "./kept-state.js";
import { CHANGED } from "./watched.js";

/** The rows that a control shows. */
export interface RowRange {
  readonly start: number;
  readonly size: number;
}

/** The items in a range, and the number of all. */
export interface DataPage {
  readonly items: readonly unknown[];
  readonly total: number;
}

/** Shows one page of its data, and remembers the keys of the items on it. */
export abstract class KeyedDataControl extends CompositeDataBoundControl {
  /** @internal */
  protected readonly kept: KeptState = new KeptState();
  #dataKeys: DataKeyArray | null = null;
  #itemCount = 0;

  /** The fields that identify an item. Their values are kept for commands, and need not be shown. */
  get DataKeyNames(): string[] {
    return [...this.kept.keyNames];
  }
  set DataKeyNames(value: string[] | null) {
    if (areSameKeys(value ?? [], this.kept.keyNames)) return;
    this.kept.keys = [];
    this.change("keyNames", [...(value ?? [])]);
  }

  /** @internal Null for all of the rows. */
  protected abstract get range(): RowRange | null;

  /** @internal The range begins past the end of the data: moves it back. */
  protected abstract retreat(total: number): void;

  /** @internal Makes the controls. `items` is null if there is no data source, and holds nulls unless `binds`. */
  protected abstract createItems(items: Rows, binds: boolean): Steps;

  /** @internal Once read they last until the next binding, so a handler still has them after the data has changed. */
  protected get dataKeys(): DataKeyArray {
    return (this.#dataKeys ??= keyArray(this.kept.keyNames, this.kept.keys));
  }

  /** @internal */
  protected get isPagedBySource(): boolean {
    return this.range !== null && this.GetData().CanPage;
  }

  /** @internal */
  [CHANGED](): void {
    if (this.Initialized) this.RequiresDataBinding = true;
  }

  /** @internal Sets a member of the kept state on which the items depend. */
  protected change<Name extends keyof KeptState>(name: Name, value: KeptState[Name]): void {
    if (this.kept[name] === value) return;
    this.kept[name] = value;
    this[CHANGED]();
  }

  /** @internal Gives false if there is no such page. A control that does not bind itself is moved by its handler. */
  protected moveToPage(pageIndex: number, pageCount: number): boolean {
    if (!this.IsDataBindingAutomatic) return true;
    if (pageIndex < 0 || (pageIndex >= pageCount && this.kept.pageIndex === pageCount - 1)) return false;
    Object.assign(this.kept, { pageIndex, keys: [], editIndex: -1 });
    return true;
  }

  protected override CreateDataSourceSelectArguments(): DataSourceSelectArguments {
    const args = new DataSourceSelectArguments();
    const { sortExpression, sortDirection } = this.kept;
    args.SortExpression = sortExpression && sortDirection === "Descending" ? `${sortExpression} DESC` : sortExpression;
    if (this.isPagedBySource) {
      // Without a count, the only way to learn the number of pages is to read on to the end.
      args.RetrieveTotalRowCount = this.GetData().CanRetrieveTotalRowCount;
      args.StartRowIndex = this.range!.start;
      args.MaximumRows = args.RetrieveTotalRowCount ? this.range!.size : -1;
    }
    return args;
  }

  /** @internal */
  protected cutPage(data: readonly unknown[], args: DataSourceSelectArguments): DataPage {
    const range = this.range;
    if (range === null) return { items: data, total: data.length };
    const { start, size } = range;
    if (!this.isPagedBySource) return { items: data.slice(start, start + size), total: data.length };
    const isCounted = args.RetrieveTotalRowCount && args.TotalRowCount >= 0;
    return { items: data.slice(0, size), total: isCounted ? args.TotalRowCount : data.length && start + data.length };
  }

  protected override CreateControlHierarchy(data: Rows, dataBinding: boolean): Awaitable<number> {
    return steps(this.#build(data, dataBinding));
  }

  *#build(data: Rows, binds: boolean): Steps<number> {
    let items = this.kept.total === -1 ? null : data;
    if (binds) {
      const page = data && (yield* this.#findPage(data));
      if (page === OVERTAKEN) return this.#itemCount;
      items = page?.items ?? null;
      this.kept.total = page?.total ?? -1;
      this.kept.keys = readKeys(items ?? [], this.kept.keyNames);
      this.#dataKeys = null;
    }
    // A member, as the control may be bound anew while this waits for a handler.
    this.#itemCount = items?.length ?? 0;
    yield* this.createItems(items, binds);
    return this.#itemCount;
  }

  *#findPage(data: readonly unknown[]): Steps<DataPage | typeof OVERTAKEN> {
    const page = this.cutPage(data, this.SelectArguments);
    const start = this.range?.start ?? 0;
    if (start === 0 || start < page.total) return page;
    this.retreat(page.total);
    const args = this.CreateDataSourceSelectArguments();
    const rows = this.isPagedBySource ? yield* this[BINDING].select(this.GetData(), args) : data;
    return rows === OVERTAKEN ? rows : this.cutPage(rows ?? [], args);
  }

  protected override OnDataSourceViewChanged(sender: unknown, e: EventArgs): void {
    this.kept.keys = [];
    super.OnDataSourceViewChanged(sender, e);
  }

  protected override OnInit(e: EventArgs): Pending {
    const run = nodeOf(this).run;
    if (run !== null && this.kept.keyNames.length > 0) run.isEncryptionRequested = true;
    run?.controlStates.register(this);
    return super.OnInit(e);
  }

  protected override SaveControlState(): unknown {
    return this.kept.save();
  }

  protected override LoadControlState(savedState: unknown): void {
    this.kept.load(savedState);
    this.#dataKeys = null;
  }
}
