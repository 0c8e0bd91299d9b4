import { join } from "node:path";
import { isError } from "../diagnostics/diagnostic.js";
import { Engine, type BuildOptions } from "./engine.js";
import { watchSite } from "./site-watcher.js";
import type { BuildResult } from "./summary.js";

export interface WatchListener {
  onResult(result: BuildResult): Promise<void>;
  /** The build could not run. Watching goes on. */
  onFailure(error: unknown): Promise<void>;
}

/** What mends a failure may happen where no watcher looks: a package is installed, or the disk gets room. */
const RETRY_MS = 1500;

/** The cache is written this often, between builds, so that no report waits for it. */
const SAVE_MS = 2000;

/** Builds now, and again after every change, until `signal` is aborted. Throws if the first build cannot run. */
export async function watchAndBuild(
  options: BuildOptions,
  listener: WatchListener,
  signal: AbortSignal,
): Promise<void> {
  const engine = new Engine(options);
  /** A "report" is asked for by a change. A "look" is only reported if it finds something new. */
  let wanted: "report" | "look" | undefined;
  /** The paths that the next "report" is about. */
  let touched: ReadonlySet<string> | undefined;
  let isBuilding = true;
  let wake = (): void => {};
  const ask = (what: "report" | "look"): void => {
    if (wanted !== "report") wanted = what;
    wake();
  };
  const watcher = watchSite({
    site: options.site,
    output: options.output,
    // The build under way may well see this change too.
    onChange(paths) {
      touched = isBuilding || wanted ? undefined : paths;
      ask(isBuilding ? "look" : "report");
    },
    onSecondLook: () => ask("look"),
    onError: (error) => void listener.onFailure(error),
  });
  signal.addEventListener("abort", () => wake());

  let retry: NodeJS.Timeout | undefined;
  let lastFailure: string | undefined;
  const saving = setInterval(() => isBuilding || engine.saveCache(), SAVE_MS);
  const finish = (hasFailed: boolean): void => {
    watcher.follow(engine.outsideFiles.map((path) => join(options.site, path)));
    if (hasFailed) retry = setTimeout(ask, RETRY_MS, "look");
  };

  try {
    await watcher.ready;
    const first = await engine.build();
    engine.saveCache();
    await engine.warmUp();
    await listener.onResult(first);
    finish(first.diagnostics.some(isError));
    while (!signal.aborted) {
      isBuilding = false;
      if (!wanted) await new Promise<void>((resolve) => (wake = resolve));
      if (signal.aborted) break;
      const mustReport = wanted === "report";
      [wanted, isBuilding] = [undefined, true];
      clearTimeout(retry);
      try {
        const result = await engine.build(mustReport && lastFailure === undefined ? touched : undefined);
        if (mustReport || !result.isRepeat || lastFailure !== undefined) await listener.onResult(result);
        lastFailure = undefined;
        finish(result.diagnostics.some(isError));
      } catch (error) {
        if (!signal.aborted && (mustReport || String(error) !== lastFailure)) await listener.onFailure(error);
        lastFailure = String(error);
        finish(true);
      }
    }
  } finally {
    clearTimeout(retry);
    clearInterval(saving);
    await Promise.all([watcher.close(), engine.close()]);
  }
}
