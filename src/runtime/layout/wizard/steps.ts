import type { HtmlTextWriter } from "../../rendering/html-text-writer.js";
import { stored } from "../../state/stored.js";
import { Collection } from "../../ui/collection.js";
import type { ITemplate } from "../../ui/contracts.js";
import { controlsOf, type Control } from "../../ui/control.js";
import { describe, nodeOf } from "../../ui/control-node.js";
import type { EventArgs } from "../../ui/events.js";
import type { Pending } from "../../ui/steps.js";
import { enumeration } from "../../ui/values.js";
import { MultiView } from "../multi-view.js";
import { cellStyle, writeRow, writeTable } from "../styled-elements.js";
import { View } from "../view.js";
import { Region } from "./region.js";
import type { Wizard } from "./wizard.js";

export const WizardStepType = enumeration("Auto", "Complete", "Finish", "Start", "Step");
export type WizardStepType = keyof typeof WizardStepType;

export abstract class WizardStepBase extends View {
  /** False keeps the visitor from coming back to the step. */
  @stored(true) declare AllowReturn: boolean;
  /** Which buttons the step has. `Auto` goes by its place among the others. */
  @stored("Auto") declare StepType: WizardStepType;
  /** Its link in the side bar. */
  @stored("") declare Title: string;

  /** @internal */
  owner: Wizard | null = null;

  constructor() {
    super();
    nodeOf(this).avoidsID = true;
  }

  /** The title, or else the ID. */
  get Name(): string | null {
    return this.Title || this.ID;
  }

  /** @codeOnly */
  get Wizard(): Wizard | null {
    return this.owner;
  }

  protected override OnLoad(e: EventArgs): Pending {
    if (this.owner === null) throw new Error(`${describe(this)} must be in the WizardSteps of a Wizard.`);
    return super.OnLoad(e);
  }
}

export class WizardStep extends WizardStepBase {}

/**
 * A step that can have buttons of its own.
 * @children properties
 */
export class TemplatedWizardStep extends WizardStepBase {
  readonly #content = new Region(null, true);
  /** @internal The wizard puts it among its other buttons. */
  readonly navigation = new Region(null, true);

  constructor() {
    super();
    controlsOf(this).Add(this.#content);
  }

  get ContentTemplate(): ITemplate<Wizard> | null {
    return this.#content.template;
  }
  set ContentTemplate(template: ITemplate<Wizard> | null) {
    this.#content.fill(template);
  }

  get CustomNavigationTemplate(): ITemplate<Wizard> | null {
    return this.navigation.template;
  }
  set CustomNavigationTemplate(template: ITemplate<Wizard> | null) {
    this.navigation.fill(template);
  }

  /** @codeOnly */
  get ContentTemplateContainer(): Control {
    return this.#content;
  }

  /** @codeOnly */
  get CustomNavigationTemplateContainer(): Control | null {
    return this.navigation.template && this.navigation;
  }

  protected override Render(writer: HtmlTextWriter): void {
    const whole = { Height: "100%", Width: "100%" };
    writeTable(writer, { CellPadding: 0, CellSpacing: 0, ...whole }, () =>
      writeRow(writer, cellStyle(whole), () => this.RenderChildren(writer)),
    );
  }
}

/** Shows the active step, and leaves commands to the wizard. */
export class StepView extends MultiView {
  protected override OnBubbleEvent(): boolean {
    return false;
  }
}

export class WizardStepCollection extends Collection<WizardStepBase> {
  readonly #wizard: Wizard;

  constructor(wizard: Wizard) {
    super();
    this.#wizard = wizard;
  }

  AddAt(index: number, step: WizardStepBase): void {
    this.Insert(index === -1 ? this.Count : index, step);
  }

  override Insert(index: number, step: WizardStepBase): void {
    if (!(step instanceof WizardStepBase))
      throw new TypeError(`${describe(this.#wizard)} takes only a WizardStep or a TemplatedWizardStep as a step.`);
    const movesWithin = step.owner === this.#wizard;
    step.owner?.WizardSteps.Remove(step);
    super.Insert(movesWithin ? Math.min(index, this.Count) : index, step);
  }

  protected override OnInserted(step: WizardStepBase, index: number): void {
    step.owner = this.#wizard;
    this.#wizard.stepView.Views.Insert(index, step);
    this.#wizard.refresh();
  }

  protected override OnRemoved(step: WizardStepBase, index: number): void {
    this.#wizard.stepView.Views.RemoveAt(index);
    step.owner = null;
    this.#wizard.refresh();
  }
}
