import { Format } from "../globalization/format.js";
import { text } from "../globalization/print.js";
import { htmlAttributeEncode, htmlEncode } from "../http/html-encoding.js";
import { urlEncode, urlPathEncode } from "../http/url-encoding.js";
import { cssDeclaration } from "./css-text.js";
import { attributeName, styleName, tagNamed, type Tag } from "./html-names.js";

/** Anything that text can be written to. */
export interface ITextWriter {
  Write(text: string): void;
}

const NEW_LINE = "\r\n";

/**
 * Writes HTML. Attributes and styles that are added go into the next `RenderBeginTag`. Tags, attributes and styles
 * are named by a member of their enum or as in HTML and CSS.
 */
export class HtmlTextWriter implements ITextWriter {
  static readonly TagLeftChar = "<";
  static readonly TagRightChar = ">";
  static readonly SelfClosingChars = " /";
  static readonly SelfClosingTagEnd = " />";
  static readonly EndTagLeftChars = "</";
  static readonly DoubleQuoteChar = '"';
  static readonly SingleQuoteChar = "'";
  static readonly SpaceChar = " ";
  static readonly EqualsChar = "=";
  static readonly SlashChar = "/";
  static readonly EqualsDoubleQuoteString = '="';
  static readonly SemicolonChar = ";";
  static readonly StyleEqualsChar = ":";

  /** The number of tabs at the start of each line. */
  Indent = 0;
  readonly InnerWriter: ITextWriter | null;

  #sink: ITextWriter | null;
  #html = "";
  #attributes = "";
  #styles = "";
  #styleAttribute = "";
  #isAtLineStart = false;
  readonly #openTags: Tag[] = [];

  /** With no `innerWriter`, the HTML is collected for `toString`. */
  constructor(innerWriter: ITextWriter | null = null) {
    this.InnerWriter = this.#sink = innerWriter;
  }

  /** Writes a value as it is, with no encoding; or a format and its arguments. */
  Write(value: unknown, ...args: unknown[]): void {
    if (typeof value !== "string") this.#write(text(value));
    else this.#write(args.length === 0 ? value : Format(value, ...args));
  }

  WriteLine(value: unknown = "", ...args: unknown[]): void {
    if (value !== "") this.Write(value, ...args);
    this.#append(NEW_LINE);
    this.#isAtLineStart = true;
  }

  WriteLineNoTabs(value: string): void {
    this.#append(value);
    this.WriteLine();
  }

  WriteEncodedText(value: string): void {
    this.#write(htmlEncode(value).replaceAll("&#160;", "&nbsp;"));
  }

  WriteEncodedUrl(url: string): void {
    this.#write(urlPathEncode(url));
  }

  WriteEncodedUrlParameter(value: string): void {
    this.#write(urlEncode(value));
  }

  WriteBreak(): void {
    this.#write("<br />");
  }

  /** Writes `<name`, for attributes and `>` to follow. */
  WriteBeginTag(name: string): void {
    this.#write(`<${name}`);
  }

  WriteFullBeginTag(name: string): void {
    this.#write(`<${name}>`);
  }

  WriteEndTag(name: string): void {
    this.#write(`</${name}>`);
  }

  WriteAttribute(name: string, value: string | null, encode = false): void {
    this.#write(value === null ? ` ${name}` : ` ${name}="${encode ? htmlAttributeEncode(value) : value}"`);
  }

  WriteStyleAttribute(name: string, value: string, encode = false): void {
    this.#write(`${name}:${encode ? htmlAttributeEncode(value) : value};`);
  }

  /** A null value gives the attribute's name alone. */
  AddAttribute(attribute: string, value: string | null, encode = true): void {
    const name = attributeName(attribute);
    if (value === null) this.#attributes += ` ${name}`;
    else if (name === "style") this.#styleAttribute += encode ? htmlAttributeEncode(text(value)) : value;
    else this.#attributes += ` ${name}="${encode ? encodeValue(name, value) : value}"`;
  }

  AddStyleAttribute(name: string, value: string): void {
    this.#styles += htmlAttributeEncode(cssDeclaration(styleName(name), value));
  }

  RenderBeginTag(tagName: string): void {
    const tag = tagNamed(tagName);
    const style = this.#styles + this.#styleAttribute;
    const attributes = style === "" ? this.#attributes : `${this.#attributes} style="${style}"`;
    this.#attributes = this.#styles = this.#styleAttribute = "";
    this.#write(`<${tag.name}${attributes}${tag.layout === "void" ? " />" : ">"}`);
    this.#openTags.push(tag);
    if (tag.layout !== "block") return;
    this.WriteLine();
    this.Indent++;
  }

  RenderEndTag(): void {
    const tag = this.#openTags.pop();
    if (tag === undefined) throw new Error("RenderEndTag was called with no RenderBeginTag to end.");
    if (tag.layout === "void") return;
    if (tag.layout === "block") {
      this.WriteLine();
      this.Indent--;
    }
    this.#write(`</${tag.name}>`);
  }

  /** Nothing is held back, so there is nothing to do. */
  Flush(): void {}

  /** The HTML that has been written, if there is no inner writer. */
  toString(): string {
    return this.#html;
  }

  /** @internal Gives what `render` writes, and leaves it out of the output, unless `render` throws. */
  capture(render: () => void): string {
    const before = this.#html;
    const sink = this.#sink;
    this.#html = "";
    this.#sink = null;
    let isCut = true;
    try {
      render();
      isCut = false;
      return this.#html;
    } finally {
      const captured = this.#html;
      this.#html = before;
      this.#sink = sink;
      if (isCut) this.#append(captured);
    }
  }

  /** @internal Gives the number of bytes that `render` writes. */
  measure(render: () => void): number {
    const sink = this.#sink;
    const start = this.#html.length;
    let bytes = 0;
    this.#sink = sink && { Write: (html: string) => ((bytes += Buffer.byteLength(html)), sink.Write(html)) };
    try {
      render();
      return sink ? bytes : Buffer.byteLength(this.#html.slice(start));
    } finally {
      this.#sink = sink;
    }
  }

  #write(html: string): void {
    if (this.#isAtLineStart) {
      this.#isAtLineStart = false;
      if (this.Indent > 0) this.#append("\t".repeat(this.Indent));
    }
    this.#append(html);
  }

  #append(html: string): void {
    if (this.#sink === null) this.#html += html;
    else this.#sink.Write(html);
  }
}

function encodeValue(name: string, value: string): string {
  if (typeof value !== "string") return htmlAttributeEncode(text(value));
  const isUrl = name === "href" || name === "src" || name === "background";
  return htmlAttributeEncode(isUrl && !/^javascript:/i.test(value) ? urlPathEncode(value) : value);
}
