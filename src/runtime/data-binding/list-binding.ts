import { ModelView, type ModelOperation } from "../data-sources/model/model-view.js";
import { describe, nodeOf } from "../ui/control-node.js";
import { eventOf, type EventArgs } from "../ui/events.js";
import { resultOf, type Steps } from "../ui/steps.js";
import { Binding } from "./binding.js";
import { isDataSource, type DataSourceSelectArguments, type DataSourceView, type IDataSource } from "./data-source.js";
import { rowsOf, SelectingView, type Rows } from "./rows.js";

/** What `select` gives when the control was bound again while it waited. */
export const OVERTAKEN = Symbol("overtaken");

interface ListOwner {
  readonly DataMember: string;
  readonly ItemType?: string;
}

/** The binding of a control that shows a list. */
export class ListBinding extends Binding {
  declare readonly control: Binding["control"] & ListOwner;
  readonly #onViewChanged: (sender: unknown, e: EventArgs) => unknown;
  #view: DataSourceView | null = null;
  #watched: DataSourceView | null = null;
  #model: ModelView | null = null;
  #selects = 0;
  #isSelecting = false;

  /** `onViewChanged` is a method of `control`. */
  constructor(control: ListBinding["control"], onViewChanged: (sender: unknown, e: EventArgs) => unknown) {
    super(control);
    this.#onViewChanged = onViewChanged;
  }

  override propertyChanged(): void {
    this.#view = null;
    super.propertyChanged();
  }

  override get isAutomatic(): boolean {
    return this.usesModel || super.isAutomatic;
  }

  /** The control names methods of its page, in place of a data source. */
  get usesModel(): boolean {
    return this.#model?.isUsed ?? false;
  }

  ensureModel(): ModelView {
    return (this.#model ??= new ModelView(this.control));
  }

  methodName(operation: ModelOperation): string {
    return this.#model?.nameOf(operation) ?? "";
  }

  setMethodName(operation: ModelOperation, name: string): void {
    if (name === this.methodName(operation)) return;
    this.ensureModel().setName(operation, name);
    this.propertyChanged();
  }

  source(): IDataSource | null {
    if (this.usesModel) {
      if (this.dataSource === null && !super.isAutomatic) return { GetView: () => this.#model };
      throw new Error(
        `${describe(this.control)} names methods such as SelectMethod, so it cannot have a data source too.`,
      );
    }
    const named = this.findSource(isDataSource, "a data source control");
    return named ?? (isDataSource(this.dataSource) ? this.dataSource : null);
  }

  view(): DataSourceView {
    if (this.#view !== null) return this.#view;
    const source = this.source();
    const member = this.control.DataMember;
    const view =
      source === null ? new SelectingView(null, member, () => rowsOf(this.dataSource, member)) : source.GetView(member);
    if (view === null)
      throw new Error(`${describe(this.control)} asks for the view '${member}', which its source lacks.`);
    this.#watched?.DataSourceViewChanged.Remove(this.#viewChanged, this);
    this.#watched = this.isAutomatic ? view : null;
    this.#watched?.DataSourceViewChanged.Add(this.#viewChanged, this);
    return (this.#view = view);
  }

  onLoad(): void {
    this.initialize();
    if (this.isAutomatic) this.view();
    const page = nodeOf(this.control).run?.page;
    if (page && this.#model !== null) eventOf(page, "LoadComplete").Add(this.#model.noticeChanges, this.#model);
  }

  *select(view: DataSourceView, args: DataSourceSelectArguments): Steps<Rows | typeof OVERTAKEN> {
    const turn = ++this.#selects;
    this.isRequired = false;
    this.markAsBound();
    const rows = yield* resultOf(rowsOf(yield this.#startSelect(view, args)));
    return turn === this.#selects ? rows : OVERTAKEN;
  }

  /**
   * A view that finds its parameters changed says so, but this select has the new values already. A change that comes
   * while it waits, such as the end of an insert, does count.
   */
  #startSelect(view: DataSourceView, args: DataSourceSelectArguments): unknown {
    this.#isSelecting = true;
    try {
      return view.Select(args);
    } finally {
      this.#isSelecting = false;
    }
  }

  #viewChanged(sender: unknown, e: EventArgs): unknown {
    return this.#isSelecting ? undefined : this.#onViewChanged.call(this.control, sender, e);
  }
}
