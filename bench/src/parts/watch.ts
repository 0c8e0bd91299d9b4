import { readFileSync, statSync } from "node:fs";
import { setTimeout as sleep } from "node:timers/promises";
import type { Bench } from "../bench.js";
import type { Service } from "../measure/processes.js";
import { earlyAndLate, median, repeat } from "../measure/statistics.js";
import { editPage } from "../site/write.js";
import type { AspxcSite, Summary } from "../tools/aspxc.js";

interface Cycle {
  /** Milliseconds from the save until the page's module was written, and until the summary came. */
  readonly written: number;
  readonly reported: number;
  readonly megabytes: number;
}

const CYCLES_A_RUN = 20;
/** Each save finds the watcher idle, as a person's does. */
const PAUSE_MS = 200;

export async function watch(bench: Bench): Promise<void> {
  const { findings, settings } = bench;
  const site = bench.aspxc();
  const checked = await watchFor(settings.cycles, site);
  const unchecked = await watchFor(settings.runs * CYCLES_A_RUN, site, "--no-check");
  const medianOf = (cycles: Cycle[], moment: keyof Cycle): number => median(cycles.map((cycle) => cycle[moment]));
  findings.atMost("`watch --no-check`, save to written", 50, medianOf(unchecked, "written"), "ms");
  findings.atMost("`watch`, save to written (after the check)", 50, medianOf(checked, "written"), "ms");
  findings.atMost("`watch`, save to checked and reported", 300, medianOf(checked, "reported"), "ms");
  findings.flat(
    `\`watch\`, memory over ${settings.cycles} cycles`,
    earlyAndLate(checked.map((each) => each.megabytes)),
  );
}

async function watchFor(cycles: number, site: AspxcSite, ...flags: string[]): Promise<Cycle[]> {
  const watcher = site.watch(...flags);
  try {
    await nextSummary(watcher);
    return await repeat(cycles, async (index) => {
      await sleep(PAUSE_MS);
      const page = index % site.pages;
      const word = editPage(site.folder, page, index % 2 === 0 ? "markup" : "code-behind");
      const saved = Date.now();
      await nextSummary(watcher);
      if (!readFileSync(site.moduleOf(page), "utf8").includes(word)) throw new Error("watch did not write the edit.");
      const reported = Date.now() - saved;
      // Moving a file into its place sets this time, and not the time of modification.
      return { written: statSync(site.moduleOf(page)).ctimeMs - saved, reported, megabytes: watcher.megabytes };
    });
  } finally {
    await watcher.stop();
  }
}

async function nextSummary(watcher: Service): Promise<void> {
  const line = await watcher.nextLine();
  if ((JSON.parse(line) as Partial<Summary>).errors !== 0) throw new Error(`watch reported ${line}`);
}
