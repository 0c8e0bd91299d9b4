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

async function checkUnported(options: BuildOptions): Promise<BuildResult> {
  return (await import("../build/applications.js")).checkApplications(options, buildOnce);
}

/** All of `build`, and of `check`, which is a build that does not write. Gives the exit code. */
export async function buildAndReport(site: string, flags: BuildFlags, write: boolean): Promise<number> {
  const options = await buildOptionsOf(site, flags, write);
  const reporter = new Reporter(options.site, flags, write ? "compiled" : "checked");
  const isFirstRun = !options.markupOnly && !hasEditorFiles(options.site);
  const run = options.markupOnly ? checkUnported : buildOnce;
  const result = await run({ ...options, onProgress: reporter.progress.show }).finally(reporter.progress.clear);
  const exitCode = exitCodeOf(result.diagnostics);
  if (isFirstRun && flags.format === "pretty" && exitCode === exitCodes.clean) adviseOnEditor(options.site);
  await reporter.report(result);
  return exitCode;
}
