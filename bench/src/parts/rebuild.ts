import type { Bench } from "../bench.js";
import { medianCost } from "../measure/processes.js";
import { repeat } from "../measure/statistics.js";
import { type Edit, editPage, edits } from "../site/write.js";

const BUILDS_A_RUN = 3;

/** `build` on a site that has been built, in a new process each time. */
export async function rebuild(bench: Bench): Promise<void> {
  const { findings, settings } = bench;
  const site = bench.aspxc();
  const times = settings.runs * BUILDS_A_RUN;
  await site.cleanBuild();
  findings.atMost("`build`, nothing to do", 0.3, medianCost(await repeat(times, () => site.build(0))).seconds, "s");
  for (const edit of Object.keys(edits) as Edit[]) {
    const costs = await repeat(times, (index) => {
      editPage(site.folder, index % site.pages, edit);
      return site.build(1);
    });
    findings.atMost(`\`build\`, one page's ${edit} changed`, 1, medianCost(costs).seconds, "s");
  }
}
