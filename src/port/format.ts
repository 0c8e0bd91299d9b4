import { format } from "oxfmt";

/** Code that does not parse is left as it is, for the build to point at. */
export async function formatModule(code: string, printWidth = 120): Promise<string> {
  const formatted = await format("ported.ts", code, { printWidth, embeddedLanguageFormatting: "off" });
  return formatted.errors.length > 0 ? `${code}\n` : formatted.code;
}

/** Indented, as they stand in a class. */
export async function formatMembers(code: string): Promise<string> {
  return (await formatModule(`class Members {\n${code}\n}`)).replace(/^class Members \{\n?|\n?\}\s*$/g, "");
}

/** On one line, unless it has statements in it. */
export async function formatExpression(code: string): Promise<string> {
  return (await formatModule(`[${code}];`, 320)).replace(/^\[\s*|,?\s*\];\s*$/g, "");
}
