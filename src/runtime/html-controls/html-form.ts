import { defaultButtonScript, findNamed, prepareDefaultButton } from "../controls/posting.js";
import type { HtmlTextWriter } from "../rendering/html-text-writer.js";
import { nodeOf, runOf } from "../ui/control-node.js";
import type { EventArgs } from "../ui/events.js";
import { effectiveClientIDMode } from "../ui/naming.js";
import { formAction } from "../ui/scripts/form-action.js";
import { frameForm, registerPageScripts } from "../ui/scripts/form-frame.js";
import { scriptElement } from "../ui/scripts/script-text.js";
import { webFormsScript } from "../ui/scripts/web-forms-script.js";
import type { Pending } from "../ui/steps.js";
import { HtmlContainerControl } from "./html-container-control.js";
import { attribute, type ComputedAttributes } from "./html-control.js";

/** The server form, which carries the page's state and scripts. */
export class HtmlForm extends HtmlContainerControl {
  /** Where the form is posted. By default, to the address in the browser. */
  @attribute("") declare Action: string;
  @attribute("") declare Enctype: string;
  @attribute("post") declare Method: string;
  @attribute("") declare Target: string;
  /**
   * The button that Enter clicks.
   * @controlID
   */
  DefaultButton: string = "";
  /** The control that has the focus when the page opens. */
  DefaultFocus: string = "";
  /** Posts the fields that a script has disabled, too. */
  SubmitDisabledControls: boolean = false;

  constructor() {
    super("form");
  }

  /** The same as `UniqueID`. As in ASP.NET, a name that is given is not rendered. */
  get Name(): string {
    return this.UniqueID;
  }
  set Name(_value: string) {}

  override get UniqueID(): string {
    const node = nodeOf(this);
    if (node.namingContainer === node.run?.root) return super.UniqueID;
    return (effectiveClientIDMode(node) !== "AutoID" && this.ID) || "aspnetForm";
  }

  override get ClientID(): string {
    this.EnsureID();
    return effectiveClientIDMode(nodeOf(this)) === "AutoID" ? this.UniqueID : (this.ID ?? "");
  }

  protected override OnInit(e: EventArgs): Pending {
    runOf(this).form = this;
    return super.OnInit(e);
  }

  protected override OnPreRender(e: EventArgs): Pending {
    // Of several forms, only one may be visible.
    runOf(this).form = this;
    prepareDefaultButton(this, this.DefaultButton);
    return super.OnPreRender(e);
  }

  /** @internal Renders the controls of the form, and gives their HTML. */
  captureContent(writer: HtmlTextWriter): string {
    const run = runOf(this);
    if (run.formStage !== "before") throw new Error("A page can have only one visible server-side form tag.");
    run.formStage = "inside";
    try {
      return writer.capture(() => this.RenderChildren(writer));
    } finally {
      run.formStage = "after";
    }
  }

  /** @internal Gives whether any statements are registered for submitting. If so, its own `onsubmit` joins them. */
  collectSubmitStatements(): boolean {
    const { scripts } = runOf(this);
    if (!scripts.registry?.ofKind("submit").length) return false;
    scripts.RegisterOnSubmitStatement(HtmlForm, "onsubmit", this.GetAttribute("onsubmit") ?? "");
    return true;
  }

  /** @internal */
  protected override computeAttributes(): ComputedAttributes {
    const run = runOf(this);
    const computed: Record<string, string | null> = {
      name: null,
      method: this.Method,
      action: this.Action || formAction(run),
    };
    if (this.collectSubmitStatements()) computed.onsubmit = "javascript:return WebForm_OnSubmit();";
    if (this.DefaultButton) computed.onkeypress = defaultButtonScript(this, this.DefaultButton);
    return computed;
  }

  /** The controls are rendered first, because they decide which fields and scripts go before them. */
  protected override Render(writer: HtmlTextWriter): void {
    const run = runOf(this);
    const content = this.captureContent(writer);
    const focus = this.DefaultFocus || this.DefaultButton;
    registerPageScripts(run, focus && (findNamed(this, focus)?.ClientID ?? focus));
    const { ClientID } = this;
    this.RenderBeginTag(writer);
    if (this.SubmitDisabledControls) run.scripts.use(webFormsScript);
    const [before, after] = frameForm(run, ClientID);
    writer.Write(
      before +
        content +
        (this.SubmitDisabledControls ? scriptElement("WebForm_SubmitDisabledControls();") : "") +
        after,
    );
    this.RenderEndTag(writer);
  }
}
