/** A .NET regular expression as JavaScript writes it. Throws a SyntaxError for one that JavaScript cannot run. */
export function translatePattern(written: string): { pattern: string; flags: string } {
  let flags = "";
  const pattern = written.replace(/\\.|\(\?'(\w+)'|\(\?i[):]/g, (token, group: string | undefined) => {
    if (group !== undefined) return `(?<${group}>`;
    if (token[0] === "\\") return { "\\A": "^", "\\z": "$", "\\Z": "$" }[token] ?? token;
    flags = "i";
    return token === "(?i:" ? "(?:" : "";
  });
  return { pattern: new RegExp(pattern, flags).source, flags };
}
