import { CompositeControl } from "../../controls/composite-control.js";
import { styled } from "../../controls/web-control.js";
import { itemStyle } from "../../data-controls/shared/styles.js";
import { Style } from "../../rendering/style.js";
import type { ButtonType } from "../../rendering/style-enums.js";
import { TableStyle, type TableItemStyle } from "../../rendering/table-styles.js";
import { part, stored } from "../../state/stored.js";
import { CancelEventArgs, event, raise, type EventArgs, type EventHandler } from "../../ui/events.js";
import { inOrder, type Pending } from "../../ui/steps.js";
import type { Integer, Url } from "../../ui/values.js";

export class WizardNavigationEventArgs extends CancelEventArgs {
  readonly CurrentStepIndex: Integer;
  readonly NextStepIndex: Integer;

  constructor(currentStepIndex: number, nextStepIndex: number) {
    super();
    this.CurrentStepIndex = currentStepIndex;
    this.NextStepIndex = nextStepIndex;
  }
}

const buttonStyle = part(() => new Style());

/** The texts, styles and events of a Wizard. */
export abstract class WizardBase extends CompositeControl {
  /** @notThemeable */
  @stored("") declare CancelDestinationPageUrl: Url;
  /** @notThemeable */
  @stored("") declare FinishDestinationPageUrl: Url;
  /** @notThemeable */
  @stored(false) declare DisplayCancelButton: boolean;
  @stored("") declare HeaderText: string;
  @stored("Skip Navigation Links.") declare SkipLinkText: string;
  @styled declare CellPadding: Integer;
  @styled declare CellSpacing: Integer;

  @stored("") declare StartNextButtonImageUrl: Url;
  @stored("Next") declare StartNextButtonText: string;
  @stored("Button") declare StartNextButtonType: ButtonType;
  @buttonStyle declare readonly StartNextButtonStyle: Style;

  @stored("") declare StepPreviousButtonImageUrl: Url;
  @stored("Previous") declare StepPreviousButtonText: string;
  @stored("Button") declare StepPreviousButtonType: ButtonType;
  @buttonStyle declare readonly StepPreviousButtonStyle: Style;

  @stored("") declare StepNextButtonImageUrl: Url;
  @stored("Next") declare StepNextButtonText: string;
  @stored("Button") declare StepNextButtonType: ButtonType;
  @buttonStyle declare readonly StepNextButtonStyle: Style;

  @stored("") declare FinishPreviousButtonImageUrl: Url;
  @stored("Previous") declare FinishPreviousButtonText: string;
  @stored("Button") declare FinishPreviousButtonType: ButtonType;
  @buttonStyle declare readonly FinishPreviousButtonStyle: Style;

  @stored("") declare FinishCompleteButtonImageUrl: Url;
  @stored("Finish") declare FinishCompleteButtonText: string;
  @stored("Button") declare FinishCompleteButtonType: ButtonType;
  @buttonStyle declare readonly FinishCompleteButtonStyle: Style;

  @stored("") declare CancelButtonImageUrl: Url;
  @stored("Cancel") declare CancelButtonText: string;
  @stored("Button") declare CancelButtonType: ButtonType;
  @buttonStyle declare readonly CancelButtonStyle: Style;

  /** What the styles of the buttons above leave unset. */
  @buttonStyle declare readonly NavigationButtonStyle: Style;
  @buttonStyle declare readonly SideBarButtonStyle: Style;
  @itemStyle declare readonly HeaderStyle: TableItemStyle;
  @itemStyle declare readonly NavigationStyle: TableItemStyle;
  @itemStyle declare readonly SideBarStyle: TableItemStyle;
  @itemStyle declare readonly StepStyle: TableItemStyle;

  @event declare readonly ActiveStepChanged: EventHandler<EventArgs>;
  @event declare readonly CancelButtonClick: EventHandler<EventArgs>;
  @event declare readonly NextButtonClick: EventHandler<WizardNavigationEventArgs>;
  @event declare readonly PreviousButtonClick: EventHandler<WizardNavigationEventArgs>;
  @event declare readonly FinishButtonClick: EventHandler<WizardNavigationEventArgs>;
  @event declare readonly SideBarButtonClick: EventHandler<WizardNavigationEventArgs>;

  protected override CreateControlStyle(): Style {
    return Object.assign(new TableStyle(), { CellSpacing: 0, CellPadding: 0 });
  }

  protected OnActiveStepChanged(_source: unknown, e: EventArgs): Pending {
    return raise(this, "ActiveStepChanged", e);
  }

  protected OnNextButtonClick(e: WizardNavigationEventArgs): Pending {
    return raise(this, "NextButtonClick", e);
  }

  protected OnPreviousButtonClick(e: WizardNavigationEventArgs): Pending {
    return raise(this, "PreviousButtonClick", e);
  }

  protected OnSideBarButtonClick(e: WizardNavigationEventArgs): Pending {
    return raise(this, "SideBarButtonClick", e);
  }

  /** As in ASP.NET, `Cancel` does not stop the redirect. */
  protected OnFinishButtonClick(e: WizardNavigationEventArgs): Pending {
    return inOrder(
      () => raise(this, "FinishButtonClick", e),
      () => this.#leaveFor(this.FinishDestinationPageUrl),
    );
  }

  protected OnCancelButtonClick(e: EventArgs): Pending {
    return inOrder(
      () => raise(this, "CancelButtonClick", e),
      () => this.#leaveFor(this.CancelDestinationPageUrl),
    );
  }

  #leaveFor(url: string): void {
    if (url !== "") this.Context.Response.Redirect(this.ResolveUrl(url), false);
  }
}
