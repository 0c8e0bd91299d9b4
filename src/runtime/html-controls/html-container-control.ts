import { text } from "../globalization/print.js";
import { htmlEncode } from "../http/html-encoding.js";
import { HttpUtility } from "../http/http-utility.js";
import type { HtmlTextWriter } from "../rendering/html-text-writer.js";
import { controlsOf } from "../ui/control.js";
import { ControlCollection } from "../ui/control-collection.js";
import { describe, nodeOf } from "../ui/control-node.js";
import { DataBoundLiteralControl, LiteralControl } from "../ui/literal-control.js";
import { HtmlControl } from "./html-control.js";

const INNER_HTML = "!innerHtml";

/**
 * A server tag that has content and an end tag.
 * @children controls
 */
export abstract class HtmlContainerControl extends HtmlControl {
  /** The content, which can be read only if it has no server controls. */
  get InnerHtml(): string {
    const children = controlsOf(this).ToArray();
    const isText = children.every(
      (child) => child instanceof LiteralControl || child instanceof DataBoundLiteralControl,
    );
    if (isText && !nodeOf(this).extras?.renderMethod) return children.map((child) => child.Text).join("");
    throw new Error(`${describe(this)} has server controls or code in it, so its inner text cannot be read.`);
  }
  set InnerHtml(value: string) {
    const controls = controlsOf(this);
    controls.Clear();
    controls.Add(new LiteralControl(text(value)));
    this.ViewState.Set(INNER_HTML, text(value));
  }

  get InnerText(): string {
    return HttpUtility.HtmlDecode(this.InnerHtml);
  }
  set InnerText(value: string) {
    this.InnerHtml = htmlEncode(text(value));
  }

  protected override CreateControlCollection(): ControlCollection {
    return new ControlCollection(this);
  }

  protected override LoadViewState(savedState: unknown): void {
    super.LoadViewState(savedState);
    if (this.ViewState.IsItemDirty(INNER_HTML)) this.InnerHtml = this.ViewState.Get<string>(INNER_HTML)!;
  }

  protected override RenderBeginTag(writer: HtmlTextWriter): void {
    writer.WriteBeginTag(this.TagName);
    this.RenderAttributes(writer);
    writer.Write(">");
  }

  protected RenderEndTag(writer: HtmlTextWriter): void {
    writer.WriteEndTag(this.TagName);
  }

  protected override Render(writer: HtmlTextWriter): void {
    this.RenderBeginTag(writer);
    this.RenderChildren(writer);
    this.RenderEndTag(writer);
  }
}

/** Any tag that has no class of its own. */
export class HtmlGenericControl extends HtmlContainerControl {
  override get TagName(): string {
    return this.tagName;
  }
  override set TagName(value: string) {
    this.tagName = value;
  }

  protected override RenderEndTag(writer: HtmlTextWriter): void {
    // A browser reads </br> as a second line break.
    if (!/^(?:br|hr)$/i.test(this.TagName)) super.RenderEndTag(writer);
  }
}
