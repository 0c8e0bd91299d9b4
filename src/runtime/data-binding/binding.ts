import type { Control } from "../ui/control.js";
import { describe, nodeOf, Stage } from "../ui/control-node.js";
import { eventOf } from "../ui/events.js";
import { isPromise, keep, steps, type Pending, type Steps } from "../ui/steps.js";
import { findOutwards } from "./find-control.js";
import { warnOfEarlyUse } from "./too-early.js";

const IS_BOUND = "!bound";

/** Where a control's data comes from, and when it must be read. Repeater shares it with the data-bound WebControls. */
export class Binding {
  readonly control: Control & { readonly DataSourceID: string };
  /** From PreLoad on, a change of the control's properties calls for binding again. */
  isInitialized = false;
  #dataSource: unknown = null;
  #isRequired = false;
  #isBound = false;
  #isBindingItself = false;
  #hasPreRendered = false;
  /** `DataSourceID` has been cleared, so what it showed must go. */
  #mustEmpty = false;
  #isJustBegun = false;

  constructor(control: Binding["control"]) {
    this.control = control;
  }

  get dataSource(): unknown {
    return this.#dataSource;
  }
  set dataSource(value: unknown) {
    // Its failure is reported by DataBind, which may come later.
    if (value instanceof Promise) value.catch(() => {});
    this.#dataSource = value ?? null;
  }

  /** The control binds itself, with no call of `DataBind`. */
  get isAutomatic(): boolean {
    return this.control.DataSourceID !== "";
  }

  get isRequired(): boolean {
    return this.#isRequired;
  }
  set isRequired(value: boolean) {
    this.#isRequired = value;
    if (value && this.#hasPreRendered && !this.#isBindingItself) void this.ensureBound();
  }

  setDataSourceID(id: string): void {
    if (!id && this.control.DataSourceID) this.#mustEmpty = true;
    nodeOf(this.control).ensureBag().Set("DataSourceID", id);
  }

  propertyChanged(): void {
    if (this.isInitialized) this.isRequired = true;
  }

  onInit(): void {
    const { run, savesViewState } = nodeOf(this.control);
    if (run === null) return;
    if (run.root.stage < Stage.Loaded) eventOf(run.page, "PreLoad").Add(this.initialize, this);
    if (run.isPostBack && !savesViewState) this.#isRequired = true;
  }

  /** At PreLoad, or at Load for a control that was added later. */
  initialize(): void {
    if (this.isInitialized) return;
    this.isInitialized = true;
    if (!this.#isBound && !nodeOf(this.control).bag?.Get(IS_BOUND)) this.#isRequired = true;
  }

  onPreRender(): void {
    this.#hasPreRendered = true;
  }

  /** `remembers` keeps the next postback from calling for binding too. */
  markAsBound(remembers: boolean = this.isAutomatic): void {
    this.#isBound = true;
    if (remembers) nodeOf(this.control).ensureBag().Set(IS_BOUND, true);
  }

  /** `DataBind` has had to wait, and the code that called it has not. */
  get isJustBegun(): boolean {
    return this.#isJustBegun;
  }

  begin(bind: () => Pending): Pending {
    this.#isJustBegun = false;
    const pending = bind();
    if (!isPromise(pending)) return pending;
    this.#isJustBegun = true;
    queueMicrotask(() => (this.#isJustBegun = false));
    return pending;
  }

  /** Code is about to read the control's items. */
  expectItems(): void {
    if (this.#isJustBegun) warnOfEarlyUse(this.control, "was asked for its items before it had them");
  }

  ensureBound(): Pending {
    if (!this.#isRequired || this.#isBindingItself || !(this.isAutomatic || this.#mustEmpty)) return undefined;
    return steps(this.#bindItself());
  }

  *#bindItself(): Steps {
    this.#isBindingItself = true;
    this.#mustEmpty = false;
    try {
      yield this.control.DataBind();
    } finally {
      this.#isBindingItself = false;
    }
  }

  /** The control that `DataSourceID` names, if it is of the kind that `accepts` wants. */
  findSource<T>(accepts: (control: unknown) => control is T, kind: string): T | null {
    const id = this.control.DataSourceID;
    if (id === "") return null;
    if (this.#dataSource !== null) {
      throw new Error(`${describe(this.control)} has both a DataSource and a DataSourceID. Remove one of them.`);
    }
    const source = findOutwards(this.control, id);
    if (accepts(source)) return source;
    const found = source === null ? "no control has that ID" : `that is a ${source.constructor.name}`;
    throw new Error(`${describe(this.control)} has the DataSourceID '${id}', which must name ${kind}, but ${found}.`);
  }
}

/** Goes on with a value that may have to be waited for. */
export function whenReady<T, R>(value: T | PromiseLike<T>, next: (value: T) => R | Promise<R>): R | Promise<R> {
  return isPromise(value) ? keep(Promise.resolve(value).then(next)) : next(value);
}
