// ASPX10xx: the syntax of markup.
import { error } from "../define.js";

export const unclosedBlock = error("ASPX1001", {
  title: "A block is never closed",
  message: (opening: string, closing: string) => `This '${opening}' is never closed by '${closing}'.`,
  remedy: "Close the block. To show `<%` as text, write `&lt;%`.",
});

const malformedReasons = {
  hyphen: "a server tag's name cannot hold a hyphen",
  nestedQuotes: `this quote ends the attribute's value, though it is inside <% %>. Put the other kind around the value: Text='<%# Eval("Name") %>'`,
  unclosedQuote: "this quote is never closed",
  typographic: "this is a typographic quote. Use a straight one",
  noSpace: "a space is missing before this attribute",
  unclosed: "it has no closing '>'",
  character: "this character cannot stand here",
} as const;

export type MalformedReason = keyof typeof malformedReasons;

export const malformedTag = error("ASPX1002", {
  title: "A server tag is not well formed",
  message: (tag: string, reason: MalformedReason) =>
    `The server tag <${tag}> is not well formed: ${malformedReasons[reason]}.`,
  remedy:
    "Separate attributes by spaces, start their names with a letter, and quote each value with a kind of quote that it does not hold.",
});

export const blockInServerTag = error("ASPX1003", {
  title: "A code block stands in a server tag",
  message: (tag: string) => `The server tag <${tag}> cannot hold <% %> outside an attribute's value.`,
  remedy: "Bind the attribute with `'<%# … %>'`, or set the property in code.",
});

export const runatNotServer = error("ASPX1004", {
  title: "`runat` is not `server`",
  message: (value: string) => `The attribute runat must be "server", not "${value}".`,
  remedy: 'Write `runat="server"`, or remove the attribute.',
});

export const unclosedTag = error("ASPX1005", {
  title: "A server tag is never closed",
  message: (tag: string) => `<${tag}> is never closed: </${tag}> is missing.`,
  remedy:
    "Add the end tag, or end the start tag with `/>`. A plain tag of the same name that is left open inside it takes its end tag.",
});

export const duplicateAttribute = error("ASPX1006", {
  title: "An attribute is given twice",
  message: (name: string) => `The attribute '${name}' is given twice.`,
  remedy: "Keep one. Letter case does not tell attributes apart.",
});

export const emptyBlock = error("ASPX1007", {
  title: "A block has no expression",
  message: (block: string) => `${block} needs an expression.`,
  remedy: "Write the expression, or remove the block.",
});

export const expressionInContent = error("ASPX1008", {
  title: "`<%$ %>` stands in content",
  message: () =>
    `<%$ %> can only be the whole value of a server tag's attribute. Use <asp:Literal runat="server" Text="<%$ … %>" />.`,
  remedy: "Put it in the `Text` of a Literal.",
});

export const malformedDirective = error("ASPX1009", {
  title: "A directive is not well formed",
  message: () => `This directive is not well formed: expected Name="value" or '%>'.`,
  remedy: "Check its quotes, and that it ends with `%>`.",
});

export const includeKind = error("ASPX1010", {
  title: "An include is neither `file` nor `virtual`",
  message: (kind: string) => `An include takes 'file' or 'virtual', not '${kind}'.`,
  remedy: 'Write `<!-- #include file="Footer.inc" -->`.',
});

export const includeInScript = error("ASPX1011", {
  title: "An include stands in a server script",
  message: () => "A server script cannot hold an include.",
  remedy: 'Use `<script runat="server" src="…" />`, or an `import` line.',
});

export const emptyScript = error("ASPX1012", {
  title: "A server script has no code",
  message: () => "A self-closed server script needs a 'src' attribute.",
  remedy: "Name the file that holds the code, or remove the tag.",
});

export const missingFile = error("ASPX1013", {
  title: "A file does not exist",
  message: (what: string, path: string, hint: string) => `The ${what} '${path}' does not exist.${hint}`,
  remedy: "A path starts from the file that holds it, or from the site after `~/`. Letter case does not matter.",
});

export const outsideSite = error("ASPX1014", {
  title: "A path leads out of the site",
  message: (path: string) => `'${path}' is outside the site.`,
  remedy: "Move the file into the site, or build from the folder that holds both.",
});

export const cycle = error("ASPX1015", {
  title: "Files use one another in a circle",
  message: (chain: readonly string[]) => `These files use one another in a cycle: ${chain.join(" -> ")}.`,
  remedy: "Break the chain. A user control that shows itself for nested data can do so with `LoadControl`.",
});

export const pastLimit = error("ASPX1016", {
  title: "A file is past a limit",
  message: (what: string, limit: number) =>
    `This file is past the limit of ${String(limit).replace(/\B(?=(\d{3})+$)/g, ",")} ${what}.`,
  remedy: "Split the file, or look for tags that are never closed. [Limits](limits.md) lists them all.",
});

export const twoColons = error("ASPX1017", {
  title: "A name holds two colons",
  message: (name: string) => `The name '${name}' holds more than one colon.`,
  remedy: "A name has at most one prefix.",
});
