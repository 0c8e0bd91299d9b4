export { BaseCompareValidator, ValidationCompareOperator, ValidationDataType } from "./base-compare-validator.js";
export { BaseValidator, ValidatorDisplay } from "./base-validator.js";
export { CompareValidator } from "./compare-validator.js";
export { CustomValidator, ServerValidateEventArgs } from "./custom-validator.js";
export { RangeValidator } from "./range-validator.js";
export { RegularExpressionValidator } from "./regular-expression-validator.js";
export { RequiredFieldValidator } from "./required-field-validator.js";
export { ValidationSummary, ValidationSummaryDisplayMode } from "./validation-summary.js";
