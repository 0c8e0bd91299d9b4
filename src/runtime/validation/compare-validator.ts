import { stored } from "../state/stored.js";
import { describe } from "../ui/control-node.js";
import { BaseCompareValidator, holds, type ValidationCompareOperator } from "./base-compare-validator.js";
import type { ClientSettings } from "./client-script.js";
import type { TypedValue } from "./typed-values.js";

export class CompareValidator extends BaseCompareValidator {
  /**
   * @controlID
   * @notThemeable
   */
  @stored("") declare ControlToCompare: string;
  /** @notThemeable */
  @stored("Equal") declare Operator: ValidationCompareOperator;
  /**
   * Used when there is no `ControlToCompare`.
   * @notThemeable
   */
  @stored("") declare ValueToCompare: string;

  protected override ControlPropertiesValid(): boolean {
    const other = this.ControlToCompare;
    if (other === "") this.#fixedValue();
    else if (other.toLowerCase() !== this.ControlToValidate.toLowerCase())
      this.CheckControlValidationProperty(other, "ControlToCompare");
    else
      throw new Error(`${describe(this)} compares '${other}' with itself. ControlToCompare must name another control.`);
    return super.ControlPropertiesValid();
  }

  protected override EvaluateIsValid(): boolean {
    const text = this.validatedText;
    if (text.trim() === "") return true;
    const other = this.ControlToCompare;
    const right = other === "" ? this.#fixedValue() : this.readInput(this.GetControlValidationValue(other) ?? "");
    return holds(this.readInput(text), this.Operator, right);
  }

  #fixedValue(): TypedValue | null {
    return this.Operator === "DataTypeCheck" ? null : this.readSetting(this.ValueToCompare, "ValueToCompare");
  }

  /** @internal */
  protected override get clientSettings(): ClientSettings {
    const other = this.ControlToCompare !== "" && this.GetControlRenderID(this.ControlToCompare);
    return {
      ...super.clientSettings,
      evaluationfunction: "CompareValidatorEvaluateIsValid",
      controltocompare: other,
      controlhookup: other,
      valuetocompare: this.settingForBrowser(this.ValueToCompare) || undefined,
      operator: this.Operator !== "Equal" && this.Operator,
    };
  }
}
