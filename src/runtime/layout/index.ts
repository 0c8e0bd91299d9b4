export { AdCreatedEventArgs } from "./ad-banner.js";
export { AdRotator } from "./ad-rotator.js";
export * from "./calendar/calendar-events.js";
export * from "./calendar/calendar.js";
export { SelectedDatesCollection } from "./calendar/selected-dates.js";
export * from "./hot-spots.js";
export * from "./image-map.js";
export { MultiView, ViewCollection } from "./multi-view.js";
export { View } from "./view.js";
export {
  TemplatedWizardStep,
  WizardStep,
  WizardStepBase,
  WizardStepCollection,
  WizardStepType,
} from "./wizard/steps.js";
export { WizardNavigationEventArgs } from "./wizard/wizard-base.js";
export { Wizard } from "./wizard/wizard.js";
