const entities: Readonly<Record<string, string | undefined>> = {
  "<": "&lt;",
  ">": "&gt;",
  '"': "&quot;",
  "&": "&amp;",
};
const entityFor = (character: string): string => entities[character] ?? `&#${character.codePointAt(0)};`;

// Testing first is quicker than replacing, and most text needs nothing.
const needsEncoding = /[<>"'&\xa0-\xff\ud800-\udfff]/;
const needsAttributeEncoding = /[<"'&]/;

/** As in .NET, U+00A0 to U+00FF and characters beyond U+FFFF become numbers too. */
export function htmlEncode(text: string): string {
  return needsEncoding.test(text) ? text.replace(/[<>"'&\xa0-\xff\u{10000}-\u{10ffff}]/gu, entityFor) : text;
}

export function htmlAttributeEncode(text: string): string {
  return needsAttributeEncoding.test(text) ? text.replace(/[<"'&]/g, entityFor) : text;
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
