import type { ModelOperation } from "../data-sources/model/model-view.js";
import { controlsOf } from "../ui/control.js";
import type { ControlCollection } from "../ui/control-collection.js";
import { runOf } from "../ui/control-node.js";
import { resultOf, steps, type Pending, type Steps } from "../ui/steps.js";
import type { MethodName } from "../ui/values.js";
import { BINDING } from "./base-data-bound-control.js";
import { DataBoundControl } from "./data-bound-control.js";
import type { Awaitable } from "./data-source.js";
import { ITEM_COUNT, placeholderRows } from "./rows.js";

/** Declares a property that names the method of the page for one operation. */
function modelMethod(prototype: DataBoundControl, name: ModelOperation): void {
  Object.defineProperty(prototype, name, {
    configurable: true,
    get(this: DataBoundControl) {
      return this[BINDING].methodName(name);
    },
    set(this: DataBoundControl, value: string) {
      this[BINDING].setMethodName(name, value);
    },
  });
}

/** A data-bound control that makes child controls for its items, and makes them again from view state on a postback. */
export abstract class CompositeDataBoundControl extends DataBoundControl {
  override readonly IsNamingContainer = true;

  /**
   * A method of the page that adds an item.
   * @notThemeable
   */
  @modelMethod declare InsertMethod: MethodName;

  /**
   * A method of the page that changes an item.
   * @notThemeable
   */
  @modelMethod declare UpdateMethod: MethodName;

  /**
   * A method of the page that removes an item.
   * @notThemeable
   */
  @modelMethod declare DeleteMethod: MethodName;

  /** False after a method of the page has found errors in an edit, which must then stay open. */
  protected get IsModelStateValid(): boolean {
    return !this.IsUsingModelBinders || runOf(this).model.state.IsValid;
  }

  override get Controls(): ControlCollection {
    this.EnsureChildControls();
    return super.Controls;
  }

  /**
   * Makes the children, and returns the number of items, or -1 for none at all. On a postback `dataBinding` is false,
   * and `data` holds that many nulls.
   */
  protected abstract CreateControlHierarchy(data: readonly unknown[] | null, dataBinding: boolean): Awaitable<number>;

  /** @internal For the members by which code reads the items. */
  protected ensureItems(): void {
    this.EnsureChildControls();
    this[BINDING].expectItems();
  }

  /** @internal Takes away the children that are about to be made again. */
  protected removeItems(): void {
    controlsOf(this).Clear();
  }

  protected override CreateChildControls(): Pending {
    this.removeItems();
    const count = this.ViewState.Get<number>(ITEM_COUNT);
    if (count === null) return this.EnsureDataBound();
    return count === -1 ? undefined : steps(this.#restore(count));
  }

  *#restore(count: number): Steps {
    yield this.CreateControlHierarchy(placeholderRows(count), false);
    this.ClearChildViewState();
  }

  protected override PerformDataBinding(data: readonly unknown[] | null): Pending {
    return steps(this.#bind(data));
  }

  *#bind(data: readonly unknown[] | null): Steps {
    // Set first, so that a handler that reads Controls does not start over.
    this.ChildControlsCreated = true;
    this.removeItems();
    this.ClearChildViewState();
    this.TrackViewState();
    const count = yield* resultOf(this.CreateControlHierarchy(data, true));
    this.ViewState.Set(ITEM_COUNT, count);
  }
}
