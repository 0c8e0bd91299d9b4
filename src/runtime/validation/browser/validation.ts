// Each of these is a global, under the name that ASP.NET gives it.
import { summaryHtml } from "../summary-html.js";
import {
  elementById,
  type Field,
  fieldsIn,
  functionNamed,
  type Group,
  IsValidationGroupMatch,
  page,
  type Summary,
  type Validator,
} from "./globals.js";

export { IsValidationGroupMatch };

export function Page_ClientValidate(group?: Group): boolean {
  page.Page_InvalidControlToBeFocused = null;
  for (const validator of page.Page_Validators) page.ValidatorValidate(validator, group, null);
  page.ValidatorUpdateIsValid();
  page.ValidationSummaryOnSubmit(group);
  page.Page_BlockSubmit = !page.Page_IsValid;
  return page.Page_IsValid;
}

export function ValidatorEnable(validator: Validator, enable?: boolean): void {
  validator.enabled = enable === undefined || Boolean(enable);
  page.ValidatorValidate(validator);
  page.ValidatorUpdateIsValid();
}

export function ValidatorValidate(validator: Validator, group?: Group, event?: Event | null): void {
  // Reading the list sets up a validator that has only just appeared.
  if (validator.isvalid === undefined) void page.Page_Validators;
  const { evaluationfunction: check } = validator;
  const applies = check && validator.enabled !== false && IsValidationGroupMatch(validator, group);
  validator.isvalid = !applies || Boolean((typeof check === "string" ? functionNamed(check) : check)(validator));
  if (!validator.isvalid && validator.focusOnError === "t" && !page.Page_InvalidControlToBeFocused) {
    ValidatorSetFocus(validator, event);
  }
  page.ValidatorUpdateDisplay(validator);
}

export function ValidatorUpdateDisplay({ display, isvalid, style }: Validator): void {
  if (display === "Dynamic") style.display = isvalid ? "none" : "inline";
  else if (display !== "None") style.visibility = isvalid ? "hidden" : "visible";
}

export function ValidatorUpdateIsValid(): void {
  page.Page_IsValid = AllValidatorsValid(page.Page_Validators);
}

export function AllValidatorsValid(validators?: readonly Validator[] | null): boolean {
  return validators?.every((validator) => validator.isvalid) ?? true;
}

export function ValidatorOnChange(event: Event): void {
  page.Page_InvalidControlToBeFocused = null;
  for (const validator of (event.target as Field).Validators ?? []) {
    if (validator.isConnected) page.ValidatorValidate(validator, null, event);
  }
  page.ValidatorUpdateIsValid();
}

export function ValidatorSetFocus(validator: Validator, event?: Event | null): void {
  const compared = elementById(validator.controlhookup);
  const control = compared && event?.target === compared ? compared : elementById(validator.controltovalidate);
  const [field] = control ? fieldsIn(control) : [];
  // While a visitor chooses among radio buttons, the focus stays where they put it.
  if (!field || (event && field !== control)) return;
  field.focus();
  if (document.activeElement === field) page.Page_InvalidControlToBeFocused = field;
}

/** The form's `onsubmit` calls this. A failed validation stops one submit only, so that Cancel still works. */
export function ValidatorOnSubmit(): boolean {
  return !page.Page_ValidationActive || page.ValidatorCommonOnSubmit();
}

export function ValidatorCommonOnSubmit(): boolean {
  const isBlocked = page.Page_BlockSubmit;
  page.Page_BlockSubmit = false;
  page.Page_InvalidControlToBeFocused = null;
  return !isBlocked;
}

export function ValidationSummaryOnSubmit(group?: Group): void {
  const messages = page.Page_Validators.flatMap(({ isvalid, errormessage }) => (!isvalid && errormessage) || []);
  for (const summary of page.Page_ValidationSummaries) {
    const applies = !page.Page_IsValid && IsValidationGroupMatch(summary, group);
    const isShown = applies && summary.showsummary !== "False";
    summary.style.display = isShown ? "" : "none";
    if (isShown) {
      summary.innerHTML = summaryHtml(summary.displaymode, summary.headertext ?? "", messages);
      window.scrollTo(0, 0);
    }
    if (applies && summary.showmessagebox === "True") alert(messageBoxText(summary, messages));
  }
}

function messageBoxText({ headertext, displaymode = "BulletList" }: Summary, messages: readonly string[]): string {
  const lines = messages.map((message) => (displaymode === "BulletList" ? `- ${message}` : message));
  return (headertext ? `${headertext}\n` : "") + lines.join(displaymode === "SingleParagraph" ? " " : "\n");
}
