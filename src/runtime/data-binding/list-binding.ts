import { describe } from "../ui/control-node.js";
import type { EventArgs } from "../ui/events.js";
import { resultOf, type Steps } from "../ui/steps.js";
import { Binding } from "./binding.js";
import { isDataSource, type DataSourceSelectArguments, type DataSourceView, type IDataSource } from "./data-source.js";
import { ReadOnlyView, rowsOf, type Rows } from "./rows.js";

/** What `select` gives when the control was bound again while it waited. */
export const OVERTAKEN = Symbol("overtaken");

interface ListOwner {
  readonly DataMember: string;
}

/** The binding of a control that shows a list. */
export class ListBinding extends Binding {
  declare readonly control: Binding["control"] & ListOwner;
  readonly #onViewChanged: (sender: unknown, e: EventArgs) => unknown;
  #view: DataSourceView | null = null;
  #watched: DataSourceView | null = null;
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

  source(): IDataSource | null {
    const named = this.findSource(isDataSource, "a data source control");
    return named ?? (isDataSource(this.dataSource) ? this.dataSource : null);
  }

  view(): DataSourceView {
    if (this.#view !== null) return this.#view;
    const source = this.source();
    const member = this.control.DataMember;
    const view = source === null ? new ReadOnlyView(this.dataSource, member) : source.GetView(member);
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
  }

  *select(view: DataSourceView, args: DataSourceSelectArguments): Steps<Rows | typeof OVERTAKEN> {
    const turn = ++this.#selects;
    this.isRequired = false;
    this.markAsBound();
    // A view that finds its parameters changed says so, but this select has the new values already.
    this.#isSelecting = true;
    try {
      const rows = yield* resultOf(rowsOf(yield view.Select(args)));
      return turn === this.#selects ? rows : OVERTAKEN;
    } finally {
      this.#isSelecting = false;
    }
  }

  #viewChanged(sender: unknown, e: EventArgs): unknown {
    return this.#isSelecting ? undefined : this.#onViewChanged.call(this.control, sender, e);
  }
}
