import { buildAndReport } from "../build-once.js";
import type { DefineCommand } from "../command.js";
import { addBuildOptions, type BuildFlags } from "../options.js";

export const define: DefineCommand = (command, exitWith) => {
  addBuildOptions(command)
    .description("compile and type-check what changed, into a folder that runs")
    .action(async (site: string, flags: BuildFlags) => exitWith(await buildAndReport(site, flags, true)));
};
