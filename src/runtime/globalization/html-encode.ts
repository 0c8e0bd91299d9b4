// As in .NET, Latin-1's upper half and characters beyond the basic plane become numeric references.
const NEEDS_ENCODING = /[<>&"'\u00a0-\u00ff\ud800-\udfff]/;
const NAMED: Readonly<Record<string, string>> = { "<": "&lt;", ">": "&gt;", "&": "&amp;", '"': "&quot;" };
const REFERENCES: readonly (string | undefined)[] = Array.from({ length: 256 }, (_, code) => {
  const character = String.fromCharCode(code);
  return NEEDS_ENCODING.test(character) ? (NAMED[character] ?? `&#${code};`) : undefined;
});

export function htmlEncode(text: string): string {
  if (!NEEDS_ENCODING.test(text)) return text;
  // A loop is quicker than `replace` with a function.
  let encoded = "";
  let copied = 0;
  for (let index = 0; index < text.length; index++) {
    const code = text.codePointAt(index)!;
    const reference = code < 256 ? REFERENCES[code] : code > 0xffff ? `&#${code};` : undefined;
    if (reference === undefined) continue;
    encoded += text.slice(copied, index) + reference;
    if (code > 0xffff) index++;
    copied = index + 1;
  }
  return encoded + text.slice(copied);
}
