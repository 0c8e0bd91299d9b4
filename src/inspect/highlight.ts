import jsTokens from "js-tokens";

export type Style = "keyword" | "string" | "number" | "comment" | "type" | "plain";

const keywords = new Set(
  `abstract as async await break case catch class const continue declare default delete do else enum export extends false
   finally for from function if implements import in instanceof interface let new null of override private protected
   public readonly return satisfies static super switch this throw true try type typeof undefined var void while yield`.split(
    /\s+/,
  ),
);

/** TypeScript with each token passed through `paint`. */
export function highlight(code: string, paint: (text: string, style: Style) => string): string {
  let painted = "";
  let isMember = false;
  for (const { type, value } of jsTokens(code)) {
    let style: Style = "plain";
    if (type.endsWith("Comment")) style = "comment";
    else if (type === "NumericLiteral") style = "number";
    else if (/String|Template|Regular/.test(type)) style = "string";
    else if (type === "IdentifierName" && !isMember)
      style = keywords.has(value) ? "keyword" : /^[A-Z]/.test(value) ? "type" : "plain";
    painted += paint(value, style);
    isMember = value === ".";
  }
  return painted;
}
