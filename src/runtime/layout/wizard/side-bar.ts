import { Button } from "../../controls/button.js";
import { ImageButton } from "../../controls/image-button.js";
import { LinkButton } from "../../controls/link-button.js";
import { WebControl } from "../../controls/web-control.js";
import { DataList } from "../../data-controls/data-list/data-list.js";
import { ListView } from "../../data-controls/list-view/list-view.js";
import type { HtmlTextWriter } from "../../rendering/html-text-writer.js";
import type { IButtonControl, ITemplate } from "../../ui/contracts.js";
import type { Control } from "../../ui/control.js";
import { describe, nodeOf } from "../../ui/control-node.js";
import { CommandEventArgs, type EventArgs } from "../../ui/events.js";
import { inOrder, type Pending } from "../../ui/steps.js";
import { findInside, Region } from "./region.js";
import { WizardStepBase } from "./steps.js";
import type { Wizard } from "./wizard.js";

const LIST_ID = "SideBarList";
const BUTTON_ID = "SideBarButton";

const DEFAULT_TEMPLATE: ITemplate = {
  InstantiateIn(container) {
    const list = Object.assign(new DataList(), { ID: LIST_ID });
    list.SelectedItemStyle.Font.Bold = true;
    list.ItemTemplate = {
      InstantiateIn: (item) => item.Controls.Add(Object.assign(new LinkButton(), { ID: BUTTON_ID })),
    };
    container.Controls.Add(list);
  },
};

const isMove = (e: EventArgs): e is CommandEventArgs =>
  e instanceof CommandEventArgs && e.CommandName.toLowerCase() === "move";

/** The list of steps, with a link to each. */
export class SideBar extends Region {
  readonly #wizard: Wizard;
  #list: DataList | ListView | null = null;
  #buttons: WebControl[] = [];
  /** What the list was last bound to. */
  #shown = "";
  #handledCommand: EventArgs | null = null;

  constructor(wizard: Wizard, id: string | null) {
    super(id);
    this.#wizard = wizard;
  }

  refresh(): Pending {
    const { DisplaySideBar, SideBarTemplate } = this.#wizard;
    this.setBuiltIn(SideBarTemplate === null, this.#wizard.LayoutTemplate === null);
    return inOrder(
      () => this.fill(DisplaySideBar ? (SideBarTemplate ?? DEFAULT_TEMPLATE) : null) && this.#adoptList(),
      () => this.#shown !== this.#contents && this.#bind(),
    );
  }

  protected override OnPreRender(e: EventArgs): Pending {
    // A site's template may show anything, such as which steps are done.
    if (this.template !== DEFAULT_TEMPLATE) this.#shown = "";
    return inOrder(
      () => this.refresh(),
      () => super.OnPreRender(e),
    );
  }

  /** A ListView passes on the commands that it does not know. */
  protected override OnBubbleEvent(_source: unknown, e: EventArgs): boolean {
    return e === this.#handledCommand;
  }

  protected override Render(writer: HtmlTextWriter): void {
    void this.refresh();
    if (this.template === DEFAULT_TEMPLATE)
      for (const button of this.#buttons) button.MergeStyle(this.#wizard.SideBarButtonStyle);
    super.Render(writer);
  }

  get #contents(): string {
    const { ActiveStepIndex, TabIndex, WizardSteps } = this.#wizard;
    return JSON.stringify([
      ActiveStepIndex,
      TabIndex,
      ...WizardSteps.ToArray().map((step) => [step.Name, step.StepType]),
    ]);
  }

  #adoptList(): void {
    this.#list = null;
    this.#shown = "";
    if (this.template === null) return;
    const list = findInside(this, LIST_ID);
    if (!(list instanceof DataList || list instanceof ListView)) {
      throw new Error(
        `The SideBarTemplate of ${this.#wizardName} needs a DataList or a ListView with the ID '${LIST_ID}'.`,
      );
    }
    this.#list = list;
    list.ItemDataBound.Add((_: unknown, e: { Item: Control & { DataItem: unknown } }) => this.#link(e.Item));
    list.ItemCommand.Add((_: unknown, e: CommandEventArgs & { CommandSource: unknown }) => {
      if (!isMove(e)) return undefined;
      this.#handledCommand = e;
      return this.#wizard.followSideBar(e, e.CommandSource);
    });
  }

  #bind(): Pending {
    const list = this.#list;
    // The template's binding expressions need a page.
    if (list === null || nodeOf(this).run === null) return undefined;
    this.#shown = this.#contents;
    this.#buttons = [];
    list.DataSource = this.#wizard.WizardSteps;
    list.SelectedIndex = this.#wizard.ActiveStepIndex;
    return list.DataBind();
  }

  #link(item: Control & { DataItem: unknown }): void {
    const step = item.DataItem;
    if (!(step instanceof WizardStepBase)) return;
    const button = item.FindControl(BUTTON_ID) as (Control & IButtonControl) | null;
    if (button === null || !("CommandName" in button))
      throw new Error(`Each item in the ${LIST_ID} of ${this.#wizardName} needs a button with the ID '${BUTTON_ID}'.`);
    const label = button instanceof ImageButton ? "AlternateText" : "Text";
    const index = String(this.#wizard.WizardSteps.IndexOf(step));
    Object.assign(button, { [label]: step.Name ?? "", CommandName: "Move", CommandArgument: index });
    // Enter in a text box must not press it.
    if (button instanceof Button) button.UseSubmitBehavior = false;
    if (!(button instanceof WebControl)) return;
    button.TabIndex = this.#wizard.TabIndex;
    if (step.StepType === "Complete") button.Enabled = false;
    this.#buttons.push(button);
  }

  get #wizardName(): string {
    return describe(this.#wizard).replace("The", "the");
  }
}
