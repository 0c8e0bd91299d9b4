import { verifyInForm } from "../../controls/posting.js";
import type { HtmlTextWriter } from "../../rendering/html-text-writer.js";
import type { IButtonControl, ITemplate } from "../../ui/contracts.js";
import { Control, controlsOf } from "../../ui/control.js";
import { describe, nodeOf, runOf, Stage } from "../../ui/control-node.js";
import { CommandEventArgs, EventArgs } from "../../ui/events.js";
import { inOrder, steps, type Pending, type Steps } from "../../ui/steps.js";
import type { Integer } from "../../ui/values.js";
import { Frame } from "./frame.js";
import {
  StepView,
  TemplatedWizardStep,
  WizardStepCollection,
  type WizardStepBase,
  type WizardStepType,
} from "./steps.js";
import { WizardBase, WizardNavigationEventArgs } from "./wizard-base.js";

/** Declares a template that takes effect as soon as it is set. */
function template(prototype: Wizard, name: string): void {
  const values = new WeakMap<Wizard, ITemplate | null>();
  Object.defineProperty(prototype, name, {
    configurable: true,
    get(this: Wizard) {
      return values.get(this) ?? null;
    },
    set(this: Wizard, value: ITemplate | null) {
      values.set(this, value);
      this.refresh();
    },
  });
}

/** The kinds of step that each command can come from. */
const SOURCES: ReadonlyMap<string, readonly WizardStepType[]> = new Map([
  ["movenext", ["Start", "Step"]],
  ["moveprevious", ["Step", "Finish"]],
  ["movecomplete", ["Finish"]],
  ["move", ["Start", "Step", "Finish", "Complete"]],
]);

/**
 * A form in steps, with buttons that lead from one to the next.
 * @needsForm
 */
export class Wizard extends WizardBase {
  static readonly CancelCommandName = "Cancel";
  static readonly MoveCompleteCommandName = "MoveComplete";
  static readonly MoveNextCommandName = "MoveNext";
  static readonly MovePreviousCommandName = "MovePrevious";
  static readonly MoveToCommandName = "Move";
  static readonly HeaderPlaceholderId = "headerPlaceholder";
  static readonly NavigationPlaceholderId = "navigationPlaceholder";
  static readonly SideBarPlaceholderId = "sideBarPlaceholder";
  static readonly WizardStepPlaceholderId = "wizardStepPlaceholder";

  @template declare HeaderTemplate: ITemplate<Wizard> | null;
  /** It holds a DataList or ListView called SideBarList, whose items each have a button called SideBarButton. */
  @template declare SideBarTemplate: ITemplate<Wizard> | null;
  @template declare StartNavigationTemplate: ITemplate<Wizard> | null;
  @template declare StepNavigationTemplate: ITemplate<Wizard> | null;
  @template declare FinishNavigationTemplate: ITemplate<Wizard> | null;
  /** Takes the place of the tables. Controls with the four placeholder IDs say where the parts go. */
  @template declare LayoutTemplate: ITemplate<Wizard> | null;

  /** @internal */
  readonly stepView: StepView = Object.assign(new StepView(), { ID: "WizardMultiView" });
  readonly #steps = new WizardStepCollection(this);
  #frame: Frame | null = null;
  /** The steps that have been shown, the latest last. */
  #history: number[] = [];
  #wasMoved = false;

  constructor() {
    super();
    this.stepView.ActiveViewChanged.Add(() => this.OnActiveStepChanged(this, EventArgs.Empty));
  }

  /** @notThemeable */
  get WizardSteps(): WizardStepCollection {
    return this.#steps;
  }

  /** @notThemeable */
  get ActiveStepIndex(): Integer {
    return this.stepView.ActiveViewIndex;
  }
  set ActiveStepIndex(value: Integer) {
    // Markup sets the index before it adds the steps.
    if (this.#steps.Count > 0 || nodeOf(this).stage !== Stage.Constructed || value < -1) this.#checkIndex(value);
    if (value === this.ActiveStepIndex) return;
    this.#wasMoved = true;
    this.stepView.ActiveViewIndex = value;
  }

  /** @codeOnly */
  get ActiveStep(): WizardStepBase | null {
    this.#checkIndex(this.ActiveStepIndex);
    return this.#steps[this.ActiveStepIndex] ?? null;
  }

  /** @notThemeable */
  get DisplaySideBar(): boolean {
    return this.ViewState.Get<boolean>("DisplaySideBar") ?? true;
  }
  set DisplaySideBar(value: boolean) {
    this.ViewState.Set("DisplaySideBar", value);
    this.refresh();
  }

  /** The steps that the visitor has come by, the latest first. */
  GetHistory(): WizardStepBase[] {
    return this.#history.flatMap((index) => this.#steps[index] ?? []).toReversed();
  }

  /** The step's `StepType`, with `Auto` worked out. */
  GetStepType(wizardStep: WizardStepBase, index: number): WizardStepType {
    if (wizardStep.StepType !== "Auto") return wizardStep.StepType;
    if ((this.#steps[index + 1]?.StepType ?? "Complete") === "Complete") return "Finish";
    return index === 0 ? "Start" : "Step";
  }

  MoveTo(wizardStep: WizardStepBase): void {
    const index = this.#steps.IndexOf(wizardStep);
    if (index === -1) throw new Error(`${describe(this)} cannot move to a step that is not one of its WizardSteps.`);
    this.ActiveStepIndex = index;
  }

  /** @internal */
  get activeStepType(): WizardStepType | null {
    const step = this.ActiveStep;
    return step && this.GetStepType(step, this.ActiveStepIndex);
  }

  /** @internal Where Previous leads: to the step that the visitor came from. */
  get previousStep(): WizardStepBase | null {
    return this.#steps[this.#history[this.#previousPlace]] ?? null;
  }

  /** @internal Takes in a change of the templates or the steps. */
  refresh(): void {
    if (this.#frame === null) return;
    if (this.#frame.template === this.LayoutTemplate) void this.#frame.refresh();
    else this.RecreateChildControls();
  }

  /** @internal */
  followSideBar(command: CommandEventArgs, button: unknown): Pending {
    const e = this.#navigationTo(this.#indexIn(command), button);
    return steps(this.#move(e, () => this.OnSideBarButtonClick(e)));
  }

  protected AllowNavigationToStep(index: number): boolean {
    return !this.#history.includes(index) || this.#steps[index].AllowReturn;
  }

  protected override CreateChildControls(): Pending {
    controlsOf(this).Clear();
    if (this.stepView.Parent !== null) controlsOf(this.stepView.Parent).Remove(this.stepView);
    const frame = (this.#frame = new Frame(this, this.LayoutTemplate));
    // The parts are filled before they join the page, and the side bar is bound after.
    return inOrder(
      () => frame.refresh(),
      () => controlsOf(this).Add(frame),
      () => frame.refresh(),
    );
  }

  protected override OnInit(e: EventArgs): Pending {
    return inOrder(
      () => super.OnInit(e),
      () => {
        if (this.ActiveStep === null && this.#steps.Count > 0) this.stepView.startAt(0);
        this.refresh();
        this.EnsureChildControls();
      },
      () => runOf(this).controlStates.register(this),
    );
  }

  protected override SaveControlState(): unknown {
    if (this.#history.at(-1) !== this.ActiveStepIndex) this.#history.push(this.ActiveStepIndex);
    return this.#history;
  }

  protected override LoadControlState(savedState: unknown): void {
    this.#history = savedState as number[];
    this.refresh();
  }

  protected override LoadViewState(savedState: unknown): void {
    super.LoadViewState(savedState);
    this.refresh();
  }

  protected override OnBubbleEvent(source: unknown, args: EventArgs): boolean | Promise<boolean> {
    if (!(args instanceof CommandEventArgs)) return false;
    const name = args.CommandName.toLowerCase();
    return (name === "cancel" || SOURCES.has(name)) && steps(this.#obey(name, args, source));
  }

  protected override Render(writer: HtmlTextWriter): void {
    verifyInForm(this);
    this.EnsureChildControls();
    if (this.#steps.Count > 0 && this.ActiveStep !== null) this.RenderContents(writer);
  }

  *#obey(name: string, command: CommandEventArgs, source: unknown): Steps<boolean> {
    if (name === "cancel") {
      yield this.OnCancelButtonClick(EventArgs.Empty);
      return true;
    }
    const type = this.activeStepType;
    if (!(this.ActiveStep instanceof TemplatedWizardStep) && !SOURCES.get(name)!.includes(type!))
      throw new Error(
        `${describe(this)} cannot take the command '${command.CommandName}' on a step of the type ${type}.`,
      );

    const button = source instanceof Control && this.#frame!.navigation.guards(source) ? source : null;
    const index = this.ActiveStepIndex;
    if (name === "move") yield* this.#move(this.#navigationTo(this.#indexIn(command), button), () => {});
    else if (name === "moveprevious") {
      const place = this.#previousPlace;
      const e = this.#navigationTo(this.previousStep ? this.#history[place] : index, button);
      yield* this.#move(e, () => this.OnPreviousButtonClick(e), Math.max(place, 0));
    } else {
      const e = this.#navigationTo(Math.min(index + 1, this.#steps.Count - 1), button);
      yield* this.#move(e, () => (name === "movenext" ? this.OnNextButtonClick(e) : this.OnFinishButtonClick(e)));
    }
    return true;
  }

  /** A handler may cancel the move, or choose another step. Going back keeps only so much of the history. */
  *#move(e: WizardNavigationEventArgs, announce: () => Pending, historyKept = Infinity): Steps {
    this.#wasMoved = false;
    yield announce();
    if (e.Cancel) this.ActiveStepIndex = e.CurrentStepIndex;
    else if (!this.#wasMoved && this.AllowNavigationToStep(e.NextStepIndex)) {
      this.#history.splice(historyKept);
      this.ActiveStepIndex = e.NextStepIndex;
    }
  }

  #navigationTo(index: number, button: unknown): WizardNavigationEventArgs {
    const e = new WizardNavigationEventArgs(this.ActiveStepIndex, index);
    e.Cancel = (button as Partial<IButtonControl> | null)?.CausesValidation === true && !runOf(this).isValid;
    return e;
  }

  get #previousPlace(): number {
    return this.#history.findLastIndex((index) => index !== this.ActiveStepIndex);
  }

  #indexIn({ CommandArgument }: CommandEventArgs): number {
    const argument = String(CommandArgument ?? "");
    if (/^\s*-?\d+\s*$/.test(argument)) return Number(argument);
    throw new Error(`${describe(this)} cannot move to the step '${argument}', which is not a whole number.`);
  }

  #checkIndex(index: number): void {
    const last = this.#steps.Count - 1;
    if (Number.isInteger(index) && index >= -1 && index <= last) return;
    throw new RangeError(`${describe(this)} cannot have the ActiveStepIndex ${index}: it must be from -1 to ${last}.`);
  }
}
