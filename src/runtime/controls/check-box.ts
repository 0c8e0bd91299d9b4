import type { NameValueCollection } from "../http/name-value-collection.js";
import { AttributeCollection } from "../rendering/attribute-collection.js";
import type { HtmlTextWriter } from "../rendering/html-text-writer.js";
import type { TextAlign } from "../rendering/style-enums.js";
import { existingPart, part, stored } from "../state/stored.js";
import type { ICheckBoxControl } from "../ui/contracts.js";
import { nodeOf } from "../ui/control-node.js";
import { event, EventArgs, raise, type EventHandler } from "../ui/events.js";
import { joinScripts } from "../ui/scripts/script-text.js";
import { inOrder, type Pending } from "../ui/steps.js";
import { autoPostBackScript, checkOffered, offer, raiseChanged, verifyInForm } from "./posting.js";
import { disabledStyle, needsBox, WebControl } from "./web-control.js";

/** The attributes that do not go on the span around the box. */
const FOR_INPUT = ["onclick", "value"];

/** @needsForm */
export class CheckBox extends WebControl implements ICheckBoxControl {
  /** @notThemeable */
  @stored(false) declare Checked: boolean;
  /** The HTML of the label. */
  @stored("") declare Text: string;
  @stored("Right") declare TextAlign: TextAlign;
  /** @notThemeable */
  @stored(false) declare AutoPostBack: boolean;
  /** @notThemeable */
  @stored(false) declare CausesValidation: boolean;
  /** @notThemeable */
  @stored("") declare ValidationGroup: string;

  /** @codeOnly */
  @part(() => new AttributeCollection()) declare readonly InputAttributes: AttributeCollection;
  /** @codeOnly */
  @part(() => new AttributeCollection()) declare readonly LabelAttributes: AttributeCollection;

  @event declare readonly CheckedChanged: EventHandler<EventArgs>;

  constructor() {
    super("Input");
  }

  protected LoadPostData(key: string, values: NameValueCollection): boolean {
    const isChecked = Boolean(values.Get(key));
    if (isChecked) checkOffered(this);
    if (isChecked === this.Checked) return false;
    this.Checked = isChecked;
    return true;
  }

  protected RaisePostDataChangedEvent(): Pending {
    return raiseChanged(this, () => this.OnCheckedChanged(EventArgs.Empty));
  }

  protected OnCheckedChanged(e: EventArgs): Pending {
    return raise(this, "CheckedChanged", e);
  }

  protected override OnPreRender(e: EventArgs): Pending {
    return inOrder(
      () => super.OnPreRender(e),
      () => this.IsEnabled && nodeOf(this).run?.requirePostData(this),
    );
  }

  /** @internal Adds what identifies the input, and gives whether a click on it is to post back. */
  protected addInputIdentity(writer: HtmlTextWriter): boolean {
    offer(this);
    writer.AddAttribute("type", "checkbox");
    if (this.UniqueID) writer.AddAttribute("name", this.UniqueID);
    return this.AutoPostBack;
  }

  protected override Render(writer: HtmlTextWriter): void {
    verifyInForm(this);
    const isWrapped = this.#addWrapperAttributes(writer);
    if (isWrapped) writer.RenderBeginTag("span");
    if (this.TextAlign === "Left") this.#renderLabel(writer);
    this.#renderInput(writer);
    if (this.TextAlign !== "Left") this.#renderLabel(writer);
    if (isWrapped) writer.RenderEndTag();
  }

  /** Gives whether there are any, and so whether a span is needed. */
  #addWrapperAttributes(writer: HtmlTextWriter): boolean {
    const style = this.Enabled ? existingPart(this, "ControlStyle") : disabledStyle(this);
    const attributes = existingPart(this, "Attributes");
    if (style !== null && needsBox(style)) writer.AddStyleAttribute("display", "inline-block");
    style?.AddAttributesToRender(writer, this);
    if (this.ToolTip) writer.AddAttribute("title", this.ToolTip);
    attributes?.AddAttributes(writer, FOR_INPUT);
    const hasAttributes = attributes?.Keys.some((name) => !FOR_INPUT.includes(name.toLowerCase())) ?? false;
    return style?.IsEmpty === false || this.ToolTip !== "" || hasAttributes;
  }

  #renderInput(writer: HtmlTextWriter): void {
    if (this.ClientID) writer.AddAttribute("id", this.ClientID);
    const postsBack = this.addInputIdentity(writer);
    if (this.Checked) writer.AddAttribute("checked", "checked");
    if (!this.IsEnabled) writer.AddAttribute("disabled", "disabled");
    const onClick = postsBack ? autoPostBackScript(this, "onclick") : joinScripts(this.GetAttribute("onclick"), "");
    if (onClick) writer.AddAttribute("onclick", onClick);
    if (this.AccessKey) writer.AddAttribute("accesskey", this.AccessKey);
    if (this.TabIndex) writer.AddAttribute("tabindex", String(this.TabIndex));
    existingPart(this, "InputAttributes")?.AddAttributes(writer);
    writer.RenderBeginTag("input");
    writer.RenderEndTag();
  }

  #renderLabel(writer: HtmlTextWriter): void {
    if (this.Text === "") return;
    writer.AddAttribute("for", this.ClientID);
    existingPart(this, "LabelAttributes")?.AddAttributes(writer);
    writer.RenderBeginTag("label");
    writer.Write(this.Text);
    writer.RenderEndTag();
  }
}
