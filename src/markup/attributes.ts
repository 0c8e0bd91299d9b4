import { Tokenizer } from "htmlparser2";
import type { Span } from "../site/source.js";
import { decodeEntities } from "./entities.js";
import { Excerpt } from "./excerpt.js";
import type { Attribute } from "./tokens.js";

const ignore = (): void => {};
const tagOpening = "<t ";

/** Reads the attributes that stand in `span`: the inside of a tag or directive, after its name. */
export function readAttributes({ source, start, end }: Span): Attribute[] {
  const attributes: Attribute[] = [];
  const shift = start - tagOpening.length;
  let nameSpan = source.span(start);
  let valueSpan: Span | undefined;
  const tokenizer = new Tokenizer(
    // The tokenizer would decode entities as browsers do, and forget where they stood.
    { xmlMode: true, decodeEntities: false },
    {
      onattribname(from, to) {
        nameSpan = source.span(from + shift, to + shift);
        valueSpan = undefined;
      },
      onattribdata(from, to) {
        valueSpan = source.span(from + shift, to + shift);
      },
      onattribend() {
        const value = decodeEntities(Excerpt.of(valueSpan ?? source.span(nameSpan.end)));
        attributes.push({ name: source.text.slice(nameSpan.start, nameSpan.end), nameSpan, value });
      },
      onattribentity: ignore,
      oncdata: ignore,
      onclosetag: ignore,
      oncomment: ignore,
      ondeclaration: ignore,
      onend: ignore,
      onopentagend: ignore,
      onopentagname: ignore,
      onprocessinginstruction: ignore,
      onselfclosingtag: ignore,
      ontext: ignore,
      ontextentity: ignore,
    },
  );
  tokenizer.write(`${tagOpening}${asHtml(source.text.slice(start, end))}>`);
  tokenizer.end();
  return attributes;
}

// A quoted value, a bare block, an `=` with no value before the next attribute, or a space that HTML does not know.
const notHtml = /=\s*(?:"[^"]*"|'[^']*')|(=\s*)<%[^]*?%>|(=(?=\s+[\w:-]+\s*=)|[^\S \t\r\n])/g;

/** Hides what ASP.NET reads otherwise than HTML does. Only positions are taken from it, so it keeps its length. */
function asHtml(text: string): string {
  return text.replace(notHtml, (match, beforeBlock?: string, blank?: string) =>
    blank ? " " : beforeBlock ? beforeBlock.padEnd(match.length, "x") : match,
  );
}
