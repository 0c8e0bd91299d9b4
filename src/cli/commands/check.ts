import { buildAndReport } from "../build-once.js";
import type { DefineCommand } from "../command.js";
import { addBuildOptions, type BuildFlags } from "../options.js";

export const define: DefineCommand = (command, exitWith) => {
  addBuildOptions(command)
    .description("report what build would, and write no output")
    .option("--markup-only", "leave code alone, which suits C# and Visual Basic sites")
    .action(async (site: string, flags: BuildFlags) => exitWith(await buildAndReport(site, flags, false)));
};
