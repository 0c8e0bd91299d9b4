// Each of these is a global, under the name that ASP.NET gives it.
import { elementById, type Field, fieldsIn, page, type Validator } from "./globals.js";
import { AllValidatorsValid } from "./validation.js";

export function ValidatorHookupControlID(id: string | undefined, validator: Validator): void {
  const control = elementById(id);
  if (control) ValidatorHookupControl(control, validator);
  // The control is hidden on the server, so the visitor could never put it right.
  else if (id && document.readyState !== "loading") Object.assign(validator, { isvalid: true, enabled: false });
}

/** Has the validator run whenever a field in `control` changes. */
export function ValidatorHookupControl(control: Element, validator: Validator): void {
  for (const field of fieldsIn(control)) {
    if (!field.Validators) listenTo(field);
    if (field.Validators?.includes(validator)) continue;
    field.Validators = [...(field.Validators ?? []).filter((each) => each.isConnected), validator];
  }
}

function listenTo(field: Field): void {
  runFirst(field, field.type === "radio" ? "onclick" : "onchange", (event) => page.ValidatorOnChange(event));
  field.addEventListener("blur", () => {
    if (page.Page_InvalidControlToBeFocused !== field) return;
    page.Page_InvalidControlToBeFocused = null;
    field.focus();
  });
  if (field.tagName !== "INPUT") return;
  runFirst(field, "onkeypress", (event) => {
    if ((event as KeyboardEvent).key !== "Enter") return true;
    page.ValidatorOnChange(event);
    if (AllValidatorsValid(field.Validators)) return true;
    event.stopPropagation();
    return false;
  });
}

/**
 * A listener would not do: it would run after the field's own handler, which may post back, and libraries that
 * trigger "change" call only the handler.
 */
function runFirst(field: Field, name: "onclick" | "onchange" | "onkeypress", first: (event: Event) => unknown): void {
  const next = field[name] as ((this: Field, event: Event) => unknown) | null;
  field[name] = (event: Event = { target: field } as unknown as Event) =>
    first(event) !== false && (next?.call(field, event) ?? true);
}
