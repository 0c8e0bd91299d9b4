import { amount, type Findings } from "./findings.js";

/** Markdown that reads well in a terminal too. */
export function tablesOf({ comparisons, verdicts }: Findings): string {
  const figures = comparisons.flatMap(({ title, unit, figures }) =>
    figures.map(([label, value], index) => [index === 0 ? title : "", label, amount(value, unit)]),
  );
  const targets = verdicts.map((each) => [each.subject, each.target, each.measured, each.holds ? "met" : "missed"]);
  return [table(["Figure", "", ""], figures), table(["", "Target", "Measured", ""], targets)].join("\n\n");
}

function table(head: readonly string[], rows: readonly string[][]): string {
  const widths = head.map((_, column) => Math.max(3, ...[head, ...rows].map((row) => row[column].length)));
  return [head, widths.map((width) => "-".repeat(width)), ...rows]
    .map((row) => `| ${row.map((cell, column) => cell.padEnd(widths[column])).join(" | ")} |`)
    .join("\n");
}
