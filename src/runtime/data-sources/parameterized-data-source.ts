import { DataSourceControl, type DataSourceView } from "../data-binding/data-source.js";
import { existingPart, part } from "../state/stored.js";
import { describe, nodeOf } from "../ui/control-node.js";
import { CancelEventArgs, event, eventOf, raise, type EventArgs, type EventHandler } from "../ui/events.js";
import type { OrderedDictionary } from "../ui/ordered-dictionary.js";
import { inOrder, type Pending, type Steps } from "../ui/steps.js";
import { enumeration, type Integer } from "../ui/values.js";
import type { DataSourceCacheExpiry } from "./data-source-cache.js";
import { filterRows } from "./filter/filter-expression.js";
import { haveChanged } from "./fingerprint.js";
import { ParameterCollection } from "./parameters/parameter-collection.js";
import { reselecting } from "./reselecting.js";
import { sortRows } from "./sort.js";

export const ConflictOptions = enumeration("OverwriteChanges", "CompareAllValues");
export type ConflictOptions = keyof typeof ConflictOptions;

export class DataSourceFilteringEventArgs extends CancelEventArgs {
  /** The values for `{0}`, `{1}` and so on, which the handler may change. */
  readonly ParameterValues: OrderedDictionary;

  constructor(parameterValues: OrderedDictionary) {
    super();
    this.ParameterValues = parameterValues;
  }
}

/** What SqlDataSource and ObjectDataSource share: parameters, filtering, caching and one view. */
export abstract class ParameterizedDataSource extends DataSourceControl {
  @part(() => new ParameterCollection()) declare readonly SelectParameters: ParameterCollection;
  @part(() => new ParameterCollection()) declare readonly FilterParameters: ParameterCollection;
  // As in ASP.NET, what code sets in these lasts for one request: a value being saved has no place in view state.
  readonly InsertParameters: ParameterCollection = new ParameterCollection();
  readonly UpdateParameters: ParameterCollection = new ParameterCollection();
  readonly DeleteParameters: ParameterCollection = new ParameterCollection();

  /** `CompareAllValues` passes a row's old values too, so that an update can tell whether someone else changed it. */
  ConflictDetection: ConflictOptions = "OverwriteChanges";
  /** Makes the parameter names of keys and old values: "original_{0}". */
  OldValuesParameterFormatString: string = "{0}";
  /** The parameter that receives the sort expression. Without one, the rows are sorted after they are read. */
  @reselecting("") declare SortParameterName: string;
  /** Picks among the rows that were read: "Name LIKE '{0}%'". It is left out while any of its parameters is null. */
  @reselecting("") declare FilterExpression: string;

  EnableCaching: boolean = false;
  /** In seconds. 0 sets no limit. */
  CacheDuration: Integer = 0;
  CacheExpirationPolicy: DataSourceCacheExpiry = "Absolute";
  /** A key in `Cache`. When that item changes, the cached rows go. */
  CacheKeyDependency: string = "";
  /** @unsupported It needs SQL Server's change notifications. Use CacheDuration or CacheKeyDependency. */
  declare SqlCacheDependency: never;

  @event declare readonly Filtering: EventHandler<DataSourceFilteringEventArgs>;

  /** @internal */
  protected abstract readonly view: DataSourceView;

  override GetView(viewName: string): DataSourceView {
    if (viewName === "" || viewName.toLowerCase() === "defaultview") return this.view;
    throw new Error(`${describe(this)} has one view only, so DataMember cannot be '${viewName}'.`);
  }

  protected override OnInit(e: EventArgs): Pending {
    const page = nodeOf(this).run?.page;
    if (page) eventOf(page, "LoadComplete").Add(this.noticeChanges, this);
    return super.OnInit(e);
  }

  protected override OnPreRender(e: EventArgs): Pending {
    return inOrder(
      () => super.OnPreRender(e),
      () => this.noticeChanges(),
    );
  }

  /** @internal Has the bound controls read again if the parameters differ from those that they were read with. */
  noticeChanges(): Pending {
    // One in a template may have left the page since Init.
    if (nodeOf(this).run === null) return undefined;
    const parameters = [
      ...(existingPart(this, "SelectParameters") ?? []),
      ...(existingPart(this, "FilterParameters") ?? []),
    ];
    const inputs = parameters.flatMap((parameter) => [parameter.evaluate(this.Context, this), parameter.DefaultValue]);
    return haveChanged(this, inputs) ? this.RaiseDataSourceChangedEvent() : undefined;
  }

  /** @internal */
  valuesOf(parameters: ParameterCollection): OrderedDictionary {
    return parameters.GetValues(this.Context, this);
  }

  /** @internal The old values that an update or a delete passes on. */
  oldValuesToCompare(oldValues: OrderedDictionary): OrderedDictionary | null {
    if (this.ConflictDetection !== "CompareAllValues") return null;
    if (oldValues.Count > 0) return oldValues;
    throw new Error(
      `${describe(this)} has ConflictDetection="CompareAllValues", but was given no old values to compare.`,
    );
  }

  /** @internal */
  *filterAndSort(rows: readonly unknown[], sortExpression: string): Steps<readonly unknown[] | null> {
    if (this.FilterExpression.trim() === "") return sortRows(rows, sortExpression);
    const e = new DataSourceFilteringEventArgs(this.valuesOf(this.FilterParameters));
    yield raise(this, "Filtering", e);
    if (e.Cancel) return null;
    const values = e.ParameterValues.Values;
    const filters = values.every((value) => value != null);
    return sortRows(filters ? filterRows(rows, this.FilterExpression, values) : rows, sortExpression);
  }
}
