// The buttons below a step. Each kind of step has a set, and all of them are in the control tree.
import { Button } from "../../controls/button.js";
import { ImageButton } from "../../controls/image-button.js";
import { LinkButton } from "../../controls/link-button.js";
import { writeElement } from "../../rendering/elements.js";
import type { HtmlTextWriter } from "../../rendering/html-text-writer.js";
import type { ButtonType } from "../../rendering/style-enums.js";
import type { ITemplate } from "../../ui/contracts.js";
import { controlsOf, type Control } from "../../ui/control.js";
import type { EventArgs } from "../../ui/events.js";
import type { Pending } from "../../ui/steps.js";
import { writeTable } from "../styled-elements.js";
import { Region } from "./region.js";
import { TemplatedWizardStep } from "./steps.js";
import type { Wizard } from "./wizard.js";

const COMMANDS = {
  StartNext: "MoveNext",
  StepPrevious: "MovePrevious",
  StepNext: "MoveNext",
  FinishPrevious: "MovePrevious",
  FinishComplete: "MoveComplete",
  Cancel: "Cancel",
} as const;
type Role = keyof typeof COMMANDS;

const ROLES = {
  Start: ["StartNext", "Cancel"],
  Finish: ["FinishPrevious", "FinishComplete", "Cancel"],
  Step: ["StepPrevious", "StepNext", "Cancel"],
} as const satisfies Record<string, readonly Role[]>;
type Kind = keyof typeof ROLES;

const BUTTONS = { Link: LinkButton, Image: ImageButton, Button } as const;
const TYPES = Object.keys(BUTTONS) as ButtonType[];

/** The buttons of a step's own template that the wizard knows by their IDs. */
const KNOWN_CUSTOM_BUTTONS = /^(StepNext|StepPrevious|Finish)Button$/i;

function idOf(role: Role, type: ButtonType): string {
  return `${role === "FinishComplete" ? "Finish" : role}${type === "Button" ? "" : type}Button`;
}

class ButtonSet extends Region {
  readonly kind: Kind;
  readonly #wizard: Wizard;

  /** Every type of button is made, so that code can change the type at any time. */
  readonly #defaults: ITemplate = {
    InstantiateIn: (container) => {
      for (const role of ROLES[this.kind]) {
        const CommandName = COMMANDS[role];
        const CausesValidation = CommandName === "MoveNext" || CommandName === "MoveComplete";
        for (const type of TYPES) {
          const settings = { ID: idOf(role, type), CommandName, CausesValidation };
          container.Controls.Add(Object.assign(new BUTTONS[type](), settings));
        }
      }
    },
  };

  constructor(wizard: Wizard, kind: Kind) {
    super(`${kind}NavigationTemplateContainerID`);
    this.kind = kind;
    this.#wizard = wizard;
  }

  get isDefault(): boolean {
    return this.template === this.#defaults;
  }

  refresh(): void {
    const own = this.#wizard[`${this.kind}NavigationTemplate`];
    this.setBuiltIn(own === null, this.#wizard.LayoutTemplate === null);
    this.fill(own ?? this.#defaults);
  }

  protected override OnPreRender(e: EventArgs): Pending {
    // An image button that is visible now leaves its name in the page's state.
    for (const role of this.isDefault ? ROLES[this.kind] : [])
      this.#button(role, "Image").Visible = this.#wizard[`${role}ButtonType`] === "Image";
    return super.OnPreRender(e);
  }

  protected override Render(writer: HtmlTextWriter): void {
    const wizard = this.#wizard;
    const hasNoPrevious =
      this.kind === "Finish" && wizard.ActiveStepIndex === 0 && wizard.ActiveStep!.StepType === "Auto";
    if (!this.isDefault) {
      const previous = hasNoPrevious && this.FindControl("FinishPreviousButton");
      if (previous) previous.Visible = false;
      return super.Render(writer);
    }
    const roles = ROLES[this.kind].filter((role) =>
      role === "Cancel" ? wizard.DisplayCancelButton : !(role === "FinishPrevious" && hasNoPrevious),
    );
    writeTable(writer, { CellSpacing: 5, CellPadding: 5 }, () =>
      writeElement(writer, "tr", {}, () => {
        for (const role of roles)
          writeElement(writer, "td", { align: "right" }, () => this.#dressed(role).RenderControl(writer));
      }),
    );
  }

  #button(role: Role, type: ButtonType): Button | LinkButton | ImageButton {
    return this.FindControl(idOf(role, type)) as Button | LinkButton | ImageButton;
  }

  #dressed(role: Role): Control {
    const wizard = this.#wizard;
    const button = this.#button(role, wizard[`${role}ButtonType`]);
    const text = wizard[`${role}ButtonText`];
    if (button instanceof ImageButton)
      Object.assign(button, { AlternateText: text, ImageUrl: wizard[`${role}ButtonImageUrl`] });
    else button.Text = text;
    button.TabIndex ||= wizard.TabIndex;
    button.ApplyStyle(wizard[`${role}ButtonStyle`]);
    button.MergeStyle(wizard.NavigationButtonStyle);
    button.Visible = COMMANDS[role] !== "MovePrevious" || (wizard.previousStep?.AllowReturn ?? true);
    return button;
  }
}

/** Holds all the sets of buttons, and renders the active step's. */
export class Navigation extends Region {
  readonly #wizard: Wizard;
  readonly #sets: readonly ButtonSet[];

  constructor(wizard: Wizard) {
    super(null);
    this.#wizard = wizard;
    this.#sets = (Object.keys(ROLES) as Kind[]).map((kind) => new ButtonSet(wizard, kind));
    controlsOf(this).AddRange(this.#sets);
  }

  /** Null for a Complete step, unless it has buttons of its own. */
  get active(): Control | null {
    const step = this.#wizard.ActiveStep;
    const own = step instanceof TemplatedWizardStep ? step.CustomNavigationTemplateContainer : null;
    return own ?? this.#sets.find(({ kind }) => kind === this.#wizard.activeStepType) ?? null;
  }

  refresh(): void {
    for (const set of this.#sets) set.refresh();
    const children = controlsOf(this);
    const custom = this.#wizard.WizardSteps.ToArray().map((step) =>
      step instanceof TemplatedWizardStep ? step.navigation : null,
    );
    for (const child of children.ToArray().slice(this.#sets.length))
      if (!custom.includes(child as Region)) children.Remove(child);
    for (const [index, region] of custom.entries()) {
      if (region === null) continue;
      region.ID = `__CustomNav${index}`;
      if (!children.Contains(region)) children.Add(region);
    }
  }

  /** Whether the wizard itself keeps this button from leaving a page that is not valid. */
  guards(button: Control): boolean {
    const region = button.NamingContainer;
    if (region instanceof ButtonSet) return region.isDefault;
    return region?.Parent === this && KNOWN_CUSTOM_BUTTONS.test(button.ID ?? "");
  }

  protected override Render(writer: HtmlTextWriter): void {
    this.active?.RenderControl(writer);
  }
}
