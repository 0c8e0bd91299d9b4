import { join } from "node:path";
import { type DefineCommand, exitCodeOf } from "../command.js";
import { formatOption, Reporter, type ReportFlags } from "../reporters/reporter.js";

const CAUSES_SHOWN = 10;

export const define: DefineCommand = (command, exitWith) => {
  command
    .description("write a TypeScript copy of a C# site")
    .argument("<source>", "the C# site, which is never changed")
    .argument("<dest>", "the folder for the new site")
    .addOption(formatOption())
    .action(async (source: string, dest: string, flags: ReportFlags) => {
      // Loaded late, so that `aspxc --help` does not bring the C# parser and the formatter.
      const { portSite, reportPath } = await import("../../port/port-site.js");
      const { headline, markersByCause } = await import("../../port/site/report.js");
      const result = await portSite(source, dest);
      await new Reporter(source, flags, "ported").report(result);
      if (flags.format === "pretty") {
        const causes = markersByCause(result.progress).slice(0, CAUSES_SHOWN);
        const lines = causes.map(([cause, { length }]) => `${String(length).padStart(6)}  ${cause}`);
        console.log(
          ["", ...headline(result.progress), ...lines, `The full list is in ${join(dest, reportPath)}`].join("\n"),
        );
      }
      exitWith(exitCodeOf(result.diagnostics));
    });
};
