import { DataSourceView, type Awaitable, type DataSourceSelectArguments } from "../../data-binding/data-source.js";
import { rowsOfResult, type Rows } from "../../data-binding/rows.js";
import type { Control } from "../../ui/control.js";
import { describe, nodeOf, runOf } from "../../ui/control-node.js";
import { EventArgs, raise } from "../../ui/events.js";
import { OrderedDictionary } from "../../ui/ordered-dictionary.js";
import { resultOf, steps, type Pending, type Steps } from "../../ui/steps.js";
import { haveChanged } from "../fingerprint.js";
import { fieldKindOf, type DeclaredFields, type FieldKind } from "../object/assign.js";
import { findMethod, parametersOf, type Method } from "../object/methods.js";
import { findSiteClass } from "../object/site-classes.js";
import { sortRows } from "../sort.js";
import { convertArgument, findArgument, type ModelParameter } from "./model-arguments.js";

export type ModelOperation = "SelectMethod" | "InsertMethod" | "UpdateMethod" | "DeleteMethod";

/** What a `SelectMethod` that does its own paging returns. */
export class SelectResult<Item = unknown> {
  readonly TotalRowCount: number;
  readonly Results: Iterable<Item>;

  constructor(totalRowCount: number, results: Iterable<Item>) {
    this.TotalRowCount = totalRowCount;
    this.Results = results;
  }
}

export class CallingDataMethodsEventArgs extends EventArgs {
  /** An object, or a class for its static methods. */
  DataMethodsObject: object | null = null;
}

/** @internal */
export interface ModelMethod {
  readonly owner: object;
  readonly method: Method;
  readonly parameters: readonly ModelParameter[];
  readonly itemFields?: DeclaredFields;
}

const KINDS = "!kinds";
/** As many as `LIMIT` and `TOP` take everywhere. */
const ALL_ROWS = 2 ** 31 - 1;
const SELECT_ARGUMENT = /^(startRowIndex|maximumRows|sortByExpression|totalRowCount)$/i;
const NONE = new OrderedDictionary();

/** @internal The view of a control that names methods of its page. */
export class ModelView extends DataSourceView {
  readonly #control: Control & { readonly ItemType?: string };
  readonly #names: Partial<Record<ModelOperation, string>> = {};
  readonly #compiled: Partial<Record<ModelOperation, ModelMethod>> = {};
  readonly #methods: Partial<Record<ModelOperation, ModelMethod>> = {};

  constructor(control: Control & { readonly ItemType?: string }) {
    super(null, "DefaultView");
    this.#control = control;
  }

  get isUsed(): boolean {
    return Object.values(this.#names).some((name) => name !== "");
  }

  nameOf(operation: ModelOperation): string {
    return this.#names[operation] ?? "";
  }

  setName(operation: ModelOperation, name: string): void {
    this.#methods[operation] = this.#compiled[operation] = undefined;
    this.#names[operation] = name;
  }

  /** The compiler knows the types of the parameters, which a method that code names by itself goes without. */
  setMethod(operation: ModelOperation, method: ModelMethod): void {
    this.#compiled[operation] = method;
  }

  override get CanInsert(): boolean {
    return this.nameOf("InsertMethod") !== "";
  }

  override get CanUpdate(): boolean {
    return this.nameOf("UpdateMethod") !== "";
  }

  override get CanDelete(): boolean {
    return this.nameOf("DeleteMethod") !== "";
  }

  override get CanPage(): boolean {
    return this.#takes("startRowIndex") && this.#takes("maximumRows");
  }

  override get CanRetrieveTotalRowCount(): boolean {
    return true;
  }

  override get CanSort(): boolean {
    return true;
  }

  /** Has the control read again if the arguments differ from those that it was read with. */
  noticeChanges(): Pending {
    if (this.nameOf("SelectMethod") === "" || nodeOf(this.#control).run === null) return undefined;
    const inputs = this.#method("SelectMethod")
      .parameters.filter(({ name }) => !SELECT_ARGUMENT.test(name))
      .map((parameter) => findArgument(this.#control, parameter, NONE).value);
    return haveChanged(this.#control, inputs) ? this.OnDataSourceViewChanged(EventArgs.Empty) : undefined;
  }

  protected override ExecuteSelect(args: DataSourceSelectArguments): Awaitable<Rows> {
    return this.nameOf("SelectMethod") === "" ? null : steps(this.#select(args));
  }

  protected override ExecuteInsert(values: OrderedDictionary): Awaitable<number> {
    return steps(this.#change("InsertMethod", values));
  }

  protected override ExecuteUpdate(keys: OrderedDictionary, values: OrderedDictionary): Awaitable<number> {
    return steps(this.#change("UpdateMethod", new OrderedDictionary([...values, ...keys])));
  }

  protected override ExecuteDelete(keys: OrderedDictionary): Awaitable<number> {
    return steps(this.#change("DeleteMethod", keys));
  }

  *#select(args: DataSourceSelectArguments): Steps<Rows> {
    yield this.noticeChanges();
    const { owner, method, parameters } = this.#method("SelectMethod");
    const sortHere = this.#takes("sortByExpression") ? "" : args.SortExpression;
    if (this.CanPage && sortHere !== "") this.#fail("pages, so it must sort too: give it a parameter sortByExpression");
    // C# gives the total by an `out` parameter, which is an object like this one here.
    const total = { value: -1 };
    const own = new OrderedDictionary<unknown>([
      ["totalRowCount", total],
      ["startRowIndex", args.StartRowIndex],
      ["maximumRows", args.MaximumRows > 0 ? args.MaximumRows : ALL_ROWS],
      ["sortByExpression", args.SortExpression],
    ]);
    const result: unknown = yield method.apply(
      owner,
      parameters.map((parameter) => this.#argument(method, parameter, own)),
    );
    const isCounted = result instanceof SelectResult;
    if (this.CanPage && args.RetrieveTotalRowCount && !isCounted && total.value < 0)
      this.#fail("pages, so it must return new SelectResult(total, rows)");
    const rows = yield* resultOf(rowsOfResult(isCounted ? result.Results : result));
    if (isCounted) total.value = result.TotalRowCount;
    args.TotalRowCount = total.value < 0 ? (rows?.length ?? 0) : total.value;
    if (rows !== null && (this.CanUpdate || this.CanInsert)) this.#rememberKinds(rows);
    return rows && sortRows(rows, sortHere);
  }

  /** An edit comes back as text, and an item that is a plain object has no class to tell what it should be. */
  #rememberKinds(rows: readonly unknown[]): void {
    const kinds = new Map(nodeOf(this.#control).bag?.Get<[string, FieldKind][]>(KINDS));
    for (const [field, value] of rows.flatMap((row) => Object.entries(row ?? {}))) {
      const kind = fieldKindOf(value);
      if (kind !== undefined) kinds.set(field, kind);
    }
    nodeOf(this.#control)
      .ensureBag()
      .Set(KINDS, [...kinds]);
  }

  *#change(operation: ModelOperation, values: OrderedDictionary): Steps<number> {
    const { owner, method, parameters, itemFields } = this.#method(operation);
    const { model } = runOf(this.#control);
    model.edit = {
      values,
      fields: itemFields,
      kinds: new OrderedDictionary(nodeOf(this.#control).bag?.Get<[string, FieldKind][]>(KINDS) ?? []),
    };
    try {
      const inputs: unknown[] = [];
      for (const parameter of parameters) {
        const isItem = /^(object|other)$/.test(parameter.type) && !parameter.from && !values.Contains(parameter.name);
        inputs.push(isItem ? yield* this.#newItem(parameter) : this.#argument(method, parameter, values));
      }
      const result: unknown = yield method.apply(owner, inputs);
      // What the visitor typed stays on the page while it has errors.
      if (model.state.IsValid) yield this.OnDataSourceViewChanged(EventArgs.Empty);
      return typeof result === "number" ? result : -1;
    } finally {
      model.edit = null;
    }
  }

  *#newItem({ fields }: ModelParameter): Steps<object> {
    const type = yield* resultOf(findSiteClass(this.#control.ItemType ?? ""));
    const item = type === null ? {} : new type();
    runOf(this.#control).model.tryUpdate(item, fields);
    return item;
  }

  #argument(method: Method, parameter: ModelParameter, own: OrderedDictionary): unknown {
    const value = convertArgument(this.#control, parameter, findArgument(this.#control, parameter, own));
    const hasDefault = parametersOf(method).some((each) => each.hasDefault && each.name === parameter.name);
    return value ?? (hasDefault ? undefined : null);
  }

  #takes(name: string): boolean {
    if (this.nameOf("SelectMethod") === "") return false;
    return this.#method("SelectMethod").parameters.some((each) => each.name.toLowerCase() === name.toLowerCase());
  }

  #method(operation: ModelOperation): ModelMethod {
    return (this.#methods[operation] ??= this.#lookUp(operation));
  }

  #lookUp(operation: ModelOperation): ModelMethod {
    const name = this.nameOf(operation);
    if (name === "") throw new Error(`${describe(this.#control)} has no ${operation}.`);
    const e = new CallingDataMethodsEventArgs();
    void raise(this.#control, "CallingDataMethods", e);
    if (e.DataMethodsObject === null && this.#compiled[operation]) return this.#compiled[operation];
    const target = e.DataMethodsObject ?? nodeOf(this.#control).templateControl;
    for (const owner of target === null ? [] : [target, target.constructor]) {
      const method = findMethod(owner, name);
      if (method)
        return { owner, method, parameters: parametersOf(method).map((each) => ({ name: each.name, type: "any" })) };
    }
    throw new Error(`${describe(this.#control)} has the ${operation} '${name}', and there is no such method.`);
  }

  #fail(problem: string): never {
    throw new Error(`The SelectMethod '${this.nameOf("SelectMethod")}' ${problem}.`);
  }
}
