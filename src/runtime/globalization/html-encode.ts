// As in .NET, Latin-1's upper half and characters beyond the basic plane become numeric references.
const NEEDS_ENCODING = /[<>&"'\u00a0-\u00ff\ud800-\udfff]/;
const TO_ENCODE = /[<>&"'\u00a0-\u00ff\u{10000}-\u{10ffff}]/gu;
const NAMED: Readonly<Record<string, string>> = { "<": "&lt;", ">": "&gt;", "&": "&amp;", '"': "&quot;" };

export function htmlEncode(text: string): string {
  return NEEDS_ENCODING.test(text) ? text.replace(TO_ENCODE, reference) : text;
}

function reference(character: string): string {
  return NAMED[character] ?? `&#${character.codePointAt(0)};`;
}
