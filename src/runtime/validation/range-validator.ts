import { stored } from "../state/stored.js";
import { describe } from "../ui/control-node.js";
import { BaseCompareValidator, holds } from "./base-compare-validator.js";
import type { ClientSettings } from "./client-script.js";
import type { TypedValue } from "./typed-values.js";

export class RangeValidator extends BaseCompareValidator {
  /** @notThemeable */
  @stored("") declare MinimumValue: string;
  /** @notThemeable */
  @stored("") declare MaximumValue: string;

  protected override ControlPropertiesValid(): boolean {
    const [minimum, maximum] = this.#limits();
    if (holds(minimum, "LessThanEqual", maximum)) return super.ControlPropertiesValid();
    const hint = this.Type === "String" ? " They are compared as text, since its Type is String." : "";
    throw new Error(
      `${describe(this)} has the MaximumValue '${this.MaximumValue}', which is less than its MinimumValue '${this.MinimumValue}'.${hint}`,
    );
  }

  protected override EvaluateIsValid(): boolean {
    const text = this.validatedText;
    if (text.trim() === "") return true;
    const value = this.readInput(text);
    const [minimum, maximum] = this.#limits();
    return holds(value, "GreaterThanEqual", minimum) && holds(value, "LessThanEqual", maximum);
  }

  #limits(): [TypedValue, TypedValue] {
    return [this.readSetting(this.MinimumValue, "MinimumValue"), this.readSetting(this.MaximumValue, "MaximumValue")];
  }

  /** @internal */
  protected override get clientSettings(): ClientSettings {
    return {
      ...super.clientSettings,
      evaluationfunction: "RangeValidatorEvaluateIsValid",
      maximumvalue: this.settingForBrowser(this.MaximumValue),
      minimumvalue: this.settingForBrowser(this.MinimumValue),
    };
  }
}
