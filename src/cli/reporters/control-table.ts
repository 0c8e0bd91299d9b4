import type { BuildResult } from "../../build/summary.js";
import { printable } from "./format.js";

const verdicts = {
  supported: "supported",
  site: "the site's own",
  unchecked: "not checked: from an assembly",
  unsupported: "not supported",
};

/** What `check --markup-only` ends with, as text. */
export function controlTable({ applications = [], controls = [] }: BuildResult): string[] {
  const rows = [
    ["Control", "Uses", "Files", "In aspxc"],
    ...controls.map(({ tag, uses, files, support }) => [`<${tag}>`, `${uses}`, `${files}`, verdicts[support]]),
  ];
  const widths = [0, 1, 2].map((column) => rows.reduce((most, row) => Math.max(most, row[column].length), 0));
  const lines = rows.map(([tag, uses, files, verdict]) =>
    [tag.padEnd(widths[0]), uses.padStart(widths[1]), files.padStart(widths[2]), verdict].join("  "),
  );
  const folders = applications.map((folder) => `  ${printable(folder)}`);
  return [
    ...(folders.length > 0 ? ["Checked as applications of their own:", ...folders, ""] : []),
    ...(controls.length > 0 ? [...lines, ""] : []),
  ];
}
