export { htmlEncode } from "../globalization/html-encode.js";

const attributeEntities: Readonly<Record<string, string>> = { "<": "&lt;", '"': "&quot;", "'": "&#39;", "&": "&amp;" };

export function htmlAttributeEncode(text: string): string {
  // Testing first is quicker than replacing, and most text needs nothing.
  return /[<"'&]/.test(text) ? text.replace(/[<"'&]/g, (character) => attributeEntities[character]) : text;
}

const shortEscapes: Readonly<Record<string, string | undefined>> = {
  "\r": "\\r",
  "\n": "\\n",
  "\t": "\\t",
  "\b": "\\b",
  "\f": "\\f",
  '"': '\\"',
  "\\": "\\\\",
};

/** Safe between either kind of quotes, inside a script element too. */
export function javaScriptStringEncode(text: string): string {
  return text.replace(
    /[^ -\uffff]|["\\'<>&\x85\u2028\u2029]/g,
    (character) => shortEscapes[character] ?? `\\u${character.charCodeAt(0).toString(16).padStart(4, "0")}`,
  );
}
