import { Tokenizer } from "htmlparser2";

const VOID_TAGS = new Set("area base br col embed hr img input link meta param source track wbr".split(" "));

export class Element {
  children: (Element | string)[] = [];

  constructor(
    public tag: string,
    public attributes: Record<string, string> = {},
  ) {}

  get text(): string {
    return this.children.map((child) => (typeof child === "string" ? child : child.text)).join("");
  }

  /** The elements inside this one, in document order: all of them, or those with the given tag. */
  all(tag?: string): Element[] {
    const inside = this.children.flatMap((child) => (typeof child === "string" ? [] : [child, ...child.all()]));
    return inside.filter((element) => tag === undefined || element.tag === tag);
  }
}

/** The tags as they were written. A full parser would add the ones that HTML implies, and hide a missing end tag. */
export function parseHtml(html: string): Element {
  const open = [new Element("#document")];
  let element = open[0];
  let attribute = "";
  let text = "";

  const endText = () => {
    if (text) open.at(-1)!.children.push(text);
    text = "";
  };
  const tokenizer = new Tokenizer(
    {},
    {
      ontext: (start, end) => (text += html.slice(start, end)),
      ontextentity: (code) => (text += String.fromCodePoint(code)),
      onopentagname(start, end) {
        endText();
        element = new Element(html.slice(start, end).toLowerCase());
        open.at(-1)!.children.push(element);
      },
      onattribname(start, end) {
        attribute = html.slice(start, end).toLowerCase();
        element.attributes[attribute] = "";
      },
      onattribdata: (start, end) => (element.attributes[attribute] += html.slice(start, end)),
      onattribentity: (code) => (element.attributes[attribute] += String.fromCodePoint(code)),
      onattribend() {},
      onopentagend: () => VOID_TAGS.has(element.tag) || open.push(element),
      onselfclosingtag() {},
      onclosetag(start, end) {
        endText();
        const depth = open.findLastIndex(({ tag }) => tag === html.slice(start, end).toLowerCase());
        if (depth > 0) open.length = depth;
      },
      oncdata: endText,
      oncomment: endText,
      ondeclaration: endText,
      onprocessinginstruction: endText,
      onend: endText,
    },
  );
  tokenizer.write(html);
  tokenizer.end();
  return open[0];
}
