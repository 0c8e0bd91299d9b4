import { Engine, type BuildOptions } from "../build/engine.js";
import type { BuildResult } from "../build/summary.js";
import { adviseOnEditor, hasEditorFiles } from "../editor/set-up-advice.js";
import { exitCodeOf, exitCodes } from "./command.js";
import { buildOptionsOf, type BuildFlags } from "./options.js";
import { Reporter } from "./reporters/reporter.js";

export async function buildOnce(options: BuildOptions): Promise<BuildResult> {
  const engine = new Engine(options);
  try {
    return await engine.build();
  } finally {
    await engine.close();
  }
}

/** All of `build`, and of `check`, which is a build that does not write. Gives the exit code. */
export async function buildAndReport(site: string, flags: BuildFlags, write: boolean): Promise<number> {
  const options = await buildOptionsOf(site, flags, write);
  const reporter = new Reporter(options.site, flags, write ? "compiled" : "checked");
  const isFirstRun = !hasEditorFiles(options.site);
  const result = await buildOnce({ ...options, onProgress: reporter.progress.show }).finally(reporter.progress.clear);
  const exitCode = exitCodeOf(result.diagnostics);
  if (isFirstRun && flags.format === "pretty" && exitCode === exitCodes.clean) adviseOnEditor(options.site);
  await reporter.report(result);
  return exitCode;
}
