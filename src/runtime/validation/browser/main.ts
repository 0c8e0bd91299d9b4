import * as evaluation from "./evaluation.js";
import { page, type Summary, type Validator } from "./globals.js";
import * as hookup from "./hookup.js";
import * as validation from "./validation.js";

const PREFIX = "data-val-";
const MIXED_CASE: Readonly<Record<string, string>> = {
  validationgroup: "validationGroup",
  focusonerror: "focusOnError",
};
const adopted = new WeakSet<Element>();

/**
 * Defines a global list that is brought up to date whenever it is read, so it is right while the page is still
 * loading and after a partial update. What a script removes from it stays out.
 */
function defineList<T extends HTMLElement>(name: string, selector: string, prepare?: (element: T) => void): void {
  let list: T[] = [];
  Object.defineProperty(window, name, {
    configurable: true,
    set(value: T[]) {
      list = value;
    },
    get() {
      if (list.some((element) => !element?.isConnected)) list = list.filter((element) => element?.isConnected);
      for (const element of document.querySelectorAll<T>(selector)) {
        if (adopted.has(element)) continue;
        adopted.add(element);
        copyAttributes(element);
        list.push(element);
      }
      if (prepare) list.forEach(prepare);
      return list;
    },
  });
}

function copyAttributes(element: HTMLElement): void {
  for (const { name, value } of element.attributes) {
    const key = name.slice(PREFIX.length);
    const property = MIXED_CASE[key] ?? key;
    if (name.startsWith(PREFIX) && !Object.hasOwn(element, property)) Reflect.set(element, property, value);
  }
}

function prepareValidator(validator: Validator): void {
  const { isvalid, enabled, evaluationfunction } = validator as Record<keyof Validator, unknown>;
  if (isvalid === "False") page.Page_IsValid = false;
  if (typeof isvalid !== "boolean") validator.isvalid = isvalid !== "False";
  if (typeof enabled === "string") validator.enabled = enabled !== "False";
  if (typeof evaluationfunction === "string" && evaluationfunction in window) {
    validator.evaluationfunction = Reflect.get(window, evaluationfunction) as Validator["evaluationfunction"];
  }
  hookup.ValidatorHookupControlID(validator.controltovalidate, validator);
  hookup.ValidatorHookupControlID(validator.controlhookup, validator);
}

function ValidatorOnLoad(): void {
  void [page.Page_Validators, page.Page_ValidationSummaries];
}

Object.assign(window, evaluation, hookup, validation, {
  ValidatorOnLoad,
  Page_IsValid: true,
  Page_BlockSubmit: false,
  Page_ValidationActive: true,
  Page_InvalidControlToBeFocused: null,
});
// Other libraries put data-val on the fields themselves.
defineList<Validator>("Page_Validators", "[data-val=true]:not(input, select, textarea)", prepareValidator);
defineList<Summary>("Page_ValidationSummaries", "[data-valsummary=true]");
document.addEventListener("DOMContentLoaded", ValidatorOnLoad);
// A field that a partial update brought in is hooked up before the visitor can change it.
document.addEventListener("focusin", ValidatorOnLoad);
