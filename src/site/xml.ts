import { decodeXML } from "entities";
import { QuoteType, Tokenizer, type TokenizerCallbacks } from "htmlparser2";
import { malformedXml } from "../diagnostics/catalogue/config.js";
import type { Report } from "../diagnostics/diagnostic.js";
import type { Source, Span } from "./source.js";

export interface XmlAttribute {
  readonly name: string;
  readonly value: string;
  readonly nameSpan: Span;
  /** Inside the quotes. */
  readonly valueSpan: Span;
}

export interface XmlElement {
  /** As written, with its prefix. */
  readonly name: string;
  readonly nameSpan: Span;
  readonly attributes: XmlAttribute[];
  readonly children: XmlElement[];
  /** The element's own text and CDATA, decoded. */
  text: string;
}

/**
 * The root element. Of a file that is not well-formed, the first mistake is reported, since the rest mostly follow
 * from it, and as much is returned as could be read. A DOCTYPE is passed over: nothing is fetched or expanded.
 */
export function parseXml(source: Source, report: Report): XmlElement | undefined {
  const reader = new XmlReader(source, report);
  const tokenizer = new Tokenizer({ xmlMode: true, decodeEntities: false }, reader);
  tokenizer.write(source.text);
  tokenizer.end();
  return reader.root;
}

export function attributeOf(element: XmlElement, name: string): XmlAttribute | undefined {
  return element.attributes.find((attribute) => attribute.name === name);
}

/** The name without its namespace prefix. */
export function localName(name: string): string {
  return name.slice(name.indexOf(":") + 1);
}

export function childrenNamed(element: XmlElement | undefined, name: string): XmlElement[] {
  return element?.children.filter((child) => localName(child.name) === name) ?? [];
}

const xmlName = /^[\p{L}_:][\p{L}\p{N}\p{M}_:.-]*$/u;
const strayCharacter = /<|&(?!(?:amp|lt|gt|quot|apos|#\d+|#x[\da-fA-F]+);)(?:\w+;)?/;

/** The tokenizer forgives everything, so the rules of XML are checked here. */
class XmlReader implements TokenizerCallbacks {
  root: XmlElement | undefined;
  readonly #open: XmlElement[] = [];
  #attributeName: Span | undefined;
  #attributeValue: Span | undefined;
  #insideTag = false;
  #failed = false;

  constructor(
    private readonly source: Source,
    private readonly report: Report,
  ) {}

  onopentagname(start: number, end: number): void {
    const name = this.#nameAt(start, end);
    const element: XmlElement = {
      name,
      nameSpan: this.source.span(start, end),
      attributes: [],
      children: [],
      text: "",
    };
    const parent = this.#open.at(-1);
    if (parent) parent.children.push(element);
    else if (this.root) this.#fail(`<${name}> is outside the root element <${this.root.name}>.`, start, end);
    else this.root = element;
    this.#open.push(element);
    this.#insideTag = true;
  }

  onattribname(start: number, end: number): void {
    this.#attributeName = this.source.span(start, end);
    this.#attributeValue = undefined;
  }

  onattribdata(start: number, end: number): void {
    this.#attributeValue = this.source.span(start, end);
  }

  onattribend(quote: QuoteType): void {
    const [element, nameSpan] = [this.#open.at(-1), this.#attributeName];
    if (!element || !nameSpan) return;
    const { start, end } = nameSpan;
    if (this.source.text[start] === "<") return this.#failOn(element, `The tag <${element.name}> lacks its '>'.`);
    const name = this.#nameAt(start, end);
    if (quote === QuoteType.NoValue) return this.#fail(`The attribute '${name}' has no value.`, start, end);
    if (quote === QuoteType.Unquoted) this.#fail(`The value of '${name}' must be in quotes.`, start, end);
    if (attributeOf(element, name)) return this.#fail(`The attribute '${name}' is given twice.`, start, end);
    const valueSpan = this.#attributeValue ?? this.source.span(end);
    const value = decodeXML(this.#checkedText(valueSpan.start, valueSpan.end).replace(/[\t\n]/g, " "));
    element.attributes.push({ name, value, nameSpan, valueSpan });
  }

  onopentagend(): void {
    this.#insideTag = false;
  }

  onselfclosingtag(): void {
    this.#insideTag = false;
    this.#open.pop();
  }

  onclosetag(start: number, end: number): void {
    const name = this.source.text.slice(start, end);
    const depth = this.#open.findLastIndex((element) => element.name === name);
    const innermost = this.#open.at(-1);
    if (depth < 0) {
      const expected = innermost ? ` Expected </${innermost.name}>.` : "";
      return this.#fail(`</${name}> closes nothing.${expected}`, start, end);
    }
    if (innermost && innermost.name !== name) this.#failOn(innermost, `<${innermost.name}> is never closed.`);
    this.#open.length = depth;
  }

  ontext(start: number, end: number): void {
    const element = this.#open.at(-1);
    if (element) {
      element.text += decodeXML(this.#checkedText(start, end));
      return;
    }
    // What is left of a DOCTYPE with declarations inside it comes as text.
    const offset = this.source.text.slice(start, end).search(this.root ? /\S/ : /[^\s\]>]/);
    if (offset >= 0) this.#fail("There is text outside the root element.", start + offset, start + offset + 1);
  }

  oncdata(start: number, end: number, endOffset: number): void {
    const element = this.#open.at(-1);
    if (element) element.text += this.source.text.slice(start, end - endOffset).replace(/\r\n?/g, "\n");
  }

  oncomment(start: number, end: number): void {
    if (end >= this.source.text.length) this.#fail("The comment is never closed.", Math.max(0, start - 4), start);
  }

  onend(): void {
    const element = this.#open.at(-1);
    if (!element) return this.root ? undefined : this.#fail("The file has no root element.", 0, 0);
    const tag = `<${element.name}>`;
    this.#failOn(element, this.#insideTag ? `The tag ${tag} lacks a closing quote or '>'.` : `${tag} is never closed.`);
  }

  ondeclaration(): void {}
  onprocessinginstruction(): void {}
  onattribentity(): void {}
  ontextentity(): void {}

  #nameAt(start: number, end: number): string {
    const name = this.source.text.slice(start, end);
    if (!xmlName.test(name)) this.#fail(`'${name}' is not a valid name.`, start, end);
    return name;
  }

  #checkedText(start: number, end: number): string {
    const text = this.source.text.slice(start, end);
    const stray = strayCharacter.exec(text);
    if (stray) this.#fail(describeStray(stray[0]), start + stray.index, start + stray.index + stray[0].length);
    return text.replace(/\r\n?/g, "\n");
  }

  #failOn({ nameSpan }: XmlElement, reason: string): void {
    this.#fail(reason, nameSpan.start, nameSpan.end);
  }

  #fail(reason: string, start: number, end: number): void {
    if (!this.#failed) this.report(malformedXml(reason), this.source.span(start, end));
    this.#failed = true;
  }
}

function describeStray(text: string): string {
  if (text === "<") return "Write '<' as '&lt;', or close the quote before it.";
  return text === "&" ? "Write '&' as '&amp;'." : `XML has no entity '${text}'. Write the character, or its number.`;
}
