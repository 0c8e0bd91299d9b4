import { stored } from "../state/stored.js";
import { BaseValidator } from "./base-validator.js";
import type { ClientSettings } from "./client-script.js";

export class RequiredFieldValidator extends BaseValidator {
  /**
   * The value that counts as not filled in, such as a list's "Choose one".
   * @notThemeable
   */
  @stored("") declare InitialValue: string;

  protected override EvaluateIsValid(): boolean {
    return this.validatedText.trim() !== this.InitialValue.trim();
  }

  /** @internal */
  protected override get clientSettings(): ClientSettings {
    return { evaluationfunction: "RequiredFieldValidatorEvaluateIsValid", initialvalue: this.InitialValue };
  }
}
