const ESCAPES: Readonly<Record<string, string | undefined>> = { "\r": "\\r", "\n": "\\n", "\t": "\\t" };

/** Text for between either kind of quotes, in an attribute or a script element. Backslashes are used as ASP.NET does. */
export function quoteScript(text: string): string {
  return text.replace(/["'\\<\r\n\t\u2028\u2029]/g, (character) => {
    if (`"'\\`.includes(character)) return `\\${character}`;
    return ESCAPES[character] ?? `\\u${character.charCodeAt(0).toString(16).padStart(4, "0")}`;
  });
}

/** JSON that cannot end the script element that it is in. */
export function scriptValue(value: unknown): string {
  return JSON.stringify(value).replaceAll("<", "\\u003c");
}

/** A browser decodes a `javascript:` URL before it runs it. */
export function scriptUrl(script: string): string {
  return `javascript:${script.replaceAll("%", "%25")}`;
}

/** Joins scripts into one, leaving out the empty ones. The last is left as it is. */
export function joinScripts(...scripts: (string | null | undefined)[]): string {
  const parts = scripts.map((script, index) => (index === scripts.length - 1 ? (script ?? "") : endStatement(script)));
  return parts.join("");
}

function endStatement(script: string | null | undefined): string {
  if (!script) return "";
  return script.trimEnd().endsWith(";") ? script : `${script};`;
}

export function scriptElement(script: string): string {
  return `\r\n<script type="text/javascript">\r\n//<![CDATA[\r\n${script}\r\n//]]>\r\n</script>\r\n`;
}
