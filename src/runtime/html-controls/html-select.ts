import { ListItemCollection } from "../controls/list-item.js";
import { indexOfPosted, itemFor, renderOption, select, selectedIndices } from "../controls/list-items.js";
import { checkOffered, offer } from "../controls/posting.js";
import { DataSourceSelectArguments } from "../data-binding/data-source.js";
import { ListBinding, OVERTAKEN } from "../data-binding/list-binding.js";
import type { NameValueCollection } from "../http/name-value-collection.js";
import type { HtmlTextWriter } from "../rendering/html-text-writer.js";
import { part, stored } from "../state/stored.js";
import { describe, nodeOf } from "../ui/control-node.js";
import { event, EventArgs, raise, type EventHandler } from "../ui/events.js";
import { inOrder, steps, type Pending, type Steps } from "../ui/steps.js";
import type { Integer } from "../ui/values.js";
import { HtmlContainerControl } from "./html-container-control.js";
import { attribute, type ComputedAttributes } from "./html-control.js";

const SELECTION = "!selection";

/**
 * @children properties
 * @defaultProperty Items
 */
export class HtmlSelect extends HtmlContainerControl {
  static readonly ValidationProperty: string = "Value";

  @part(() => new ListItemCollection()) declare readonly Items: ListItemCollection;
  @attribute(false) declare Multiple: boolean;
  @attribute(-1) declare Size: Integer;
  @stored("") declare DataMember: string;
  /** @controlID */
  @stored("") declare DataSourceID: string;
  @stored("") declare DataTextField: string;
  @stored("") declare DataValueField: string;

  @event declare readonly ServerChange: EventHandler<EventArgs>;

  readonly #binding: ListBinding = new ListBinding(this, () => (this.#binding.isRequired = true));
  /** A choice that was made before there were items. */
  #wanted: { SelectedIndex: number } | { Value: string } | null = null;

  constructor() {
    super("select");
  }

  get DataSource(): unknown {
    return this.#binding.dataSource;
  }
  set DataSource(value: unknown) {
    this.#binding.dataSource = value;
  }

  /** The same as `UniqueID`. As in ASP.NET, a name that is given is not rendered. */
  get Name(): string {
    return this.UniqueID;
  }
  set Name(_value: string) {}

  /** In a drop-down list with nothing selected, the first item is, as in the browser. */
  get SelectedIndex(): Integer {
    return selectedIndices(this.Items)[0] ?? (this.Multiple || this.Size > 1 || this.Items.Count === 0 ? -1 : 0);
  }
  set SelectedIndex(index: Integer) {
    if (this.Items.Count === 0) this.#wanted = { SelectedIndex: index };
    else if (index >= -1 && index < this.Items.Count) select(this.Items, [index]);
    else throw new RangeError(`${describe(this)} has no item at the index ${index}.`);
  }

  /** Setting a value that no item has changes nothing. */
  get Value(): string {
    return this.Items[this.SelectedIndex]?.Value ?? "";
  }
  set Value(value: string) {
    const index = this.Items.ToArray().findIndex((item) => item.Value === value);
    if (index !== -1) this.SelectedIndex = index;
    else if (this.Items.Count === 0) this.#wanted = { Value: value };
  }

  override DataBind(): Pending {
    return steps(this.#bind());
  }

  *#bind(): Steps {
    yield this.OnDataBinding(EventArgs.Empty);
    this.#binding.propertyChanged();
    const rows = yield* this.#binding.select(this.#binding.view(), new DataSourceSelectArguments());
    if (rows === OVERTAKEN || rows === null) return;
    this.Items.Clear();
    for (const row of rows) this.Items.Add(itemFor(row, this.DataTextField, this.DataValueField));
    this.#selectWanted();
  }

  #selectWanted(): void {
    if (this.Items.Count === 0) return;
    Object.assign(this, this.#wanted);
    this.#wanted = null;
  }

  protected override OnInit(e: EventArgs): Pending {
    this.#binding.onInit();
    this.#selectWanted();
    return super.OnInit(e);
  }

  protected override OnLoad(e: EventArgs): Pending {
    this.#binding.onLoad();
    return super.OnLoad(e);
  }

  protected override OnPreRender(e: EventArgs): Pending {
    // A list box with nothing selected is not posted.
    if ((this.Multiple || this.Size > 1) && !this.Disabled) nodeOf(this).run?.requirePostData(this);
    return inOrder(
      () => super.OnPreRender(e),
      () => this.#binding.ensureBound(),
    );
  }

  protected LoadPostData(key: string, values: NameValueCollection): boolean | Promise<boolean> {
    const posted = values.GetValues(key) ?? [];
    if (posted.length > 0) checkOffered(this);
    return steps(this.#selectPosted(this.Multiple ? posted : posted.slice(0, 1)));
  }

  *#selectPosted(values: string[]): Steps<boolean> {
    yield this.#binding.ensureBound();
    const before = this.SelectedIndex;
    const indices = values.map((value) => indexOfPosted(this.Items, value));
    return select(this.Items, indices) && (this.Multiple || this.SelectedIndex !== before);
  }

  protected RaisePostDataChangedEvent(): Pending {
    return this.OnServerChange(EventArgs.Empty);
  }

  protected OnServerChange(e: EventArgs): Pending {
    return raise(this, "ServerChange", e);
  }

  protected override SaveViewState(): unknown {
    this.ViewState.Set(SELECTION, selectedIndices(this.Items));
    return super.SaveViewState();
  }

  protected override LoadViewState(savedState: unknown): void {
    super.LoadViewState(savedState);
    select(this.Items, this.ViewState.Get<number[]>(SELECTION) ?? []);
  }

  /** @internal */
  protected override computeAttributes(): ComputedAttributes {
    offer(this);
    return { name: this.UniqueID || null };
  }

  protected override RenderChildren(writer: HtmlTextWriter): void {
    if (!this.Multiple && selectedIndices(this.Items).length > 1) {
      throw new Error(`${describe(this)} cannot have multiple items selected unless Multiple is true.`);
    }
    writer.WriteLine();
    writer.Indent++;
    for (const item of this.Items) renderOption(item, writer);
    writer.Indent--;
  }
}
