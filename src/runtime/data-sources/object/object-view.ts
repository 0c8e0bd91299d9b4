import { DataSourceView, type Awaitable, type DataSourceSelectArguments } from "../../data-binding/data-source.js";
import { rowsOfResult, type Rows } from "../../data-binding/rows.js";
import { requireScalar } from "../../globalization/convert.js";
import { Format } from "../../globalization/format.js";
import { describe } from "../../ui/control-node.js";
import { EventArgs, raise } from "../../ui/events.js";
import { OrderedDictionary } from "../../ui/ordered-dictionary.js";
import { resultOf, steps, type Steps } from "../../ui/steps.js";
import { DataSourceCache } from "../data-source-cache.js";
import { assignField, declaredField } from "./assign.js";
import { BusinessObject, type Callee } from "./business-object.js";
import { parametersOf } from "./methods.js";
import type { ObjectDataSource } from "./object-data-source.js";
import { ObjectDataSourceMethodEventArgs, ObjectDataSourceSelectingEventArgs } from "./object-event-args.js";
import { declaredParameters } from "./parameter-types.js";
import { findSiteClass } from "./site-classes.js";

type Change = "Insert" | "Update" | "Delete";

/** What a control knows of the row that it changes. */
interface Edit {
  readonly keys: OrderedDictionary;
  readonly values: OrderedDictionary;
  readonly old: OrderedDictionary;
}

const NONE = new OrderedDictionary();

export class ObjectView extends DataSourceView {
  readonly #source: ObjectDataSource;

  constructor(source: ObjectDataSource) {
    super(source, "DefaultView");
    this.#source = source;
  }

  override get CanInsert(): boolean {
    return this.#source.InsertMethod !== "";
  }

  override get CanUpdate(): boolean {
    return this.#source.UpdateMethod !== "";
  }

  override get CanDelete(): boolean {
    return this.#source.DeleteMethod !== "";
  }

  override get CanPage(): boolean {
    return this.#source.EnablePaging;
  }

  override get CanRetrieveTotalRowCount(): boolean {
    return this.#source.SelectCountMethod !== "" || !this.CanPage;
  }

  override get CanSort(): boolean {
    return true;
  }

  protected override ExecuteSelect(args: DataSourceSelectArguments): Awaitable<Rows> {
    return steps(this.#using((object) => this.#select(object, args)));
  }

  protected override ExecuteInsert(values: OrderedDictionary): Awaitable<number> {
    return steps(this.#using((object) => this.#change(object, "Insert", { keys: NONE, values, old: NONE })));
  }

  protected override ExecuteUpdate(
    keys: OrderedDictionary,
    values: OrderedDictionary,
    old: OrderedDictionary,
  ): Awaitable<number> {
    return steps(this.#using((object) => this.#change(object, "Update", { keys, values, old })));
  }

  protected override ExecuteDelete(keys: OrderedDictionary, old: OrderedDictionary): Awaitable<number> {
    return steps(this.#using((object) => this.#change(object, "Delete", { keys, values: NONE, old })));
  }

  *#using<T>(work: (object: BusinessObject) => Steps<T>): Steps<T> {
    const object = new BusinessObject(this.#source);
    try {
      return yield* work(object);
    } finally {
      yield* object.release();
    }
  }

  *#select(object: BusinessObject, args: DataSourceSelectArguments): Steps<Rows> {
    const source = this.#source;
    if (source.SelectMethod === "") throw new Error(`${describe(source)} has no SelectMethod.`);
    yield source.noticeChanges();
    const e = new ObjectDataSourceSelectingEventArgs(source.valuesOf(source.SelectParameters), args, false);
    yield raise(source, "Selecting", e);
    if (e.Cancel) return null;
    const sortHere = source.SortParameterName === "" ? args.SortExpression : "";
    if (this.CanPage && (sortHere !== "" || source.FilterExpression !== "")) {
      throw new Error(
        `${describe(source)} gets one page at a time, so its SelectMethod must do the sorting (name a SortParameterName) and the filtering.`,
      );
    }
    const all = yield* this.#read(
      object,
      source.SelectMethod,
      this.#withPagingAndSorting(e.InputParameters, args),
      rowsOfResult,
    );
    const rows = all && (yield* source.filterAndSort(all, sortHere));
    if (rows !== null && args.RetrieveTotalRowCount) {
      args.TotalRowCount = source.SelectCountMethod === "" ? rows.length : yield* this.#count(object, e);
    }
    return rows;
  }

  #withPagingAndSorting(parameters: OrderedDictionary, args: DataSourceSelectArguments): OrderedDictionary {
    const { SortParameterName, MaximumRowsParameterName, StartRowIndexParameterName } = this.#source;
    const values = new OrderedDictionary(parameters);
    if (SortParameterName !== "") values.Set(SortParameterName, args.SortExpression);
    if (this.CanPage) {
      values.Set(StartRowIndexParameterName, args.StartRowIndex);
      values.Set(MaximumRowsParameterName, args.MaximumRows);
    }
    return values;
  }

  *#count(object: BusinessObject, select: ObjectDataSourceSelectingEventArgs): Steps<number> {
    const e = new ObjectDataSourceSelectingEventArgs(select.InputParameters, select.Arguments, true);
    yield raise(this.#source, "Selecting", e);
    if (e.Cancel) return -1;
    const name = this.#source.SelectCountMethod;
    const asCount = (value: unknown): number => requireScalar(value, "integer", `What ${name} returns`);
    return (yield* this.#read(object, name, e.InputParameters, asCount)) ?? -1;
  }

  /** The method's result, from the cache if it is there. Null if it failed and a handler forgave that. */
  *#read<T>(
    object: BusinessObject,
    name: string,
    values: OrderedDictionary,
    shape: (result: unknown) => Awaitable<T>,
  ): Steps<T | null> {
    const inputs = [name, ...values];
    const cached = this.#cache.get<[T]>(inputs);
    if (cached !== null) return cached[0];
    const callee = yield* object.find(name);
    const outcome = yield* object.call(callee, object.argumentsFor(callee, values), "Selected");
    if (outcome.Exception !== null) return null;
    const result = yield* resultOf(shape(outcome.ReturnValue));
    this.#cache.set(inputs, [result]);
    return result;
  }

  *#change(object: BusinessObject, change: Change, edit: Edit): Steps<number> {
    const source = this.#source;
    if (!this[`Can${change}`]) throw new Error(`${describe(source)} has no ${change}Method.`);
    const compares = change !== "Insert" && source.oldValuesToCompare(edit.old) !== null;
    const callee = yield* object.find(source[`${change}Method`]);
    const takesObject = source.DataObjectTypeName !== "";
    const values = takesObject
      ? yield* this.#asObjects(callee, change, edit, compares)
      : this.#asFields(change, edit, compares);
    const stem = change.replace(/e$/, "");
    const e = new ObjectDataSourceMethodEventArgs(values);
    yield raise(source, `${stem}ing`, e);
    if (e.Cancel) return 0;
    const outcome = yield* object.call(
      callee,
      takesObject ? values.Values : object.argumentsFor(callee, values),
      `${stem}ed`,
    );
    this.#cache.clear();
    yield this.OnDataSourceViewChanged(EventArgs.Empty);
    return outcome.AffectedRows;
  }

  #asFields(change: Change, { keys, values, old }: Edit, compares: boolean): OrderedDictionary {
    const declared = this.#source[`${change}Parameters`];
    const format = this.#source.OldValuesParameterFormatString;
    return new OrderedDictionary([
      ...[...this.#source.valuesOf(declared)].filter(([name]) => change !== "Update" || !keys.Contains(name)),
      ...declared.converted(values),
      ...declared.converted(compares ? old : NONE, format),
      ...declared.converted(keys, format),
    ]);
  }

  /** One object, or for an update that compares, the new one and the old one. */
  *#asObjects(
    callee: Callee,
    change: Change,
    { keys, values, old }: Edit,
    compares: boolean,
  ): Steps<OrderedDictionary> {
    const source = this.#source;
    const type = yield* resultOf(findSiteClass(source.DataObjectTypeName));
    const declared = declaredParameters(source, callee.name)[0]?.fields;
    const build = (...layers: OrderedDictionary[]): object => {
      const item = type === null ? {} : new type();
      const fields = new OrderedDictionary(layers.flatMap((layer) => source[`${change}Parameters`].converted(layer)));
      for (const [name, value] of fields)
        assignField(item, name, value, source.culture, declaredField(declared, name)?.kind);
      return item;
    };
    const item = build(change === "Update" || compares ? old : NONE, keys, values);
    const [first = "item", second = "original"] = parametersOf(callee.method).map(({ name }) => name);
    if (change !== "Update" || !compares) return new OrderedDictionary([[first, item]]);
    const isOldFirst = Format(source.OldValuesParameterFormatString, second).toLowerCase() === first.toLowerCase();
    const original = build(old, keys);
    return new OrderedDictionary([
      [first, isOldFirst ? original : item],
      [second, isOldFirst ? item : original],
    ]);
  }

  get #cache(): DataSourceCache {
    return new DataSourceCache(this.#source, [this.#source.TypeName, this.#source.SelectMethod]);
  }
}
