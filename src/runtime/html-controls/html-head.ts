import type { HtmlTextWriter } from "../rendering/html-text-writer.js";
import type { Style } from "../rendering/style.js";
import { controlsOf, type Control } from "../ui/control.js";
import { ControlCollection } from "../ui/control-collection.js";
import { nodeOf } from "../ui/control-node.js";
import type { EventArgs } from "../ui/events.js";
import type { Pending } from "../ui/steps.js";
import { HtmlGenericControl } from "./html-container-control.js";
import { attribute, HtmlControl } from "./html-control.js";

export class HtmlMeta extends HtmlControl {
  @attribute("") declare Name: string;
  @attribute("") declare Content: string;
  @attribute("", "http-equiv") declare HttpEquiv: string;
  @attribute("") declare Scheme: string;

  constructor() {
    super("meta");
  }
}

/**
 * @children controls
 * @textProperty Text
 */
export class HtmlTitle extends HtmlControl {
  /** HTML, as in ASP.NET, except that it cannot end the element. */
  Text: string = "";

  constructor() {
    super("title");
  }

  protected override CreateControlCollection(): ControlCollection {
    return new ControlCollection(this);
  }

  protected override Render(writer: HtmlTextWriter): void {
    writer.RenderBeginTag("title");
    if (this.HasControls() || nodeOf(this).extras?.renderMethod) this.RenderChildren(writer);
    else writer.Write(String(this.Text ?? "").replaceAll("</", "&lt;/"));
    writer.RenderEndTag();
  }
}

/** Rules for a style element in the head. */
export interface IStyleSheet {
  CreateStyleRule(style: Style, urlResolver: Control | null, selector: string): void;
}

/** @dropWhitespace */
export class HtmlHead extends HtmlGenericControl {
  // Each stands in for a tag that the markup does not declare, and is rendered after the children.
  #title: HtmlTitle | null = null;
  #metas: HtmlMeta[] = [];
  /** @internal The rules for the style element, as lines. */
  readonly styleRules: string[] = [];

  constructor() {
    super("head");
  }

  get Title(): string {
    return this.#findTitle().Text;
  }
  set Title(value: string) {
    this.#findTitle().Text = value;
  }

  get Description(): string {
    return this.#findMeta("description").Content;
  }
  set Description(value: string) {
    this.#findMeta("description").Content = value;
  }

  get Keywords(): string {
    return this.#findMeta("keywords").Content;
  }
  set Keywords(value: string) {
    this.#findMeta("keywords").Content = value;
  }

  /** @codeOnly */
  get StyleSheet(): IStyleSheet {
    return {
      CreateStyleRule: (style, urlResolver, selector) => {
        this.styleRules.push(`\t${selector} { ${style.toCss(urlResolver)} }\r\n`);
      },
    };
  }

  protected override OnInit(e: EventArgs): Pending {
    const run = nodeOf(this).run;
    if (run !== null) {
      if (run.header !== null) throw new Error('You can only have one <head runat="server"> control on a page.');
      run.header = this;
      const { Title, Description, Keywords } = run.forHeader;
      if (Title) this.Title = Title;
      if (Description) this.Description = Description;
      if (Keywords) this.Keywords = Keywords;
    }
    return super.OnInit(e);
  }

  protected override RenderChildren(writer: HtmlTextWriter): void {
    super.RenderChildren(writer);
    const title = this.#findTitle();
    if (title === this.#title) title.RenderControl(writer);
    for (const meta of this.#metas) if (meta.Content) meta.RenderControl(writer);
    const css = this.styleRules.join("");
    if (css) writer.Write(`<style type="text/css">\r\n${css.replaceAll("</", "<\\/")}</style>`);
  }

  #findTitle(): HtmlTitle {
    return (
      controlsOf(this)
        .ToArray()
        .find((child) => child instanceof HtmlTitle) ?? (this.#title ??= new HtmlTitle())
    );
  }

  #findMeta(name: string): HtmlMeta {
    const isNamed = (child: Control): child is HtmlMeta =>
      child instanceof HtmlMeta && child.Name.toLowerCase() === name;
    let meta = [...controlsOf(this), ...this.#metas].find(isNamed);
    if (meta === undefined) {
      meta = Object.assign(new HtmlMeta(), { Name: name });
      this.#metas.push(meta);
    }
    return meta;
  }
}
