import { decodeHTMLStrict } from "entities/decode";
import type { Excerpt } from "./excerpt.js";

// .NET wants the semicolon, so `?a=1&copy=2` stays as it is.
const entity = /&#?\w+;/g;

export function decodeEntities(excerpt: Excerpt): Excerpt {
  return excerpt.text.includes("&") ? excerpt.replace(entity, decodeHTMLStrict) : excerpt;
}

export { decodeHTMLStrict as decodeText };
