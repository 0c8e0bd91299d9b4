import type { Bench } from "../bench.js";
import { fetchPage } from "../measure/page.js";
import { medianCost } from "../measure/processes.js";
import { median, repeat } from "../measure/statistics.js";
import { amount } from "../report/findings.js";
import type { AspxcSite } from "../tools/aspxc.js";

const STARTS_A_RUN = 5;

/** The clean build and the server's start, on a tenth of the pages and on ten times as many. */
export async function scale(bench: Bench): Promise<void> {
  const { findings, settings } = bench;
  const sites = [Math.ceil(settings.pages / 10), settings.pages, settings.pages * 10].map((pages) =>
    bench.aspxc(pages),
  );
  const inTurns = <T>(times: number, measure: (site: AspxcSite) => Promise<T>): Promise<T[][]> =>
    repeat(times, () => repeat(sites.length, (size) => measure(sites[size])));

  const buildRounds = await inTurns(settings.runs, (site) => site.cleanBuild());
  const startRounds = await inTurns(settings.runs * STARTS_A_RUN, timeToFirstAnswer);
  const builds = sites.map((_, size) => medianCost(buildRounds.map((round) => round[size])));
  const starts = sites.map((_, size) => median(startRounds.map((round) => round[size])));

  const names = sites.map(({ pages }) => `${amount(pages)} pages`);
  const bySize = (values: number[]): Record<string, number> =>
    Object.fromEntries(values.map((value, size) => [`aspxc, ${names[size]}`, value]));
  findings.compare("Clean build, by size", "s", bySize(builds.map(({ seconds }) => seconds)));
  findings.compare("Peak memory, by size", "MB", bySize(builds.map(({ megabytes }) => megabytes)));
  findings.compare("Start to first answer, by size", "s", bySize(starts));
  findings.atMost(`Clean build of ${names[2]}, over ${names[1]}`, 11, builds[2].seconds / builds[1].seconds, "×");
  for (const size of [1, 2]) findings.atMost(`Start to first answer, ${names[size]}`, 0.3, starts[size], "s");
}

async function timeToFirstAnswer(site: AspxcSite): Promise<number> {
  const started = performance.now();
  return (await site.serve()).use(async (server) => {
    await fetchPage(server.urlOf(site.pages - 1));
    return (performance.now() - started) / 1000;
  });
}
