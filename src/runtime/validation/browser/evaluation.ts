// Each of these is a global, under the name that ASP.NET gives it.
import { matchesWhole, translatePattern } from "../dotnet-pattern.js";
import { compareValues, readValue, type TypedValue } from "../typed-values.js";
import { elementById, fieldsIn, functionNamed, page, type Validator } from "./globals.js";

/** A field's value or, for an element such as a RadioButtonList, the first value inside it. */
export function ValidatorGetValue(id: string | undefined): string {
  const control = elementById(id);
  const fields = control ? fieldsIn(control) : [];
  return fields.find((field) => field.value !== "" && (field.type !== "radio" || field.checked))?.value ?? "";
}

export function ValidatorTrim(text: string): string {
  return text.trim();
}

export function ValidatorConvert(text: string, type: string | undefined, validator: Validator): TypedValue | null {
  const { decimalchar, groupchar, digits, groupsize, dateorder, cutoffyear } = validator;
  return readValue(String(text), { type, decimalchar, groupchar, digits, groupsize, dateorder, cutoffyear });
}

export function ValidatorCompare(left: string, right: string, operator: string, validator: Validator): boolean {
  const read = (text: string): TypedValue | null => ValidatorConvert(text, validator.type, validator);
  return compareValues(read(left), operator, read(right), (a, b) => a.localeCompare(b));
}

export function RequiredFieldValidatorEvaluateIsValid(validator: Validator): boolean {
  return valueFor(validator).trim() !== (validator.initialvalue ?? "").trim();
}

export function RegularExpressionValidatorEvaluateIsValid(validator: Validator): boolean {
  const value = valueFor(validator);
  // In ASP.NET too, \w and \d are ASCII in the browser and Unicode on the server.
  const pattern = translatePattern(validator.validationexpression ?? "", { asciiClasses: true });
  return value.trim() === "" || matchesWhole(pattern, value);
}

export function CompareValidatorEvaluateIsValid(validator: Validator): boolean {
  const { controltocompare, valuetocompare = "", operator = "Equal" } = validator;
  const value = valueFor(validator);
  const other = elementById(controltocompare) ? page.ValidatorGetValue(controltocompare) : valuetocompare;
  return value.trim() === "" || ValidatorCompare(value, other, operator, validator);
}

export function RangeValidatorEvaluateIsValid(validator: Validator): boolean {
  const value = valueFor(validator);
  return (
    value.trim() === "" ||
    (ValidatorCompare(value, validator.minimumvalue ?? "", "GreaterThanEqual", validator) &&
      ValidatorCompare(value, validator.maximumvalue ?? "", "LessThanEqual", validator))
  );
}

export function CustomValidatorEvaluateIsValid(validator: Validator): boolean {
  const args = { Value: valueFor(validator), IsValid: true };
  const isSkipped = validator.controltovalidate && args.Value.trim() === "" && validator.validateemptytext !== "true";
  if (validator.clientvalidationfunction && !isSkipped)
    functionNamed(validator.clientvalidationfunction)(validator, args);
  return args.IsValid;
}

function valueFor(validator: Validator): string {
  return page.ValidatorGetValue(validator.controltovalidate);
}
