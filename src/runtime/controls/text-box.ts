import { text } from "../globalization/print.js";
import { htmlEncode } from "../http/html-encoding.js";
import type { NameValueCollection } from "../http/name-value-collection.js";
import type { HtmlTextWriterTag } from "../rendering/html-names.js";
import type { HtmlTextWriter } from "../rendering/html-text-writer.js";
import { SLOTS } from "../state/slots.js";
import { stored } from "../state/stored.js";
import type { ITextControl } from "../ui/contracts.js";
import { event, EventArgs, hasHandlers, raise, type EventHandler } from "../ui/events.js";
import { webFormsScript } from "../ui/scripts/web-forms-script.js";
import type { Pending } from "../ui/steps.js";
import { enumeration, type Integer } from "../ui/values.js";
import { AUTOCOMPLETE_TOKENS, type AutoCompleteType } from "./auto-complete-type.js";
import {
  addInheritedDisabled,
  autoPostBackScript,
  checkOffered,
  offer,
  raiseChanged,
  verifyInForm,
} from "./posting.js";
import { WebControl } from "./web-control.js";

// oxfmt-ignore
export const TextBoxMode = enumeration(
  "SingleLine", "MultiLine", "Password", "Color", "Date", "DateTime", "DateTimeLocal", "Email", "Month", "Number",
  "Range", "Search", "Phone", "Time", "Url", "Week",
);
export type TextBoxMode = keyof typeof TextBoxMode;

const INPUT_TYPES: Partial<Record<TextBoxMode, string>> = {
  SingleLine: "text",
  DateTimeLocal: "datetime-local",
  Phone: "tel",
};
const ON_KEY_PRESS = "if (WebForm_TextBoxKeyHandler(event) == false) return false;";

/**
 * @defaultProperty Text
 * @decodeText
 * @dropWhitespace
 * @needsForm
 */
export class TextBox extends WebControl implements ITextControl {
  static readonly ValidationProperty: string = "Text";

  /** @innerText */
  @stored("") declare Text: string;
  /** @notThemeable */
  @stored("SingleLine") declare TextMode: TextBoxMode;
  /** @notThemeable */
  @stored("None") declare AutoCompleteType: AutoCompleteType;
  /** @notThemeable */
  @stored(false) declare AutoPostBack: boolean;
  /** @notThemeable */
  @stored(false) declare CausesValidation: boolean;
  @stored(0) declare Columns: Integer;
  /** @notThemeable */
  @stored(0) declare MaxLength: Integer;
  /**
   * A read-only box also ignores what is posted for it.
   * @notThemeable
   */
  @stored(false) declare ReadOnly: boolean;
  /** @notThemeable */
  @stored(0) declare Rows: Integer;
  /** @notThemeable */
  @stored("") declare ValidationGroup: string;
  @stored(true) declare Wrap: boolean;

  @event declare readonly TextChanged: EventHandler<EventArgs>;

  protected override get TagKey(): HtmlTextWriterTag {
    return this.TextMode === "MultiLine" ? "Textarea" : "Input";
  }

  protected LoadPostData(key: string, values: NameValueCollection): boolean {
    checkOffered(this);
    const posted = values.Get(key) ?? "";
    if (this.ReadOnly || posted === this.Text) return false;
    this.Text = posted;
    return true;
  }

  protected RaisePostDataChangedEvent(): Pending {
    return raiseChanged(this, () => this.OnTextChanged(EventArgs.Empty));
  }

  protected OnTextChanged(e: EventArgs): Pending {
    return raise(this, "TextChanged", e);
  }

  protected override SaveViewState(): unknown {
    const { bag } = this[SLOTS];
    if (bag?.IsItemDirty("Text") && !savesText(this, this.IsEnabled)) bag.SetItemDirty("Text", false);
    return super.SaveViewState();
  }

  /** @internal */
  protected override get mergedAttributes(): readonly string[] | undefined {
    if (!this.AutoPostBack) return undefined;
    return this.TextMode === "MultiLine" ? ["onchange"] : ["onchange", "onkeypress"];
  }

  protected override AddAttributesToRender(writer: HtmlTextWriter): void {
    verifyInForm(this);
    offer(this);
    if (this.UniqueID) writer.AddAttribute("name", this.UniqueID);
    if (this.TextMode === "MultiLine") addAreaAttributes(this, writer);
    else addInputAttributes(this, writer);
    if (this.ReadOnly) writer.AddAttribute("readonly", "readonly");
    if (this.AutoPostBack) writer.AddAttribute("onchange", autoPostBackScript(this, "onchange"));
    if (this.AutoPostBack && this.TextMode !== "MultiLine") {
      this[SLOTS].run?.scripts.use(webFormsScript);
      writer.AddAttribute("onkeypress", ON_KEY_PRESS + (this.GetAttribute("onkeypress") ?? ""));
    }
    addInheritedDisabled(this, writer);
    super.AddAttributesToRender(writer);
  }

  protected override RenderContents(writer: HtmlTextWriter): void {
    // Browsers drop a line break that comes first, so one is given for them to drop.
    if (this.TextMode === "MultiLine") writer.Write(`\r\n${htmlEncode(text(this.Text))}`);
  }
}

/** The text comes back with the form, so it is saved only if it will not, or if a change has to be noticed. */
function savesText(box: TextBox, isEnabled: boolean): boolean {
  if (box.TextMode === "Password") return false;
  return hasHandlers(box, "TextChanged") || !isEnabled || !box.Visible || box.ReadOnly || box.constructor !== TextBox;
}

function addAreaAttributes(box: TextBox, writer: HtmlTextWriter): void {
  writer.AddAttribute("rows", String(box.Rows || 2));
  writer.AddAttribute("cols", String(box.Columns || 20));
  if (!box.Wrap) writer.AddAttribute("wrap", "off");
  if (box.MaxLength > 0) writer.AddAttribute("maxlength", String(box.MaxLength));
}

function addInputAttributes(box: TextBox, writer: HtmlTextWriter): void {
  const mode = box.TextMode;
  if (mode !== "SingleLine" || !box.GetAttribute("type"))
    writer.AddAttribute("type", INPUT_TYPES[mode] ?? mode.toLowerCase());
  const completion = AUTOCOMPLETE_TOKENS[box.AutoCompleteType];
  if (completion) writer.AddAttribute("autocomplete", completion);
  if (mode !== "Password" && box.Text !== "") writer.AddAttribute("value", box.Text);
  if (box.MaxLength > 0) writer.AddAttribute("maxlength", String(box.MaxLength));
  if (box.Columns > 0) writer.AddAttribute("size", String(box.Columns));
}
