import { stored } from "../state/stored.js";
import { event, EventArgs, type EventHandler, raise } from "../ui/events.js";
import { steps, type Steps } from "../ui/steps.js";
import { BaseValidator } from "./base-validator.js";
import type { ClientSettings } from "./client-script.js";

export class ServerValidateEventArgs extends EventArgs {
  readonly Value: string;
  IsValid: boolean;

  constructor(value: string, isValid: boolean) {
    super();
    this.Value = value;
    this.IsValid = isValid;
  }
}

export class CustomValidator extends BaseValidator {
  /**
   * The name of a function in the browser that takes `(source, args)` and sets `args.IsValid`.
   * @notThemeable
   */
  @stored("") declare ClientValidationFunction: string;
  /** @notThemeable */
  @stored(false) declare ValidateEmptyText: boolean;

  @event declare readonly ServerValidate: EventHandler<ServerValidateEventArgs>;

  protected override ControlPropertiesValid(): boolean {
    return !this.ControlToValidate || super.ControlPropertiesValid();
  }

  protected override EvaluateIsValid(): boolean | Promise<boolean> {
    if (!this.ControlToValidate) return this.OnServerValidate("");
    const text = this.validatedText;
    return (text.trim() === "" && !this.ValidateEmptyText) || this.OnServerValidate(text);
  }

  protected OnServerValidate(value: string): boolean | Promise<boolean> {
    return steps(this.#askHandlers(new ServerValidateEventArgs(value, true)));
  }

  *#askHandlers(args: ServerValidateEventArgs): Steps<boolean> {
    yield raise(this, "ServerValidate", args);
    return args.IsValid;
  }

  /** @internal */
  protected override get clientSettings(): ClientSettings {
    return {
      evaluationfunction: "CustomValidatorEvaluateIsValid",
      clientvalidationfunction: this.ClientValidationFunction || undefined,
      validateemptytext: this.ClientValidationFunction !== "" && this.ValidateEmptyText && "true",
    };
  }
}
