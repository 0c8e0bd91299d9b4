import { verifyInForm } from "../controls/posting.js";
import { WebControl } from "../controls/web-control.js";
import { htmlEncode } from "../globalization/html-encode.js";
import type { HtmlTextWriter } from "../rendering/html-text-writer.js";
import { stored } from "../state/stored.js";
import { runOf } from "../ui/control-node.js";
import { enumeration } from "../ui/values.js";
import { addClientSettings } from "./client-script.js";
import { summaryHtml } from "./summary-html.js";

export const ValidationSummaryDisplayMode = enumeration("List", "BulletList", "SingleParagraph");
export type ValidationSummaryDisplayMode = keyof typeof ValidationSummaryDisplayMode;

/** @needsForm */
export class ValidationSummary extends WebControl {
  @stored("BulletList") declare DisplayMode: ValidationSummaryDisplayMode;
  /** @notThemeable */
  @stored(true) declare EnableClientScript: boolean;
  @stored("") declare HeaderText: string;
  /** Shows the messages in an alert when validation fails in the browser. */
  @stored(false) declare ShowMessageBox: boolean;
  /** @notThemeable */
  @stored(true) declare ShowModelStateErrors: boolean;
  @stored(true) declare ShowSummary: boolean;
  /** @notThemeable */
  @stored(true) declare ShowValidationErrors: boolean;
  /** @notThemeable */
  @stored("") declare ValidationGroup: string;

  constructor() {
    super("Div");
  }

  override get SupportsDisabledAttribute(): boolean {
    return false;
  }

  get #runsInBrowser(): boolean {
    return this.EnableClientScript && this.ShowValidationErrors;
  }

  protected override AddAttributesToRender(writer: HtmlTextWriter): void {
    if (!this.#runsInBrowser) return super.AddAttributesToRender(writer);
    this.EnsureID();
    addClientSettings(writer, {
      headertext: this.HeaderText || undefined,
      showmessagebox: this.ShowMessageBox && "True",
      showsummary: !this.ShowSummary && "False",
      displaymode: this.DisplayMode !== "BulletList" && this.DisplayMode,
      validationGroup: this.ValidationGroup || undefined,
    });
    super.AddAttributesToRender(writer);
    writer.AddAttribute("data-valsummary", "true");
  }

  protected override Render(writer: HtmlTextWriter): void {
    if (!this.Enabled) return;
    verifyInForm(this);
    const messages = this.#errorMessages();
    const isShown = this.ShowSummary && messages.length > 0;
    if (!isShown && !this.#runsInBrowser) return;
    if (!isShown) this.Style.Set("display", "none");
    this.RenderBeginTag(writer);
    if (isShown) writer.Write(summaryHtml(this.DisplayMode, this.HeaderText, messages.filter(Boolean)));
    this.RenderEndTag(writer);
  }

  /** One for each error, and empty for an error with no message. */
  #errorMessages(): string[] {
    const run = runOf(this);
    const validators = this.ShowValidationErrors ? run.validatorsIn(this.ValidationGroup) : [];
    const invalid = validators.filter((validator) => !validator.IsValid).map((validator) => validator.ErrorMessage);
    // A model's error may quote what the visitor typed.
    return this.ShowModelStateErrors ? [...invalid, ...run.model.state.messages.map(htmlEncode)] : invalid;
  }
}
