import type { BuildResult } from "../../build/summary.js";
import { watchAndBuild } from "../../build/watch.js";
import { cannotBuild } from "../../diagnostics/catalogue/build.js";
import { placeOnFile } from "../../diagnostics/diagnostic.js";
import type { DefineCommand } from "../command.js";
import { describeFailure } from "../failure.js";
import { addBuildOptions, buildOptionsOf, type BuildFlags } from "../options.js";
import { Reporter } from "../reporters/reporter.js";
import { stopSignal } from "../stop-signal.js";

export const define: DefineCommand = (command) => {
  addBuildOptions(command)
    .description("build, and build again after every change")
    .action(async (site: string, flags: BuildFlags) => {
      const options = await buildOptionsOf(site, flags, true);
      const reporter = new Reporter(options.site, flags, "compiled");
      const listener = {
        onResult: (result: BuildResult) => reporter.report(result),
        onFailure: (error: unknown) => reporter.report(failedCycle(error)),
      };
      await watchAndBuild({ ...options, onProgress: reporter.progress.show }, listener, stopSignal());
    });
};

/** Scripts wait for a summary after each change, so a cycle that could not run ends with one too. */
function failedCycle(error: unknown): BuildResult {
  const diagnostics = [placeOnFile(cannotBuild(describeFailure(error)), ".")];
  return { diagnostics, compiled: [], unchanged: 0, removed: [], reasons: new Map(), ms: 0 };
}
