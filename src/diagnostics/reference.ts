import { catalogue } from "./catalogue/index.js";
import type { Explanation } from "./define.js";

/** By the first digit of the code. */
const subjects = [
  "Markup",
  "Types",
  "Configuration",
  "Resources and themes",
  "The build",
  "Porting",
  "Likely mistakes",
];

const introduction = `# Errors and warnings

<!-- Written by \`npm run docs\` from src/diagnostics/catalogue. -->

An error fails the build. A warning does not, unless \`--warnings-as-errors\` is given, and \`--silence CODE\` hides it.
A code that starts with \`TS\` is one of TypeScript's own, and means what it does in any TypeScript project.
`;

/** The text of docs/diagnostics.md. */
export function referencePage(): string {
  const sections = subjects.flatMap((subject, index) => {
    const entries = catalogue.filter(({ code }) => code.startsWith(`ASPX${index + 1}`));
    if (entries.length === 0) return [];
    return `## ${subject}\n\n| Code | Kind | Meaning | What to do |\n|---|---|---|---|\n${entries.map(rowOf).join("")}`;
  });
  return [introduction, ...sections].join("\n");
}

function rowOf({ code, severity, title, remedy }: Explanation): string {
  return `| ${[code, severity, title, remedy].map(cellOf).join(" | ")} |\n`;
}

/** Outside a code span, Markdown would take a tag for HTML. */
function cellOf(text: string): string {
  return text.replace(/`[^`]*`|</g, (found) => (found === "<" ? "&lt;" : found)).replaceAll("|", "\\|");
}
