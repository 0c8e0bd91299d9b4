import { Label } from "../controls/label.js";
import { ListItem } from "../controls/list-item.js";
import { findNamed, verifyInForm } from "../controls/posting.js";
import { text } from "../globalization/print.js";
import type { HtmlTextWriter } from "../rendering/html-text-writer.js";
import { stored } from "../state/stored.js";
import type { IValidator } from "../ui/contracts.js";
import type { Control } from "../ui/control.js";
import { describe, nodeOf, runOf } from "../ui/control-node.js";
import type { EventArgs } from "../ui/events.js";
import { inOrder, isPromise, type Pending, resultOf, steps, type Steps } from "../ui/steps.js";
import { enumeration } from "../ui/values.js";
import { addClientSettings, type ClientSettings, useValidationScript } from "./client-script.js";

/** How a validator hides: Static keeps its room, Dynamic gives it up, and None shows only in a summary. */
export const ValidatorDisplay = enumeration("None", "Static", "Dynamic");
export type ValidatorDisplay = keyof typeof ValidatorDisplay;

/**
 * The base of the validators. Override `EvaluateIsValid`, which may be async.
 * @needsForm
 */
export abstract class BaseValidator extends Label implements IValidator {
  /**
   * @controlID
   * @notThemeable
   */
  @stored("") declare ControlToValidate: string;
  @stored("Static") declare Display: ValidatorDisplay;
  /** @notThemeable */
  @stored(true) declare EnableClientScript: boolean;
  /** HTML for a ValidationSummary, and for the validator itself if it has no `Text`. */
  @stored("") declare ErrorMessage: string;
  /** @notThemeable */
  @stored(false) declare SetFocusOnError: boolean;
  /** @notThemeable */
  @stored("") declare ValidationGroup: string;

  /** @unsupported A validator names its control in ControlToValidate. */
  declare AssociatedControlID: never;

  #isValid = true;
  #runsInBrowser = false;

  /** @notThemeable */
  get IsValid(): boolean {
    return this.#isValid || !this.Enabled;
  }
  set IsValid(value: boolean) {
    this.#isValid = value;
  }

  /** Whether the validator also runs in the browser. It is known from PreRender on. */
  protected get RenderUplevel(): boolean {
    return this.#runsInBrowser;
  }

  protected get PropertiesValid(): boolean {
    return this.ControlPropertiesValid();
  }

  Validate(): Pending {
    this.IsValid = true;
    if (this.Visible && this.Enabled && this.PropertiesValid) return steps(this.#evaluate());
  }

  *#evaluate(): Steps {
    const verdict = this.EvaluateIsValid();
    // Code that reads IsValid without awaiting an async check must not take the input for good.
    if (isPromise(verdict)) this.IsValid = false;
    this.IsValid = Boolean(yield* resultOf(verdict));
    if (this.IsValid || !this.SetFocusOnError || !this.ControlToValidate) return;
    runOf(this).focusOnError ??= this.GetControlRenderID(this.ControlToValidate);
  }

  protected abstract EvaluateIsValid(): boolean | Promise<boolean>;

  /** Throws if the validator is set up wrongly. Gives false to switch it off without a word. */
  protected ControlPropertiesValid(): boolean {
    if (!this.ControlToValidate) throw new Error(`${describe(this)} needs a ControlToValidate.`);
    this.CheckControlValidationProperty(this.ControlToValidate, "ControlToValidate");
    return true;
  }

  protected CheckControlValidationProperty(name: string, propertyName: string): void {
    const control = findNamed(this, name);
    if (control !== null && validationPropertyOf(control) !== undefined) return;
    const fault =
      control === null
        ? "its naming container has no such control"
        : `a ${control.constructor.name} cannot be validated. A class says what to validate with: static ValidationProperty = "Text"`;
    throw new Error(`${describe(this)} has the ${propertyName} '${name}', and ${fault}.`);
  }

  /** Null if there is no such control, or it cannot be validated. */
  protected GetControlValidationValue(name: string): string | null {
    const control = findNamed(this, name);
    const property = control && validationPropertyOf(control);
    if (!control || !property) return null;
    const value: unknown = Reflect.get(control, property);
    return value instanceof ListItem ? value.Value : text(value);
  }

  protected GetControlRenderID(name: string): string {
    return findNamed(this, name)?.ClientID ?? "";
  }

  protected DetermineRenderUplevel(): boolean {
    return this.EnableClientScript;
  }

  /** @internal */
  protected get validatedText(): string {
    return this.GetControlValidationValue(this.ControlToValidate) ?? "";
  }

  /** @internal What the kind of validator adds to the settings that all have. */
  protected get clientSettings(): ClientSettings {
    return {};
  }

  protected override OnInit(e: EventArgs): Pending {
    runOf(this).validators.Add(this);
    return super.OnInit(e);
  }

  protected override OnPreRender(e: EventArgs): Pending {
    return inOrder(
      () => super.OnPreRender(e),
      () => {
        this.#runsInBrowser = this.PropertiesValid && this.DetermineRenderUplevel();
        if (this.#runsInBrowser) useValidationScript(this);
      },
    );
  }

  protected override OnUnload(e: EventArgs): Pending {
    nodeOf(this).run?.validators.Remove(this);
    return super.OnUnload(e);
  }

  protected override AddAttributesToRender(writer: HtmlTextWriter): void {
    const isEnabled = this.Enabled;
    if (this.#runsInBrowser) {
      this.EnsureID();
      addClientSettings(writer, {
        controltovalidate: this.ControlToValidate !== "" && this.GetControlRenderID(this.ControlToValidate),
        focusOnError: this.SetFocusOnError && "t",
        errormessage: this.ErrorMessage || undefined,
        display: this.Display !== "Static" && this.Display,
        isvalid: !this.IsValid && "False",
        enabled: !isEnabled && "False",
        validationGroup: this.ValidationGroup || undefined,
      });
    }
    // A script may enable the validator, so it does not get the look of a disabled control.
    if (!isEnabled) this.Enabled = true;
    super.AddAttributesToRender(writer);
    if (!isEnabled) this.Enabled = false;
    if (!this.#runsInBrowser) return;
    writer.AddAttribute("data-val", "true");
    addClientSettings(writer, this.clientSettings);
  }

  protected override Render(writer: HtmlTextWriter): void {
    if (!this.PropertiesValid) return;
    verifyInForm(this);
    const { Display } = this;
    const isShown = !this.IsValid && Display !== "None";
    if (!isShown && !this.#runsInBrowser) return writer.Write(Display === "Static" ? "&nbsp;" : "");
    if (!isShown && Display === "Static") this.Style.Set("visibility", "hidden");
    else if (!isShown) this.Style.Set("display", "none");

    this.RenderBeginTag(writer);
    if (Display !== "None") {
      const hasContent = this.Text.trim() !== "" || this.HasControls() || nodeOf(this).extras?.renderMethod;
      if (hasContent) this.RenderContents(writer);
      else writer.Write(this.ErrorMessage);
    }
    this.RenderEndTag(writer);
  }
}

function validationPropertyOf(control: Control): string | undefined {
  return (control.constructor as { ValidationProperty?: string }).ValidationProperty;
}
