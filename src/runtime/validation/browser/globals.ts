// Sites call these globals, and replace some (most often ValidatorUpdateDisplay), so the script calls them through `page`.
import type { ValueFormat } from "../typed-values.js";

/** A validator's element. Each `data-val-x` attribute is also its property `x`, which scripts may change. */
export interface Validator extends HTMLElement, ValueFormat {
  isvalid: boolean;
  enabled?: boolean;
  evaluationfunction?: string | ((validator: Validator) => boolean);
  controltovalidate?: string;
  controlhookup?: string;
  errormessage?: string;
  display?: string;
  focusOnError?: string;
  validationGroup?: string;
  initialvalue?: string;
  validationexpression?: string;
  controltocompare?: string;
  valuetocompare?: string;
  operator?: string;
  minimumvalue?: string;
  maximumvalue?: string;
  clientvalidationfunction?: string;
  validateemptytext?: string;
}

export interface Summary extends HTMLElement {
  validationGroup?: string;
  headertext?: string;
  displaymode?: string;
  showsummary?: string;
  showmessagebox?: string;
}

export interface Field extends HTMLInputElement {
  Validators?: Validator[];
}

export type Group = string | null | undefined;

interface Globals {
  Page_Validators: Validator[];
  Page_ValidationSummaries: Summary[];
  Page_IsValid: boolean;
  Page_BlockSubmit: boolean;
  Page_ValidationActive: boolean;
  Page_InvalidControlToBeFocused: HTMLElement | null;
  ValidatorValidate(validator: Validator, group?: Group, event?: Event | null): void;
  ValidatorUpdateDisplay(validator: Validator): void;
  ValidatorUpdateIsValid(): void;
  ValidatorOnChange(event: Event): void;
  ValidatorGetValue(id: string | undefined): string;
  ValidatorCommonOnSubmit(): boolean;
  ValidationSummaryOnSubmit(group?: Group): void;
}

export const page = window as unknown as Globals;

export function elementById(id: string | undefined): HTMLElement | null {
  return id ? document.getElementById(id) : null;
}

/** The function that an expression such as "shop.checkCard" names, called on its object. */
export function functionNamed(expression: string): (...args: unknown[]) => unknown {
  return new Function(`return (${expression})(...arguments)`) as (...args: unknown[]) => unknown;
}

/** With no group, all match. */
export function IsValidationGroupMatch(element: Validator | Summary, group: Group): boolean {
  return group == null || (element.validationGroup ?? "") === group;
}

export function fieldsIn(control: Element): Field[] {
  const selector = "input, select, textarea";
  return control.matches(selector) ? [control as Field] : [...control.querySelectorAll<Field>(selector)];
}
