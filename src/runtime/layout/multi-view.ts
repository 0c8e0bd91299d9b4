import type { HtmlTextWriter } from "../rendering/html-text-writer.js";
import { Control, controlsOf } from "../ui/control.js";
import { TypedControlCollection, type ControlCollection } from "../ui/control-collection.js";
import { describe, nodeOf, runOf, Stage } from "../ui/control-node.js";
import { CommandEventArgs, event, EventArgs, raise, type EventHandler } from "../ui/events.js";
import { LiteralControl } from "../ui/literal-control.js";
import { inOrder, type Pending } from "../ui/steps.js";
import type { Integer } from "../ui/values.js";
import { View } from "./view.js";

export class ViewCollection extends TypedControlCollection<View> {
  constructor(owner: Control) {
    super(owner, View);
  }

  protected override OnInserted(view: View, index: number): void {
    super.OnInserted(view, index);
    (this.Owner as MultiView).showActiveView();
  }

  protected override OnRemoved(view: View, index: number): void {
    super.OnRemoved(view, index);
    (this.Owner as MultiView).showActiveView();
  }
}

/**
 * Shows one of its views. All of them keep their state.
 * @childType View
 * @dropWhitespace
 */
export class MultiView extends Control {
  static readonly NextViewCommandName = "NextView";
  static readonly PreviousViewCommandName = "PrevView";
  static readonly SwitchViewByIDCommandName = "SwitchViewByID";
  static readonly SwitchViewByIndexCommandName = "SwitchViewByIndex";

  @event declare readonly ActiveViewChanged: EventHandler<EventArgs>;

  #index = -1;
  /** Before Init, and on a postback before its state is back, a change of view is no news. */
  #raisesEvents = false;
  #startsQuietly = false;

  /** -1 shows no view. */
  get ActiveViewIndex(): Integer {
    return this.#index;
  }
  set ActiveViewIndex(value: Integer) {
    // Markup sets the index before it adds the views.
    const isEarly = this.Views.Count === 0 && nodeOf(this).stage === Stage.Constructed;
    if (!isEarly || value < -1) this.#checkIndex(value);
    const previous = this.#index;
    this.#index = value;
    this.showActiveView();
    if (this.#raisesEvents && value !== previous) void this.#announce(this.Views[previous]);
  }

  /** @codeOnly */
  get Views(): ViewCollection {
    return controlsOf(this) as ViewCollection;
  }

  GetActiveView(): View | null {
    this.#checkIndex(this.#index);
    return this.Views[this.#index] ?? null;
  }

  SetActiveView(view: View): void {
    const index = this.Views.IndexOf(view);
    if (index === -1) throw new Error(`${describe(view)} is not one of the views of its MultiView.`);
    this.ActiveViewIndex = index;
  }

  /** @internal Chooses the first view to show, with no event. */
  startAt(index: number): void {
    this.#index = index;
    this.#startsQuietly = true;
    this.showActiveView();
  }

  /** @internal */
  showActiveView(): void {
    const views = this.Views;
    for (let index = 0; index < views.Count; index++) nodeOf(views[index]).isVisible = index === this.#index;
  }

  protected override CreateControlCollection(): ControlCollection {
    return new ViewCollection(this);
  }

  protected override AddParsedSubObject(child: unknown): void {
    if (!(child instanceof LiteralControl)) this.Views.Add(child as View);
  }

  protected override OnInit(e: EventArgs): Pending {
    return inOrder(
      () => super.OnInit(e),
      () => {
        const run = runOf(this);
        run.controlStates.register(this);
        if (run.isPostBack) return undefined;
        this.#raisesEvents = true;
        return this.#startsQuietly ? undefined : this.#announce(undefined);
      },
    );
  }

  protected override SaveControlState(): unknown {
    return this.#index;
  }

  protected override LoadControlState(savedState: unknown): void {
    this.#index = savedState as number;
    this.showActiveView();
    this.#raisesEvents = true;
  }

  protected override OnLoad(e: EventArgs): Pending {
    this.#raisesEvents = true;
    return super.OnLoad(e);
  }

  protected OnActiveViewChanged(e: EventArgs): Pending {
    return raise(this, "ActiveViewChanged", e);
  }

  protected override OnBubbleEvent(_source: unknown, args: EventArgs): boolean {
    const index = args instanceof CommandEventArgs ? this.#indexAfter(args) : null;
    if (index !== null) this.ActiveViewIndex = index;
    return index !== null;
  }

  protected override Render(writer: HtmlTextWriter): void {
    this.GetActiveView()?.RenderControl(writer);
  }

  #indexAfter({ CommandName, CommandArgument }: CommandEventArgs): number | null {
    const argument = String(CommandArgument ?? "");
    switch (CommandName) {
      case MultiView.NextViewCommandName:
        return this.#index < this.Views.Count - 1 ? this.#index + 1 : -1;
      case MultiView.PreviousViewCommandName:
        return Math.max(this.#index - 1, -1);
      case MultiView.SwitchViewByIndexCommandName:
        if (/^\s*-?\d+\s*$/.test(argument)) return Number(argument);
        throw new Error(`${describe(this)} cannot switch to the index '${argument}', which is not a whole number.`);
      case MultiView.SwitchViewByIDCommandName: {
        const index = this.Views.IndexOf(this.FindControl(argument) as View);
        if (index === -1) throw new Error(`${describe(this)} has no view with the ID '${argument}'.`);
        return index;
      }
      default:
        return null;
    }
  }

  #announce(previous: View | undefined): Pending {
    const active = this.GetActiveView();
    return inOrder(
      () => previous?.["OnDeactivate"](EventArgs.Empty),
      () => active?.["OnActivate"](EventArgs.Empty),
      () => active && this.OnActiveViewChanged(EventArgs.Empty),
    );
  }

  #checkIndex(index: number): void {
    const last = this.Views.Count - 1;
    if (Number.isInteger(index) && index >= -1 && index <= last) return;
    throw new RangeError(`${describe(this)} cannot have the ActiveViewIndex ${index}: it must be from -1 to ${last}.`);
  }
}
