import { ListControl } from "../controls/list-control.js";
import type { ListItem } from "../controls/list-item.js";
import { checkOffered, postBackScript, validateFor, validatingOptions } from "../controls/posting.js";
import { WebControl } from "../controls/web-control.js";
import { htmlEncode } from "../http/html-encoding.js";
import type { HtmlTextWriterTag } from "../rendering/html-names.js";
import type { HtmlTextWriter } from "../rendering/html-text-writer.js";
import { stored } from "../state/stored.js";
import { describe } from "../ui/control-node.js";
import { event, EventArgs, type EventHandler, raise } from "../ui/events.js";
import { inOrder, type Pending } from "../ui/steps.js";
import { enumeration, type Integer, type Url } from "../ui/values.js";

export const BulletStyle = enumeration(
  "NotSet",
  "Numbered",
  "LowerAlpha",
  "UpperAlpha",
  "LowerRoman",
  "UpperRoman",
  "Disc",
  "Circle",
  "Square",
  "CustomImage",
);
export type BulletStyle = keyof typeof BulletStyle;

export const BulletedListDisplayMode = enumeration("Text", "HyperLink", "LinkButton");
export type BulletedListDisplayMode = keyof typeof BulletedListDisplayMode;

type CssNames = Readonly<Partial<Record<BulletStyle, string>>>;

const BULLETS: CssNames = { Disc: "disc", Circle: "circle", Square: "square" };
const NUMBERINGS: CssNames = {
  Numbered: "decimal",
  LowerAlpha: "lower-alpha",
  UpperAlpha: "upper-alpha",
  LowerRoman: "lower-roman",
  UpperRoman: "upper-roman",
};

export class BulletedListEventArgs extends EventArgs {
  readonly Index: number;

  constructor(index: number) {
    super();
    this.Index = index;
  }
}

export class BulletedList extends ListControl {
  /** For the BulletStyle CustomImage. */
  @stored("") declare BulletImageUrl: Url;
  @stored("NotSet") declare BulletStyle: BulletStyle;
  /** With HyperLink, each item's `Value` is its URL. */
  @stored("Text") declare DisplayMode: BulletedListDisplayMode;
  @stored(1) declare FirstBulletNumber: Integer;
  /** Writes the list's element even with no items. */
  @stored(false) declare RenderWhenDataEmpty: boolean;
  @stored("") declare Target: string;

  /** @unsupported A BulletedList has no selection. Set DisplayMode="LinkButton" and handle Click. */
  declare AutoPostBack: never;

  @event declare readonly Click: EventHandler<BulletedListEventArgs>;

  /** @unsupported A BulletedList has no selection. */
  override get SelectedIndex(): Integer {
    return super.SelectedIndex;
  }
  override set SelectedIndex(_value: never) {
    throw this.#hasNoSelection();
  }

  /** @unsupported A BulletedList has no selection. */
  override get SelectedValue(): string {
    return super.SelectedValue;
  }
  override set SelectedValue(_value: never) {
    throw this.#hasNoSelection();
  }

  /** @unsupported A BulletedList has no selection. */
  override get Text(): string {
    return super.Text;
  }
  override set Text(_value: never) {
    throw this.#hasNoSelection();
  }

  protected override get TagKey(): HtmlTextWriterTag {
    return this.BulletStyle in NUMBERINGS ? "Ol" : "Ul";
  }

  protected RaisePostBackEvent(eventArgument: string): Pending {
    checkOffered(this, eventArgument);
    if (!/^\d+$/.test(eventArgument)) return;
    return inOrder(
      () => validateFor(this),
      () => this.OnClick(new BulletedListEventArgs(Number(eventArgument))),
    );
  }

  protected OnClick(e: BulletedListEventArgs): Pending {
    return raise(this, "Click", e);
  }

  protected override AddAttributesToRender(writer: HtmlTextWriter): void {
    const { BulletStyle: style, FirstBulletNumber: first } = this;
    const type = NUMBERINGS[style] ?? BULLETS[style];
    if (type) writer.AddStyleAttribute("list-style-type", type);
    if (style === "CustomImage")
      writer.AddStyleAttribute("list-style-image", this.ResolveClientUrl(this.BulletImageUrl));
    if (style in NUMBERINGS && first !== 1) writer.AddAttribute("start", String(first));
    super.AddAttributesToRender(writer);
  }

  protected override Render(writer: HtmlTextWriter): void {
    if (this.Items.Count > 0 || this.RenderWhenDataEmpty) super.Render(writer);
  }

  protected override RenderContents(writer: HtmlTextWriter): void {
    for (const [index, item] of this.Items.ToArray().entries()) {
      item.existingAttributes?.AddAttributes(writer);
      writer.RenderBeginTag("li");
      this.RenderBulletText(item, index, writer);
      writer.RenderEndTag();
    }
  }

  protected RenderBulletText(item: ListItem, index: number, writer: HtmlTextWriter): void {
    const isLink = this.DisplayMode !== "Text";
    if (!isLink && item.Enabled) return writer.Write(htmlEncode(item.Text));
    if (item.Enabled && this.IsEnabled) this.#addDestination(item, index, writer);
    else if (!item.Enabled) writer.AddAttribute("class", WebControl.DisabledCssClass);
    if (isLink && this.AccessKey) writer.AddAttribute("accesskey", this.AccessKey);
    writer.RenderBeginTag(isLink ? "a" : "span");
    writer.Write(htmlEncode(item.Text));
    writer.RenderEndTag();
  }

  #hasNoSelection(): Error {
    return new Error(`${describe(this)} has no selection to set.`);
  }

  #addDestination(item: ListItem, index: number, writer: HtmlTextWriter): void {
    if (this.DisplayMode === "LinkButton") {
      const options = Object.assign(validatingOptions(this), {
        Argument: String(index),
        RequiresJavaScriptProtocol: true,
      });
      return writer.AddAttribute("href", postBackScript(this, options));
    }
    writer.AddAttribute("href", this.ResolveClientUrl(item.Value));
    if (this.Target) writer.AddAttribute("target", this.Target);
  }
}
